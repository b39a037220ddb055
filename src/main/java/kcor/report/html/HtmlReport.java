package kcor.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import kcor.model.Resources;
import kcor.report.document.Block;
import kcor.report.document.Document;
import kcor.report.document.Outline;
import kcor.report.document.Section;
import kcor.report.document.Words;

/**
 * A document as one HTML file, with no script and nothing loaded from elsewhere. It is written
 * directly, since starting a template engine would take longer than the whole page does.
 */
public final class HtmlReport {
  // A browser hashes a style after it has normalized the line ends.
  private static final String STYLE = Resources.text("/static/report.css").replace("\r", "");

  private final Document document;
  private final Outline outline;
  private final Html html;

  private HtmlReport(Document document) {
    this.document = document;
    outline = new Outline(document);
    html = new Html(outline);
  }

  public static byte[] bytes(Document document) {
    return new HtmlReport(document).page().getBytes(UTF_8);
  }

  private String page() {
    head();
    html.raw("<body>\n<main class=\"report\">\n");
    masthead();
    HtmlBlocks blocks = new HtmlBlocks(html, outline);
    html.raw("<div class=\"summary\">\n");
    blocks.write(List.of(document.facts()));
    blocks.write(document.summary());
    html.raw("</div>\n<nav id=\"contents\" aria-labelledby=\"contents-title\">");
    html.element("h2", "Contents", "id", "contents-title");
    contents(document.sections());
    html.raw("</nav>\n<div class=\"detail\">\n");
    blocks.write(document.sections());
    html.raw("</div>\n<footer>");
    html.element("a", "Contents", "href", "#contents", "class", "to-contents");
    html.element("p", document.kind() + " · " + Words.time(document.created()));
    return html.raw("</footer>\n</main>\n</body>\n</html>\n").toString();
  }

  private void head() {
    html.raw("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    html.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    if (!document.authors().isEmpty()) {
      html.open("meta", "name", "author", "content", String.join("; ", document.authors()));
    }
    html.element("title", document.title() + " · " + document.kind());
    html.raw("\n<style>" + STYLE + "</style>\n</head>\n");
  }

  private void masthead() {
    html.open("header");
    if (!document.label().isEmpty()) {
      html.element("p", document.label(), "class", "label");
    }
    html.element("p", document.kind(), "class", "kind").element("h1", document.title());
    if (!document.authors().isEmpty()) {
      html.element("p", Words.list(document.authors()), "class", "authors");
    }
    html.raw("</header>\n");
  }

  private void contents(List<? extends Block> blocks) {
    List<Section> sections = outline.inContents(blocks);
    if (sections.isEmpty()) {
      return;
    }
    html.open("ol");
    for (Section section : sections) {
      Outline.Entry entry = outline.entry(section);
      html.open("li").open("a", "href", "#" + entry.anchor());
      html.element("span", entry.number(), "class", "numeral").raw(" ");
      html.element("span", section.title()).close("a");
      contents(section.blocks());
      html.close("li");
    }
    html.close("ol");
  }
}
