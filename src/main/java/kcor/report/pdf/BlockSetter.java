package kcor.report.pdf;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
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
import kcor.report.document.Text;

/** Sets each kind of block into a galley. */
final class BlockSetter {
  private static final float BETWEEN_BLOCKS = 6;
  private static final float AROUND_DISPLAY = 11;
  private static final float BOX_PADDING = 8;
  private static final float LIST_INDENT = 16;
  private static final float FACT_GUTTER = 12;
  private static final float LISTING_SIZE = 7.4f;
  private static final float SMALLEST_LISTING_SIZE = 6;

  private final Galley galley;
  private final Outline outline;
  private final Pen body;

  /** The body pen is that of running text. */
  BlockSetter(Galley galley, Outline outline, Pen body) {
    this.body = body;
    this.galley = galley;
    this.outline = outline;
  }

  void set(List<? extends Block> blocks) {
    for (Block block : blocks) {
      set(block);
      galley.space(BETWEEN_BLOCKS);
    }
  }

  private void set(Block block) {
    if (block instanceof Section section) {
      heading(outline.entry(section), section.title());
      set(section.blocks());
      galley.endSection(outline.entry(section).depth() == 1 ? 0.4f : 0.25f);
    } else if (block instanceof Paragraph paragraph) {
      paragraph(paragraph.text());
    } else if (block instanceof Bullets bullets) {
      bullets(bullets);
    } else if (block instanceof Callout callout) {
      callout(callout);
    } else if (block instanceof Facts facts) {
      facts(facts);
    } else if (block instanceof Table table) {
      table(table);
    } else if (block instanceof Figure figure) {
      figure(figure);
    } else if (block instanceof Listing listing) {
      listing(listing);
    } else {
      galley.addLines(lines(((Formula) block).text(), body).set(Galley.WIDTH, Lines.CENTRE));
    }
  }

  void heading(Outline.Entry entry, String title) {
    boolean chapter = entry.depth() == 1 && !entry.number().isEmpty();
    Pen pen = Pen.BODY.bold().sized(chapter ? 13 : entry.depth() <= 2 ? 10.5f : Pen.BODY.size());
    pen = entry.depth() == 1 ? pen.colored(Ink.ACCENT) : pen;
    String number = entry.number().isEmpty() ? "" : entry.number() + "  ";
    List<Strip> lines = hanging(number, pen.width(number), Text.of(title), pen);
    galley.space(chapter ? 20 : AROUND_DISPLAY);
    galley.addTied(anchored(lines, entry));
    galley.space(chapter ? 5 : 3);
  }

  private void paragraph(Text text) {
    galley.addLines(lines(text, body).set(Galley.WIDTH));
    if (text.toString().endsWith(":")) {
      galley.tieLast();
    }
  }

  private void bullets(Bullets bullets) {
    float indent = bullets.numbered() ? LIST_INDENT + 4 : LIST_INDENT - 4;
    for (int i = 0; i < bullets.items().size(); i++) {
      String marker = bullets.numbered() ? (i + 1) + "." : "•";
      galley.addLines(hanging(marker, indent, bullets.items().get(i), body));
      galley.space(2.5f);
    }
  }

  private List<Strip> hanging(String marker, float indent, Text text, Pen pen) {
    Strip first = Strip.of(pen.lineHeight(), new Mark.Glyphs(0, pen.ascent(), pen, marker));
    List<Strip> lines = lines(text, pen).set(Galley.WIDTH - indent);
    return Strip.abreast(List.of(List.of(first), lines), 0, indent);
  }

