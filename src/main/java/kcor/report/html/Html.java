package kcor.report.html;

import java.util.Base64;
import kcor.report.document.Outline;
import kcor.report.document.Span;
import kcor.report.document.Text;
import kcor.report.export.ExportedFile;
import kcor.report.markup.Markup;

/** HTML as it is written. Only {@link #raw} leaves its argument unescaped. */
final class Html {
  private final StringBuilder out = new StringBuilder(1 << 16);
  private final Outline outline;

  Html(Outline outline) {
    this.outline = outline;
  }

  Html raw(String markup) {
    out.append(markup);
    return this;
  }

  /** A start tag. Attributes come as names and values; one with an empty value is left out. */
  Html open(String tag, String... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      if (!attributes[i + 1].isEmpty()) {
        raw(" " + attributes[i] + "=\"").text(attributes[i + 1]).raw("\"");
      }
    }
    return raw(">");
  }

  Html close(String tag) {
    out.append("</").append(tag).append('>');
    return this;
  }

  Html element(String tag, String words, String... attributes) {
    return open(tag, attributes).text(words).close(tag);
  }

  Html element(String tag, Text text, String... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  Html text(String words) {
    return raw(Markup.escape(words));
  }

  Html text(Text text) {
    for (Span span : text.spans()) {
      switch (span.style()) {
        case PLAIN -> text(span.text());
        case STRONG -> element("strong", span.text());
        case CODE -> element("code", span.text());
        case SUBSCRIPT -> element("sub", span.text());
        case SUPERSCRIPT -> element("sup", span.text());
        case TABLE_REFERENCE, FIGURE_REFERENCE, SECTION_REFERENCE -> {
          Outline.Entry target = outline.target(span);
          element("a", target.label(), "href", "#" + target.anchor());
        }
      }
    }
    return this;
  }

  /** A link that holds the whole file, so that it works with no server. */
  Html download(String words, String mediaType, ExportedFile file) {
    raw("<p class=\"download\"><a download=\"").text(file.name());
    raw("\" href=\"data:" + mediaType + ";base64,");
    return raw(Base64.getEncoder().encodeToString(file.bytes()))
        .raw("\">")
        .text(words)
        .raw("</a></p>");
  }

  /** "Table 3. Title." in bold, then the caption. */
  Html caption(Outline.Entry entry, String title, Text caption) {
    open("figcaption");
    element("strong", entry.label() + ". " + title + ".", "id", entry.anchor() + "-title");
    return raw(" ").text(caption).close("figcaption");
  }

  /** Starts a region that scrolls sideways on a narrow screen, by keyboard too. */
  Html openScroller(Outline.Entry entry) {
    String title = entry.anchor() + "-title";
    return open(
        "div", "class", "scroll", "role", "region", "tabindex", "0", "aria-labelledby", title);
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
