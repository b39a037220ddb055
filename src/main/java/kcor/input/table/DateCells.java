package kcor.input.table;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import kcor.input.cell.CellText;
import kcor.input.cell.Conventions;
import kcor.input.cell.DateForms;
import kcor.input.cell.Sign;
import kcor.input.cell.TimeStamp;
import kcor.input.cell.WrittenDate;
import kcor.model.IsoWeek;
import org.jspecify.annotations.Nullable;

/**
 * Reads one thread's share of a column of dates or weeks, and keeps what {@link DatesRead} needs to
 * judge the whole column.
 */
final class DateCells {
  /** The years whose labels without a leading zero, such as 20215, look like serial numbers. */
  private static final Pattern UNPADDED_LABEL = Pattern.compile("(199\\d|20\\d\\d)[1-9]([.,]0+)?");

  private static final Pattern FLAG_OR_WEEK_NUMBER =
      Pattern.compile("(?i)w?\\d\\d?(\\.0)?|true|false|y(es)?|no?|dead|died|alive");

  /** Enough different times of day to show that they are real ones. */
  private static final int MOST_TIMES = 3;

  /** A date, or a week by its Monday, and how many cells gave it. */
  static final class Day {
    final LocalDate date;
    final boolean isWeekLabel;
    final IsoWeek week;
    final int weekIndex;
    long cells;

    private Day(LocalDate date, boolean isWeekLabel, IsoWeek week) {
      this.date = date;
      this.isWeekLabel = isWeekLabel;
      this.week = week;
      this.weekIndex = week.index();
    }
  }

  private final Column column;
  private final Survey survey;
  private final Survey.Subject subject;
  private final Conventions conventions;
  private final ConvertedLabels converted;
  private final DayMonthOrder order;
  private final WeekNumbering numbering;
  private final String adviceOnCodes;
  private final CellCache<Day> cache = new CellCache<>((row, index) -> parse(row));
  private final Map<LocalDate, Day> dates = new HashMap<>();
  private final Map<IsoWeek, Day> labels = new HashMap<>();
  private final LongSummaryStatistics dayNumbers = new LongSummaryStatistics();
  private final Set<LocalTime> utcTimes = new HashSet<>();
  private final Set<LocalTime> zonelessTimes = new HashSet<>();

  /** The advice is for a cell that holds a small number or a yes or no. */
  DateCells(Column column, Survey survey, String adviceOnCodes) {
    this.column = column;
    this.survey = survey;
    this.adviceOnCodes = adviceOnCodes;
    subject = survey.enlist(column, Survey.Kind.WEEK);
    conventions = survey.conventions();
    converted = new ConvertedLabels(subject, survey);
    order = new DayMonthOrder(subject, survey, converted);
    numbering = new WeekNumbering(column, conventions.declared().weekSystem());
  }

  static int signs(String text, Conventions conventions) {
    WrittenDate written = conventions.isDeclaredMissing(text) ? null : conventions.date(text);
    return written == null ? 0 : written.signs();
  }

  Column column() {
    return column;
  }

  @Nullable Day read(Row row) {
    Day day = cache.read(row, column.index());
    if (day != null) {
      day.cells++;
    }
    return day;
  }

  private @Nullable Day parse(Row row) {
    String text = DateForms.westernized(row.text(column));
    if (CellText.isMissingValue(text) || survey.standsForNoDate(column, text)) {
      return null;
    }
    WrittenDate written = conventions.date(text);
    if (written instanceof WrittenDate.Week label) {
      IsoWeek week = numbering.week(row, label.year(), label.week());
      converted.checkLabel(row, label);
      return ofLabel(week);
    }
    if (written instanceof WrittenDate.Month month) {
      converted.requireConvertedMonth(row);
      return restored(row, month.year(), month.month());
    }
    if (written instanceof WrittenDate.Day day) {
      noteShortYear(day.hasShortYear());
      return day.isSerial() ? ofDayNumber(row, text, day.date()) : ofDate(row, text, day.date());
    }
    if (written instanceof WrittenDate.Numeric numeric) {
      noteShortYear(numeric.hasShortYear());
      return ofDate(row, text, order.date(row, numeric));
    }
    row.requireCalculated(column);
    throw row.refuse(column, "is not a week or a date.", cure(text));
  }

  private String cure(String text) {
    if (!adviceOnCodes.isEmpty() && FLAG_OR_WEEK_NUMBER.matcher(text).matches()) {
      return adviceOnCodes;
    }
    return "Write a week as 2021-W24 or a date as 2021-06-14, and leave the cell empty for none."
        + (text.matches("[-\\d/.]*(0000|999|8888)[-\\d/.]*|0|-\\d")
            ? " If it stands for none, list it in data.missing."
            : "");
  }

  private @Nullable Day ofDayNumber(Row row, String text, LocalDate date) {
    if (UNPADDED_LABEL.matcher(text).matches()
        && Sign.WEEK_LABEL.in(
            survey.evidence(subject, early -> Sign.WEEK_LABEL.in(early.column())).column())) {
      throw row.refuse(
          column,
          "may be a week without its leading zero, or a spreadsheet's number for a date.",
          "Write weeks with two digits, as in 202105.");
    }
    survey.note(column, conventions.serialNote());
    Day day = ofDate(row, text, date);
    if (day != null) {
      dayNumbers.accept(conventions.dayNumber(date));
    }
    return day;
  }

  private @Nullable Day ofDate(Row row, String text, LocalDate written) {
    TimeStamp stamp = TimeStamp.in(text);
    LocalDate date = survey.inDeclaredZone(column, written, stamp);
    if (survey.standsForNoDate(column, written) || survey.standsForNoDate(column, date)) {
      return null;
    }
    if (stamp != null && (stamp.isUtc() || stamp.offset() == null)) {
      Set<LocalTime> times = stamp.isUtc() ? utcTimes : zonelessTimes;
      if (times.size() < MOST_TIMES) {
        times.add(stamp.time());
      }
    }
    if (written.getDayOfMonth() != 1) {
      converted.checkLaterDay(row);
    } else if (converted.firstsAreWeeks(row)) {
      return restored(row, written.getYear(), written.getMonthValue());
    }
    return dates.computeIfAbsent(date, unused -> new Day(date, false, numbering.week(date)));
  }

  private Day restored(Row row, int year, int month) {
    survey.note(
        column,
        "dates that a spreadsheet had made of week labels were read as those weeks: March 2022 as 2022-W03");
    return ofLabel(numbering.week(row, year, month));
  }

  private Day ofLabel(IsoWeek week) {
    return labels.computeIfAbsent(week, unused -> new Day(week.monday(), true, week));
  }

  private void noteShortYear(boolean hasShortYear) {
    if (hasShortYear) {
      survey.note(column, "two-digit years were read as 1969 to 2068");
    }
  }

  Collection<Day> dates() {
    return dates.values();
  }

  Collection<Day> weekLabels() {
    return labels.values();
  }

  LongSummaryStatistics dayNumbers() {
    return dayNumbers;
  }

  Set<LocalTime> utcTimes() {
    return utcTimes;
  }

  Set<LocalTime> zonelessTimes() {
    return zonelessTimes;
  }
}
