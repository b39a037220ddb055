package kcor.input.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kcor.model.Internal;
import kcor.protocol.FileFormat.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * The whole years of age that a cell allows.
 *
 * @param isOpen whether it has no upper end, as 100+ has; it then stands at its youngest age
 */
@Internal
public record WrittenAge(int youngest, int oldest, boolean isOpen) {
  private static final int OLDEST = 130;
  private static final int LONGEST = 60;
  private static final String AGE = "(\\d{1,3})";
  private static final String BOUND = "(-?inf|-?\\d{1,3}(?:\\.\\d+)?)";

  /** Units, and the Y with which Eurostat's codes start. */
  private static final Pattern UNIT =
      Pattern.compile("(?i) ?(?:years?|yrs?)\\b(?: old)?|[歳才岁세]|^aged? ?|^y_?(?=\\d|ge|gt|lt)");

  private static final Pattern RANGE = pattern(AGE + " ?(?:-|to|/|_|\\.\\.|~|〜) ?" + AGE);
  private static final Pattern INTERVAL =
      pattern("([\\[(]) ?" + BOUND + " ?[,;] ?" + BOUND + " ?([\\])])");
  private static final Pattern OR_OLDER =
      pattern(
          "(?:>=|≥|ge) ?"
              + AGE
              + "|"
              + AGE
              + " ?(?:\\+|plus|(?:and|or|&) (?:over|older|above)|以上|~|〜)");
  private static final Pattern OLDER = pattern("(?:>|gt) ?" + AGE);
  private static final Pattern UNDER = pattern("(?:< ?|under |lt)" + AGE + "|" + AGE + "未満");
  private static final Pattern DECADE = pattern("(\\d{1,2}0)(?:s|代)");

  private static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }

  /** Null for anything but an age or a range of ages. */
  public static @Nullable WrittenAge read(String written) {
    if (written.length() > LONGEST) {
      return null;
    }
    String text = UNIT.matcher(DateForms.plain(CellText.label(written))).replaceAll("").strip();
    Matcher form = RANGE.matcher(text);
    if (form.matches()) {
      return between(number(form), Integer.parseInt(form.group(2)));
    } else if (form.usePattern(INTERVAL).matches()) {
      return ofInterval(form);
    } else if (form.usePattern(OR_OLDER).matches()) {
      return from(number(form));
    } else if (form.usePattern(OLDER).matches()) {
      return from(number(form) + 1);
    } else if (form.usePattern(UNDER).matches()) {
      return between(0, number(form) - 1);
    } else if (form.usePattern(DECADE).matches()) {
      return between(number(form), number(form) + 9);
    }
    double age = Math.floor(WrittenNumber.parse(text, DecimalMark.POINT));
    return between(age, age);
  }

  private static int number(Matcher form) {
    return Integer.parseInt(form.group(form.group(1) != null ? 1 : 2));
  }

  /** As R's cut and pandas write them: a square bracket includes its end, a round one does not. */
  private static @Nullable WrittenAge ofInterval(Matcher interval) {
    double lower = bound(interval.group(2));
    double upper = bound(interval.group(3));
    double youngest =
        Math.max(0, interval.group(1).equals("[") ? Math.ceil(lower) : Math.floor(lower) + 1);
    return upper > OLDEST + 1
        ? from(youngest)
        : between(
            youngest, interval.group(4).equals("]") ? Math.floor(upper) : Math.ceil(upper) - 1);
  }

  private static double bound(String text) {
    return Double.parseDouble(text.replaceFirst("(?i)inf", "Infinity"));
  }

  private static @Nullable WrittenAge from(double youngest) {
    return youngest <= OLDEST ? new WrittenAge((int) youngest, (int) youngest, true) : null;
  }

  private static @Nullable WrittenAge between(double youngest, double oldest) {
    return youngest >= 0 && youngest <= oldest && oldest <= OLDEST
        ? new WrittenAge((int) youngest, (int) oldest, false)
        : null;
  }
}
