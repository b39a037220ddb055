package kcor.report.markup;

/** Keeps text as text in HTML and XML. */
public final class Markup {
  private Markup() {}

  /** Safe as content or in a quoted attribute. What XML cannot hold becomes U+FFFD. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length() + 8);
    for (int i = 0; i < text.length(); ) {
      int character = text.codePointAt(i);
      i += Character.charCount(character);
      switch (character) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        case '\t', '\n', '\r' -> safe.append((char) character);
        default -> safe.appendCodePoint(isLegal(character) ? character : 0xFFFD);
      }
    }
    return safe.toString();
  }

  private static boolean isLegal(int character) {
    return !Character.isISOControl(character)
        && Character.getType(character) != Character.SURROGATE
        && character != 0xFFFE
        && character != 0xFFFF;
  }
}
