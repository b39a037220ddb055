package kcor.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kcor.report.document.Span.Style;

/** Running text. A string is never read as markup, so users' words are safe in it. */
public record Text(List<Span> spans) {
  public static final Text EMPTY = new Text(List.of());

  private static final Pattern SCRIPT = Pattern.compile("([_^])\\{([^}]*)}");

  public Text {
    spans = List.copyOf(spans);
  }

  /**
   * The parts, joined with nothing between them. A {@link Table} or {@link Figure} becomes a
   * reference to it, a {@code double} has four significant digits, and whatever else is not a
   * {@code Text} is printed by {@code toString}.
   */
  public static Text of(Object... parts) {
    List<Span> spans = new ArrayList<>();
    for (Object part : parts) {
      spans.addAll(from(part).spans);
    }
    return new Text(spans);
  }

  static Text from(Object part) {
    if (part instanceof Text text) {
      return text;
    } else if (part instanceof Table table) {
      return table(table.id());
    } else if (part instanceof Figure figure) {
      return figure(figure.id());
    } else if (part instanceof Double number) {
      return styled(Style.PLAIN, Numbers.significant(number, 4));
    }
    return styled(Style.PLAIN, part.toString());
  }

  public static Text strong(String text) {
    return styled(Style.STRONG, text);
  }

  /** A key, a file name or a hash. */
  public static Text code(String text) {
    return styled(Style.CODE, text);
  }

  /**
   * Our own mathematics, where <code>H_{0}</code> is a subscript and <code>e^{kt}</code> a
   * superscript. They do not nest.
   */
  public static Text math(String source) {
    List<Span> spans = new ArrayList<>();
    Matcher script = SCRIPT.matcher(source);
    int done = 0;
    while (script.find()) {
      spans.add(new Span(Style.PLAIN, source.substring(done, script.start())));
      Style style = script.group(1).equals("_") ? Style.SUBSCRIPT : Style.SUPERSCRIPT;
      spans.add(new Span(style, script.group(2)));
      done = script.end();
    }
    spans.add(new Span(Style.PLAIN, source.substring(done)));
    return new Text(spans);
  }

  /** Prints as a link such as "Table 3". The document must hold a table with this id. */
  public static Text table(String id) {
    return styled(Style.TABLE_REFERENCE, id);
  }

  /** Prints as a link such as "Figure 2". The document must hold a figure with this id. */
  public static Text figure(String id) {
    return styled(Style.FIGURE_REFERENCE, id);
  }

  /** Prints as a link such as "Section 4.1". The document must hold a section with this id. */
  public static Text section(String id) {
    return styled(Style.SECTION_REFERENCE, id);
  }

  private static Text styled(Style style, String text) {
    return new Text(List.of(new Span(style, text)));
  }

  public boolean isEmpty() {
    for (Span span : spans) {
      if (!span.text().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** The words without styles; a reference shows its id. {@link Outline#plain} numbers it. */
  @Override
  public String toString() {
    StringBuilder words = new StringBuilder();
    for (Span span : spans) {
      words.append(span.text());
    }
    return words.toString();
  }
}
