package kcor.input.cell;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kcor.model.Internal;
import org.jspecify.annotations.Nullable;

/** The ways in which weeks and dates are written. A time of day is left to {@link TimeStamp}. */
@Internal
public final class DateForms {
  public static final int FIRST_YEAR = 1800;
  public static final int LAST_YEAR = 2200;

  private static final int LONGEST = 60;
  private static final int MONTHS = 12;

  /** POSIX reads the years 69 to 99 as 19xx, and 00 to 68 as 20xx. */
  private static final int FIRST_SHORT_YEAR = 69;

  /** Excel counts a 29 February 1900, so its days before that one lie a day later. */
  private static final int FALSE_LEAP_DAY = 60;

  private static final String TIME =
      "(?:(?:T|,? +|:)\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[AP]M)?"
          + "(?: ?(?:Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?))?)?";
  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?";
  private static final String NAME = "(\\p{L}{1,9})\\.?";
  private static final String YEAR = "(\\d{4}|\\d\\d)";
  private static final Pattern SERIAL = Pattern.compile("(\\d{5})(?:[.,]\\d+)?");

  private static final String END_OF_TIME_SERIAL = "2958465";
  private static final Pattern EAST_ASIAN = Pattern.compile("(\\d{4})年(\\d\\d?)月(\\d\\d?)日");

  private record Form(Pattern pattern, Function<Matcher, @Nullable WrittenDate> reading) {
    Form(String pattern, Function<Matcher, @Nullable WrittenDate> reading) {
      this(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE), reading);
    }
  }

  private static final List<Form> FORMS =
      List.of(
          new Form("(\\d{4})([-/_])(\\d\\d?)", m -> week(m, !m.group(2).equals("_"))),
          new Form("(\\d{4})([-_ ]?W)(\\d\\d?)(?:-?[1-7])?", m -> week(m, false)),
          new Form("(\\d{4})()(\\d\\d)(?:[.,]0+)?", m -> week(m, false)),
          new Form(
              "(\\d{4})([-/.]) ?(\\d\\d?)\\2 ?(\\d\\d?)\\.?" + TIME,
              m -> day(m.group(1), number(m, 3), number(m, 4))),
          new Form(
              "(\\d{4})(\\d\\d)(\\d\\d)(?:[.,]0+)?",
              m -> day(m.group(1), number(m, 2), number(m, 3))),
          new Form("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?" + YEAR + TIME, DateForms::numeric),
          new Form(
              WEEKDAY + "(\\d\\d?)(?:st|nd|rd|th)?[-/. ]{0,2}" + NAME + "[-/, ]{0,2}" + YEAR + TIME,
              m -> day(m.group(3), MonthNames.number(m.group(2)), number(m, 1))),
          new Form(
              WEEKDAY + NAME + "[- ](\\d\\d?)(?:st|nd|rd|th)?[-, ]{1,2}" + YEAR + TIME,
              m -> day(m.group(3), MonthNames.number(m.group(1)), number(m, 2))),
          new Form(NAME + "[-/ ]?" + YEAR, m -> month(m.group(2), m.group(1))),
          new Form(YEAR + "[-/ ]" + NAME, m -> month(m.group(1), m.group(2))));

  private DateForms() {}

  /** What the text says; null if it is in no known form, or names a day that the calendar lacks. */
  public static @Nullable WrittenDate read(String written, boolean daysFrom1904) {
    if (written.length() > LONGEST) {
      return null;
    }
    String text = plain(written);
    for (Form form : FORMS) {
      Matcher matcher = form.pattern().matcher(text);
      if (matcher.matches()) {
        return form.reading().apply(matcher);
      }
    }
    Matcher serial = SERIAL.matcher(text);
    if (!serial.matches()) {
      return null;
    }
    LocalDate date = ofSerial(number(serial, 1), daysFrom1904);
    return isLikelyDay(date) ? new WrittenDate.Day(date, false, true) : null;
  }

  /** Day numbers such as 99999 stand for "unknown", not for a day in the 22nd century. */
  static boolean isLikelyDay(LocalDate date) {
    return date.getYear() >= FIRST_YEAR && date.getYear() < 2100;
  }

  /** Whether the text is 31 December 9999 in any spelling, which databases write for "never". */
  public static boolean isEndOfTime(String text) {
    if (!text.contains("9999")) {
      return CellText.label(text).equals(END_OF_TIME_SERIAL);
    }
    WrittenDate written = read(text.replaceFirst("9999", "2199"), false);
    return written instanceof WrittenDate.Numeric date
        ? date.year() == 2199 && date.first() * date.second() == 31 * MONTHS
        : written instanceof WrittenDate.Day day
            && day.date().equals(LocalDate.of(2199, MONTHS, 31));
  }

  /** The text with full-width digits as plain ones, and 2021年6月14日 as 2021-6-14. */
  public static String westernized(String text) {
    String narrow = CellText.narrow(text);
    return narrow.endsWith("日") ? EAST_ASIAN.matcher(narrow).replaceFirst("$1-$2-$3") : narrow;
  }

  /** The text with typographic dashes and spaces as plain ones, and no Excel text marker. */
  public static String plain(String written) {
    char[] letters = written.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] == '−' || Character.getType(letters[i]) == Character.DASH_PUNCTUATION) {
        letters[i] = '-';
      } else if (Character.isSpaceChar(letters[i])) {
        letters[i] = ' ';
      }
    }
    int from = written.startsWith("'") ? 1 : 0;
    return new String(letters, from, letters.length - from);
  }

  /** The day that a spreadsheet's serial number stands for. */
  public static LocalDate ofSerial(long serial, boolean daysFrom1904) {
    if (daysFrom1904) {
      return LocalDate.of(1904, 1, 1).plusDays(serial);
    }
    return LocalDate.of(1899, 12, 30).plusDays(serial < FALSE_LEAP_DAY ? serial + 1 : serial);
  }

  public static boolean isYear(int year) {
    return year >= FIRST_YEAR && year <= LAST_YEAR;
  }

  private static int number(Matcher matcher, int group) {
    return Integer.parseInt(matcher.group(group));
  }

  private static int year(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() > 2 ? year : year + (year < FIRST_SHORT_YEAR ? 2000 : 1900);
  }

  private static @Nullable WrittenDate week(Matcher label, boolean hasHyphen) {
    int week = number(label, 3);
    boolean sure = week > MONTHS || label.group(2).endsWith("W") || label.group(2).endsWith("w");
    return isYear(number(label, 1))
        ? new WrittenDate.Week(number(label, 1), week, sure, hasHyphen)
        : null;
  }

  private static @Nullable WrittenDate day(String year, int month, int day) {
    LocalDate date = isYear(year(year)) ? WrittenDate.date(year(year), month, day) : null;
    return date == null ? null : new WrittenDate.Day(date, year.length() == 2, false);
  }

  private static @Nullable WrittenDate numeric(Matcher date) {
    int year = year(date.group(4));
    int first = number(date, 1);
    int second = number(date, 3);
    boolean exists =
        WrittenDate.date(year, first, second) != null
            || WrittenDate.date(year, second, first) != null;
    return exists && isYear(year)
        ? new WrittenDate.Numeric(
            first, second, year, date.group(4).length() == 2, date.group(2).charAt(0))
        : null;
  }

  private static @Nullable WrittenDate month(String year, String name) {
    int month = MonthNames.number(name);
    return month > 0 && isYear(year(year))
        ? new WrittenDate.Month(year(year), month, year.length() == 2)
        : null;
  }
}
