package kcor.report.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The kinds of text in a chart, and how much room a text takes in each. */
enum Lettering {
  SMALL(ChartFonts.REGULAR, 7, 0x333333),
  BODY(ChartFonts.REGULAR, 7.5f, 0x1a1a1a),
  NOTE(ChartFonts.REGULAR, 7.5f, 0x595959),
  STRONG(ChartFonts.BOLD, 7.5f, 0x1a1a1a);

  static final double LINE_HEIGHT = 9.5;

  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

  /** Line breaks, what XML forbids, and marks that would reorder the text around them. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Z}\\u202a-\\u202e\\u2066-\\u2069\\ufffe\\uffff]+");

  private static final int LONGEST_TEXT = 400;

  @SuppressWarnings("ImmutableEnumChecker") // A Font is immutable.
  private final Font font;

  @SuppressWarnings("ImmutableEnumChecker") // It only remembers what the font says.
  private final Map<Integer, Double> advances = new ConcurrentHashMap<>();

  private final int rgb;

  Lettering(Font face, float size, int rgb) {
    this.font = face.deriveFont(size);
    this.rgb = rgb;
  }

  Font font() {
    return font;
  }

  Color color() {
    return new Color(rgb);
  }

  double width(String text) {
    double width = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      width += advance(text.codePointAt(i));
    }
    return width;
  }

  /** The width of the widest text, were each on one line. */
  double widest(Collection<String> texts) {
    double widest = 0;
    for (String text : texts) {
      widest = Math.max(widest, width(printable(text)));
    }
    return widest;
  }

  /** The text with a replacement sign for each character that the font lacks. */
  String withinFont(String text) {
    if (font.canDisplayUpTo(text) < 0) {
      return text;
    }
    StringBuilder shown = new StringBuilder();
    text.codePoints().forEach(each -> shown.appendCodePoint(font.canDisplay(each) ? each : 0xfffd));
    return shown.toString();
  }

  /** The text broken into lines; none for an empty text. The last is shortened if it must be. */
  List<String> wrap(String text, double width, int mostLines) {
    List<String> lines = new ArrayList<>();
    String rest = printable(text);
    while (lines.size() + 1 < mostLines && width(rest) > width) {
      int end = Math.max(rest.offsetByCodePoints(0, 1), fittingLength(rest, width));
      int space = rest.lastIndexOf(' ', end);
      end = space > 0 ? space : end;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    if (!rest.isEmpty()) {
      lines.add(shorten(rest, width));
    }
    return lines;
  }

  /** Cuts from the middle, since labels that begin alike mostly differ at their ends. */
  private String shorten(String text, double width) {
    if (width(text) <= width) {
      return text;
    }
    double half = (width - width("…")) / 2;
    int tail = fittingLength(new StringBuilder(text).reverse().toString(), half);
    return text.substring(0, fittingLength(text, half))
        + "…"
        + text.substring(text.length() - tail);
  }

  private int fittingLength(String text, double width) {
    int end = 0;
    for (double used = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      used += advance(text.codePointAt(end));
      if (used > width) {
        break;
      }
    }
    return end;
  }

  private double advance(int codePoint) {
    if (!font.canDisplay(codePoint)) {
      return 1.15 * font.getSize2D();
    }
    return advances.computeIfAbsent(
        codePoint, key -> font.getStringBounds(Character.toString(codePoint), UNHINTED).getWidth());
  }

  private static String printable(String text) {
    int half = LONGEST_TEXT / 2;
    String ends =
        text.length() <= LONGEST_TEXT
            ? text
            : text.substring(0, half) + "…" + text.substring(text.length() - half);
    return UNPRINTABLE.matcher(ends).replaceAll(" ").strip();
  }
}
