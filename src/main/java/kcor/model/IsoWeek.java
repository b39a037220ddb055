package kcor.model;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.IsoFields;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An ISO 8601 week. Weeks are counted, never computed from a year and a week number, so years with
 * 53 weeks need no special care.
 *
 * @param index weeks since 1970-W01, which began on Monday 1969-12-29
 */
public record IsoWeek(int index) implements Comparable<IsoWeek> {
  /** The length of a year wherever a rate is given by the year. */
  public static final double WEEKS_A_YEAR = 365.25 / 7;

  private static final int DAYS_FROM_MONDAY_TO_EPOCH = 3;
  private static final Pattern LABEL =
      Pattern.compile("(\\d{4})(?:(?:[-_ ]?[Ww]|[-_])(\\d{1,2})|(\\d{2}))");

  /** The week that holds the date. */
  public static IsoWeek of(LocalDate date) {
    return new IsoWeek((int) Math.floorDiv(date.toEpochDay() + DAYS_FROM_MONDAY_TO_EPOCH, 7));
  }

  /** The numbered week of a week-based year, which must have it. */
  public static IsoWeek of(int year, int week) {
    if (!exists(year, week)) {
      throw new IllegalArgumentException(year + " has no ISO week " + week);
    }
    return of(LocalDate.of(year, 1, 4)).plus(week - 1);
  }

  /** Whether the week-based year has a week of this number. */
  public static boolean exists(int year, int week) {
    return week >= 1 && week <= of(LocalDate.of(year, 12, 28)).weekOfYear();
  }

  /** Whether the text is written like a week, even one that does not exist, such as 2021-53. */
  public static boolean looksLikeLabel(String text) {
    return LABEL.matcher(text).matches();
  }

  /** Reads 2021-24, 2021-W24, 2021W24, 2021_24 or 202124; empty unless that week exists. */
  public static Optional<IsoWeek> parse(String text) {
    Matcher label = LABEL.matcher(text);
    if (!label.matches()) {
      return Optional.empty();
    }
    int year = Integer.parseInt(label.group(1));
    int week = Integer.parseInt(label.group(2) != null ? label.group(2) : label.group(3));
    return exists(year, week) ? Optional.of(of(year, week)) : Optional.empty();
  }

  /** As {@link #parse}, and also reads an ISO date as the week that holds it. */
  public static Optional<IsoWeek> parseLabelOrDate(String text) {
    try {
      return parse(text).or(() -> Optional.of(of(LocalDate.parse(text))));
    } catch (DateTimeParseException notADate) {
      return Optional.empty();
    }
  }

  public LocalDate monday() {
    return LocalDate.ofEpochDay(7L * index - DAYS_FROM_MONDAY_TO_EPOCH);
  }

  public int year() {
    return monday().get(IsoFields.WEEK_BASED_YEAR);
  }

  int weekOfYear() {
    return monday().get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
  }

  public IsoWeek plus(int weeks) {
    return new IsoWeek(index + weeks);
  }

  /** Weeks from the origin to this week: 0 for the origin itself, negative before it. */
  public int weeksSince(IsoWeek origin) {
    return index - origin.index;
  }

  public boolean isBefore(IsoWeek other) {
    return index < other.index;
  }

  public boolean isAfter(IsoWeek other) {
    return index > other.index;
  }

  @Override
  public int compareTo(IsoWeek other) {
    return Integer.compare(index, other.index);
  }

  /** Such as {@code 2021-W24}, for sentences, where 2023-01 would read as January. */
  public String inProse() {
    return toString().replace("-", "-W");
  }

  /** The label that results use, such as {@code 2021-24}. */
  @Override
  public String toString() {
    int week = weekOfYear();
    return year() + (week < 10 ? "-0" : "-") + week;
  }
}
