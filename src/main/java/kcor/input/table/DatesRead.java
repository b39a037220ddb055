package kcor.input.table;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kcor.input.account.DateSpan;
import kcor.input.cell.Conventions;
import kcor.input.container.Origin;
import kcor.model.InputException;
import kcor.model.Internal;
import kcor.model.IsoWeek;
import kcor.model.Problem;
import kcor.protocol.FileFormat;
import kcor.protocol.FileFormat.DateOrigin;
import org.jspecify.annotations.Nullable;

/**
 * All the dates that a pass read from a table, and the checks for dates that are well formed but
 * mean something else. Each check refuses with an {@link InputException}, or gives warnings.
 */
@Internal
public final class DatesRead {
  private static final int YEARS_TOO_EARLY = 20;
  private static final int YEARS_APART = 5;
  private static final int PLACEHOLDER_ONE_IN = 5;
  private static final int FEWEST_TO_SHOW_A_PATTERN = 6;
  private static final Pattern SAYS_START = Pattern.compile("(?i)start|begin|commenc");
  private static final Pattern SAYS_END = Pattern.compile("(?i)end");

  private final Origin origin;
  private final Conventions conventions;
  private final FileFormat declared;
  private final List<DateCells> readers;
  private final List<DateSpan> births;
  private final Map<Column, NavigableMap<LocalDate, Long>> cells =
      new TreeMap<>(Comparator.comparingInt(Column::index));

  DatesRead(
      Origin origin, Conventions conventions, List<DateCells> readers, List<DateSpan> births) {
    this.origin = origin;
    this.conventions = conventions;
    this.declared = conventions.declared();
    this.readers = readers;
    this.births = births;
    for (DateCells reader : readers) {
      Stream.concat(reader.dates().stream(), reader.weekLabels().stream())
          .forEach(
              day ->
                  cells
                      .computeIfAbsent(reader.column(), unused -> new TreeMap<>())
                      .merge(day.date, day.cells, Long::sum));
    }
  }

  /** Those of the births, then one for each other column that gave a date. */
  public List<DateSpan> spans() {
    List<DateSpan> spans = new ArrayList<>(births);
    cells.forEach(
        (column, dates) ->
            spans.add(
                new DateSpan(
                    column.name(),
                    dates.firstKey(),
                    dates.lastKey(),
                    days(column).isEmpty() ? DateSpan.Unit.WEEK : DateSpan.Unit.DAY)));
    return spans;
  }

  /**
   * Checks the dates of events in people's lives.
   *
   * @param enrollment the first one; null where there is none
   */
  public List<String> check(@Nullable IsoWeek enrollment) {
    List<String> warnings = new ArrayList<>();
    if (!cells.isEmpty()) {
      NavigableSet<LocalDate> all = new TreeSet<>();
      cells.values().forEach(dates -> all.addAll(dates.keySet()));
      checkDayNumbers(
          enrollment == null ? all.last() : enrollment.monday(), enrollment == null, warnings);
      if (enrollment != null) {
        all.add(enrollment.monday());
      }
      cells.forEach((column, dates) -> checkPlaceholders(column, dates, all, warnings));
      checkMidnights(warnings);
      cells.keySet().forEach(column -> checkRounding(column, warnings));
    }
    return warnings;
  }

  /** Checks a table of weekly counts, in which this column names each row's week. */
  public List<String> checkWeeks(Column week, IsoWeek enrollment) {
    List<String> warnings = new ArrayList<>();
    checkDayNumbers(enrollment.monday(), false, warnings);
    checkMidnights(warnings);
    Set<DayOfWeek> weekdays =
        days(week).stream().map(LocalDate::getDayOfWeek).collect(Collectors.toSet());
    if (weekdays.size() == 1 && declared.weekSystem() == null) {
      checkWeekday(week, weekdays.iterator().next(), warnings);
    }
    return warnings;
  }

  private Set<LocalDate> days(Column column) {
    return readers.stream()
        .filter(reader -> reader.column().equals(column))
        .flatMap(reader -> reader.dates().stream())
        .map(day -> day.date)
        .collect(Collectors.toSet());
  }

  /** Without an enrollment, the reference is the table's latest date. */
  private void checkDayNumbers(LocalDate reference, boolean isLatest, List<String> warnings) {
    Map<Column, LongSummaryStatistics> numbers =
        new TreeMap<>(Comparator.comparingInt(Column::index));
    readers.stream()
        .filter(reader -> reader.dayNumbers().getCount() > 0)
        .forEach(
            reader ->
                numbers
                    .computeIfAbsent(reader.column(), unused -> new LongSummaryStatistics())
                    .combine(reader.dayNumbers()));
    long tooEarly = conventions.dayNumber(reference.minusYears(YEARS_TOO_EARLY));
    List<Column> early =
        numbers.entrySet().stream()
            .filter(each -> each.getValue().getMax() < tooEarly)
            .map(Map.Entry::getKey)
            .toList();
    String when =
        " over "
            + YEARS_TOO_EARLY
            + " years before "
            + (isLatest ? "the latest date" : "enrollment");
    if (!early.isEmpty() && early.size() == numbers.size() && declared.dateOrigin() == null) {
      LongSummaryStatistics first = numbers.values().iterator().next();
      throw refusal(
          early.get(0),
          "The dates are bare day numbers, which as Excel’s all fall"
              + when
              + ". They run "
              + under(DateOrigin.EXCEL, first)
              + " as Excel’s, "
              + under(DateOrigin.SAS, first)
              + " as SAS’s or Stata’s, and "
              + under(DateOrigin.R, first)
              + " as R’s.",
          "Set data.dateOrigin to excel, sas or r.");
    }
    early.forEach(
        column ->
            warnings.add(
                "The day numbers in column "
                    + Problem.quote(column.name())
                    + " all fall"
                    + when
                    + ". If they count from another day than data.dateOrigin has it, they were misread."));
  }

