package kcor.input.cell;

import java.util.regex.Pattern;
import kcor.model.Internal;
import kcor.protocol.FileFormat.DecimalMark;

/** Reads a number under a given decimal mark. The other mark, a space or ' may group digits. */
@Internal
public final class WrittenNumber {
  private static final int LONGEST = 400;
  private static final Pattern WITH_POINT = pattern("\\.", ",");
  private static final Pattern WITH_COMMA = pattern(",", "\\.");
  private static final Pattern UNGROUPED = Pattern.compile("[-+]?\\d{4,}");

  private WrittenNumber() {}

  private static Pattern pattern(String mark, String grouping) {
    String thousands = "[1-9]\\d{0,2}([" + grouping + " '])\\d{3}(?:\\1\\d{3})*";
    String lakhs = "[1-9]\\d?(?:" + grouping + "\\d{2})+" + grouping + "\\d{3}";
    String whole = "(?:\\d+|" + thousands + (grouping.equals(",") ? "|" + lakhs : "") + ")";
    return Pattern.compile(
        "[-+]?(?:" + whole + "(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][-+]?\\d{1,3})?");
  }

  /** The value; NaN if the text is no finite number under this mark. */
  public static double parse(String written, DecimalMark mark) {
    String text = plain(written);
    boolean point = mark == DecimalMark.POINT;
    if (text.length() > LONGEST || !(point ? WITH_POINT : WITH_COMMA).matcher(text).matches()) {
      return Double.NaN;
    }
    String digits = text.replace(" ", "").replace("'", "").replace(point ? "," : ".", "");
    double value = Double.parseDouble(digits.replace(',', '.'));
    return Double.isFinite(value) ? value + 0.0 : Double.NaN;
  }

  private static String plain(String written) {
    char[] letters = written.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] == '−' || letters[i] == '–') {
        letters[i] = '-';
      } else if (letters[i] == '’') {
        letters[i] = '\'';
      } else if (Character.isSpaceChar(letters[i])) {
        letters[i] = ' ';
      }
    }
    return new String(letters);
  }

  public static boolean isWhole(double value) {
    return value == Math.rint(value);
  }

  public static int signs(String text, boolean isCount) {
    double withPoint = parse(text, DecimalMark.POINT);
    double withComma = parse(text, DecimalMark.COMMA);
    if (Double.isNaN(withPoint) || Double.isNaN(withComma)) {
      return Sign.DECIMAL_POINT.bitIf(!Double.isNaN(withPoint))
          | Sign.DECIMAL_COMMA.bitIf(!Double.isNaN(withComma));
    }
    return Sign.WHOLE_IF_POINT_GROUPS.bitIf(isCount && !isWhole(withPoint) && isWhole(withComma))
        | Sign.WHOLE_IF_COMMA_GROUPS.bitIf(isCount && !isWhole(withComma) && isWhole(withPoint))
        | Sign.COMMA.bitIf(text.indexOf(',') >= 0)
        | Sign.UNGROUPED.bitIf(UNGROUPED.matcher(text).matches());
  }
}