  private void facts(Facts facts) {
    Pen pen = Pen.CAPTION;
    List<Lines> names = new ArrayList<>();
    float nameWidth = 0;
    for (Facts.Fact fact : facts.facts()) {
      Lines name = lines(Text.of(fact.name()), pen.colored(Ink.MUTED));
      nameWidth = Math.max(nameWidth, Math.min(name.naturalWidth(), Galley.WIDTH / 3));
      names.add(name);
    }
    float indent = nameWidth + FACT_GUTTER;
    for (int i = 0; i < names.size(); i++) {
      List<Strip> value = lines(facts.facts().get(i).value(), pen).set(Galley.WIDTH - indent);
      galley.addLines(Strip.abreast(List.of(names.get(i).set(nameWidth), value), 0, indent));
      if (i < names.size() - 1 && (i == 0 || i == names.size() - 2)) {
        galley.tieLast();
      }
      galley.space(1.5f);
    }
  }

  private void callout(Callout callout) {
    String stop = callout.text().isEmpty() ? "" : ". ";
    Text text = Text.of(Text.strong(callout.title() + stop), callout.text());
    List<Strip> lines = lines(text, body).set(Galley.WIDTH - 2 * BOX_PADDING);
    switch (callout.tone()) {
      case NOTE, FINDING -> box(lines, Ink.TINT, Ink.ACCENT);
      case WARNING -> box(lines, Ink.WARN_TINT, Ink.WARN);
      case FAILURE -> box(lines, Ink.FAIL_TINT, Ink.FAIL);
    }
  }

  /** The type shrinks a little if that lets the longest line fit. */
  private void listing(Listing listing) {
    float width = Galley.WIDTH - 2 * BOX_PADDING;
    List<Text> code = listing.code().replace("\t", "    ").lines().map(Text::code).toList();
    float widest = width;
    for (Text line : code) {
      widest = Math.max(widest, lines(line, Pen.BODY.sized(LISTING_SIZE)).naturalWidth());
    }
    Pen pen = Pen.BODY.sized(Math.max(SMALLEST_LISTING_SIZE, LISTING_SIZE * width / widest));
    List<Strip> lines = new ArrayList<>();
    code.forEach(line -> lines.addAll(lines(line, pen).set(width)));
    box(lines, Ink.TINT, Ink.TINT);
  }

  private void box(List<Strip> lines, Color fill, Color edge) {
    List<Strip> strips = new ArrayList<>();
    for (Strip strip : Galley.padded(lines, BOX_PADDING / 2)) {
      // The overlap hides the seams that viewers show between the lines of a long box.
      float height = strip.height() + 0.5f;
      Mark ground = new Mark.Box(0, 0, Galley.WIDTH, height, fill);
      strips.add(strip.padded(BOX_PADDING, 0, 0).over(ground, new Mark.Box(0, 0, 2, height, edge)));
    }
    galley.addLines(strips);
  }

  private void table(Table table) {
    Outline.Entry entry = outline.entry(table);
    galley.space(AROUND_DISPLAY);
    galley.addTied(anchored(caption(entry, table.title(), table.caption()), entry));
    galley.space(4);
    TableSetter.fitted(table, outline).addTo(galley);
    galley.space(AROUND_DISPLAY);
  }

  private void figure(Figure figure) {
    Outline.Entry entry = outline.entry(figure);
    Strip caption = Strip.stack(caption(entry, figure.title(), figure.caption()));
    galley.space(AROUND_DISPLAY);
    galley.addFigure(figure.drawing(), caption.padded(0, 4, 0), entry.anchor());
  }

  private List<Strip> caption(Outline.Entry entry, String title, Text caption) {
    Text whole = Text.of(Text.strong(entry.label() + ". " + title + "."), " ", caption);
    return lines(whole, Pen.CAPTION).set(Galley.WIDTH);
  }

  private static List<Strip> anchored(List<Strip> lines, Outline.Entry entry) {
    List<Strip> anchored = new ArrayList<>(lines);
    anchored.set(0, lines.get(0).with(new Mark.Anchor(entry.anchor())));
    return anchored;
  }

  private Lines lines(Text text, Pen pen) {
    return new Lines(text, pen, outline);
  }
}
