package kcor.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import kcor.model.Keys;
import kcor.report.document.Block;
import kcor.report.document.Bullets;
import kcor.report.document.Callout;
import kcor.report.document.Facts;
import kcor.report.document.Figure;
import kcor.report.document.Formula;
import kcor.report.document.Listing;
import kcor.report.document.Outline;
import kcor.report.document.Paragraph;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.export.ExportedFile;

/** Writes each kind of block. */
final class HtmlBlocks {
  private static final int DEEPEST_HEADING = 6;

  private final Html html;
  private final Outline outline;

  HtmlBlocks(Html html, Outline outline) {
    this.html = html;
    this.outline = outline;
  }

  void write(List<? extends Block> blocks) {
    for (Block block : blocks) {
      write(block);
      html.raw("\n");
    }
  }

  private void write(Block block) {
    if (block instanceof Section section) {
      section(section);
    } else if (block instanceof Paragraph paragraph) {
      html.element("p", paragraph.text());
    } else if (block instanceof Bullets bullets) {
      bullets(bullets);
    } else if (block instanceof Callout callout) {
      html.open("div", "class", "callout " + Keys.of(callout.tone()), "role", "note");
      html.element("p", callout.title(), "class", "title").element("p", callout.text());
      html.close("div");
    } else if (block instanceof Facts facts) {
      facts(facts);
    } else if (block instanceof Table table) {
      new HtmlTable(html, table).write(outline);
    } else if (block instanceof Figure figure) {
      figure(figure);
    } else if (block instanceof Listing listing) {
      html.open("pre").element("code", listing.code()).close("pre");
    } else {
      html.element("p", ((Formula) block).text(), "class", "formula");
    }
  }

  private void section(Section section) {
    Outline.Entry entry = outline.entry(section);
    boolean folds = section.place().isAppendix();
    if (folds) {
      html.open("details").open("summary");
      heading(entry, section.title());
      html.close("summary");
    }
    // The anchor lies inside the fold, since a browser opens a fold to show a link's target.
    html.open("section", "id", entry.anchor());
    if (!folds) {
      heading(entry, section.title());
    }
    write(section.blocks());
    html.close("section").raw(folds ? "</details>" : "");
  }

  private void heading(Outline.Entry entry, String title) {
    String tag = "h" + Math.min(entry.depth() + 1, DEEPEST_HEADING);
    html.open(tag);
    if (!entry.number().isEmpty()) {
      html.element("span", entry.number(), "class", "numeral").raw(" ");
    }
    html.text(title).close(tag);
  }

  private void bullets(Bullets bullets) {
    String list = bullets.numbered() ? "ol" : "ul";
    html.open(list);
    bullets.items().forEach(item -> html.element("li", item));
    html.close(list);
  }

  private void facts(Facts facts) {
    if (!facts.facts().isEmpty()) {
      html.open("dl");
      facts.facts().forEach(fact -> html.element("dt", fact.name()).element("dd", fact.value()));
      html.close("dl");
    }
  }

  private void figure(Figure figure) {
    Outline.Entry entry = outline.entry(figure);
    ExportedFile svg = ExportedFile.svg(figure, outline);
    html.open("figure", "class", "chart", "id", entry.anchor());
    html.caption(entry, figure.title(), figure.caption());
    html.openScroller(entry).raw(new String(svg.bytes(), UTF_8)).close("div");
    html.download(entry.label() + " as SVG", "image/svg+xml", svg).close("figure");
  }
}
