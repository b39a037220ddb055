package kcor.input.cell;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kcor.model.Internal;

/** What a cell's text means whatever its column holds. */
@Internal
public final class CellText {
  private static final Set<String> MISSING =
      Set.of(
          "", "-", "--", "–", "—", ".", "na", "n/a", "#n/a", "<na>", "nan", "nat", "null", "\\n");
  private static final int LONGEST_MISSING = 4;
  private static final Pattern DECIMAL = Pattern.compile("([-+]?\\d+)[.,](\\d*[1-9])?0*");
  private static final int LONGEST_DECIMAL = 40;

  /** What a workbook's cell reads as where its formula has no stored result. */
  public static final String NO_RESULT = "#FORMULA WITHOUT A SAVED VALUE";

  /** What it reads as where the stored 0 only stands in for a result that was never computed. */
  public static final String UNCALCULATED = "#FORMULA NOT CALCULATED";

  private CellText() {}

  /** Spaces of every kind, the invisible ones that web pages leave behind included. */
  public static boolean isSpace(char letter) {
    return letter <= ' '
        || (letter >= 0x80
            && (Character.isSpaceChar(letter) || Character.getType(letter) == Character.FORMAT));
  }

  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** Takes off a delimited cell's quotes, and the {@code ="…"} that keeps Excel from converting. */
  public static String unquote(String written) {
    String text = written;
    if (text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"")) {
      text = trim(text.substring(1, text.length() - 1).replace("\"\"", "\""));
    }
    if (text.length() >= 3 && text.startsWith("=\"") && text.endsWith("\"")) {
      text = trim(text.substring(2, text.length() - 1));
    }
    return text;
  }

  /** The text with full-width digits, letters and marks as ASCII ones. */
  public static String narrow(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= '！' && text.charAt(i) <= '～') {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
      }
    }
    return text;
  }

  public static boolean isMissing(String text) {
    return text.length() <= LONGEST_MISSING && MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Python's None is missing too where a date or a number is due, but it can name a group. */
  public static boolean isMissingValue(String text) {
    return isMissing(text) || text.equalsIgnoreCase("none");
  }

  /** The text as a label: 12.0 and 12,0 are 12, and 1,50 is 1.5. */
  public static String label(String text) {
    if (text.length() > LONGEST_DECIMAL || (text.indexOf('.') < 0 && text.indexOf(',') < 0)) {
      return text;
    }
    Matcher number = DECIMAL.matcher(text);
    if (!number.matches()) {
      return text;
    }
    return number.group(2) == null ? number.group(1) : number.group(1) + "." + number.group(2);
  }

  /** Whether the text could name a column, which numbers, weeks and dates do not. */
  public static boolean isWord(String text) {
    return !text.isEmpty()
        && !Character.isDigit(text.charAt(0))
        && text.chars().anyMatch(Character::isLetter);
  }
}