  private String under(DateOrigin from, LongSummaryStatistics numbers) {
    LocalDate zero = conventions.dayZero(from);
    return "from " + zero.plusDays(numbers.getMin()) + " to " + zero.plusDays(numbers.getMax());
  }

  private void checkPlaceholders(
      Column column,
      Map<LocalDate, Long> dates,
      NavigableSet<LocalDate> all,
      List<String> warnings) {
    if (all.size() < 2 || List.of().equals(declared.missing())) {
      return;
    }
    long filled = dates.values().stream().mapToLong(Long::longValue).sum();
    dates.forEach(
        (date, count) -> {
          if (!standsAlone(date, all)) {
            return;
          }
          boolean fillsColumn = count * PLACEHOLDER_ONE_IN > filled;
          if (fillsColumn && count > 1) {
            throw refusal(
                column,
                date
                    + " fills over a fifth of the column’s filled cells, and lies five years or more from"
                    + " every other date, so it seems to stand for none.",
                "If it does, set data.missing: ['"
                    + date
                    + "']. If it is a real date, set data.missing: [].");
          }
          if (fillsColumn || count >= FEWEST_TO_SHOW_A_PATTERN) {
            warnings.add(
                "Column "
                    + Problem.quote(column.name())
                    + " holds a date that lies five years or more from every other. It was read as a date;"
                    + " if it stands for none, list it in data.missing.");
          }
        });
  }

  private static boolean standsAlone(LocalDate date, NavigableSet<LocalDate> all) {
    LocalDate before = all.lower(date);
    LocalDate after = all.higher(date);
    return (before == null || !before.isAfter(date.minusYears(YEARS_APART)))
        && (after == null || !after.isBefore(date.plusYears(YEARS_APART)));
  }

  private void checkMidnights(List<String> warnings) {
    if (declared.timeZone() != null) {
      return;
    }
    for (Column column : cells.keySet()) {
      NavigableSet<LocalTime> utc = times(column, DateCells::utcTimes);
      if (mayBeMidnights(utc)) {
        throw refusal(
            column,
            "The time stamps are in UTC and all stand at "
                + listed(utc)
                + ", so they seem to be local midnights, whose date in UTC may be the day before.",
            "Set data.timeZone to the data’s zone, such as Europe/Prague, or to UTC to keep the dates as written.");
      }
      NavigableSet<LocalTime> zoneless = times(column, DateCells::zonelessTimes);
      if (mayBeMidnights(zoneless) && zoneless.first().isAfter(LocalTime.NOON)) {
        warnings.add(
            "The times in column "
                + Problem.quote(column.name())
                + " all stand at "
                + listed(zoneless)
                + ". If they are local midnights written in UTC, each date was read a day early: export the local dates.");
      }
    }
  }

  private NavigableSet<LocalTime> times(Column column, Function<DateCells, Set<LocalTime>> kind) {
    return readers.stream()
        .filter(reader -> reader.column().equals(column))
        .flatMap(reader -> kind.apply(reader).stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** One time, or two with summer time. Some zones lie half or a quarter of an hour off. */
  private static boolean mayBeMidnights(Set<LocalTime> times) {
    return times.size() <= 2
        && times.stream().allMatch(time -> time.getSecond() == 0 && time.getMinute() % 15 == 0)
        && times.stream()
            .anyMatch(time -> !time.equals(LocalTime.MIDNIGHT) && !time.equals(LocalTime.NOON));
  }

  private static String listed(Set<LocalTime> times) {
    return times.stream().map(LocalTime::toString).collect(Collectors.joining(" or "));
  }

  private void checkRounding(Column column, List<String> warnings) {
    Set<LocalDate> days = days(column);
    if (days.size() >= FEWEST_TO_SHOW_A_PATTERN
        && (days.stream().map(LocalDate::getDayOfMonth).distinct().count() == 1
            || days.stream().allMatch(day -> day.getDayOfMonth() == day.lengthOfMonth()))) {
      warnings.add(
          "Every date in column "
              + Problem.quote(column.name())
              + " falls on the same day of its month, so the dates seem to be rounded to months or"
              + " years. They were read as exact days.");
    }
  }

  private void checkWeekday(Column column, DayOfWeek day, List<String> warnings) {
    boolean starts = SAYS_START.matcher(column.name()).find();
    boolean ends = !starts && SAYS_END.matcher(column.name()).find();
    String name = Problem.quote(column.name());
    if (day == DayOfWeek.SUNDAY && starts) {
      throw refusal(
          column,
          "The weeks start on Sundays, each of which is the last day of the ISO week before.",
          "Set data.weekSystem to mmwr for weeks from Sunday to Saturday, or to iso if the Sundays end their weeks.");
    } else if (day == DayOfWeek.SUNDAY) {
      warnings.add(
          "The dates in column "
              + name
              + " are all Sundays, and were read as the last days of ISO weeks."
              + " If they start their weeks, every count stands a week early: data.weekSystem settles which.");
    } else if ((starts && day.compareTo(DayOfWeek.THURSDAY) > 0)
        || (ends && day.compareTo(DayOfWeek.THURSDAY) < 0)) {
      warnings.add(
          "The weeks in column "
              + name
              + (starts ? " start on " : " end on ")
              + day.getDisplayName(TextStyle.FULL, Locale.ENGLISH)
              + "s. Each was placed in the ISO week of that day, although most of its days lie in the one "
              + (starts ? "after." : "before."));
    }
  }

  private InputException refusal(Column column, String cause, String cure) {
    return origin.refuse("column " + Problem.quote(column.name()), cause, cure);
  }
}
