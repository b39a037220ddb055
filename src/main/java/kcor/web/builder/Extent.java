package kcor.web.builder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import kcor.input.table.BirthColumn;
import kcor.input.table.Column;
import kcor.input.table.LabelColumn;
import kcor.input.table.Row;
import kcor.input.table.Table;
import kcor.input.table.WeekColumn;
import kcor.model.BirthYears;
import kcor.model.InputException;
import kcor.model.IsoWeek;

/**
 * The labels, weeks and birth years that some columns span. All dates are pooled into one range.
 */
final class Extent {
  /** Stands in the place of a column's name for the groups that dose dates make. */
  static final String DOSES = "the number of doses";

  private static final int MOST_UNREADABLE = 1000;
  private static final int MOST_ENROLLMENTS = 30;

  private final Table table;
  private final List<Consumer<Row>> watchers = new ArrayList<>();
  private final Map<String, Set<String>> labels = new LinkedHashMap<>();
  private final IntSummaryStatistics weeks = new IntSummaryStatistics();
  private final IntSummaryStatistics births = new IntSummaryStatistics();
  private final Set<IsoWeek> enrollments = new TreeSet<>();
  private int doseColumns;
  private int mostDoses;
  private int unreadable;

  Extent(Table table) {
    this.table = table;
  }

  /** A column that turns out to have more than so many labels is forgotten. */
  void watchLabels(Column column, int most) {
    LabelColumn reader = table.labels(column);
    Set<String> seen =
        new TreeSet<>(
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    labels.put(column.name(), seen);
    watchers.add(
        row -> {
          String label = seen.size() > most ? null : reader.read(row);
          if (label != null && seen.add(label) && seen.size() > most) {
            labels.remove(column.name());
          }
        });
  }

  void watchDates(Column column) {
    watchDates(column, 0);
  }

  /** Call for the first dose first. */
  void watchDose(Column column) {
    watchDates(column, ++doseColumns);
  }

  private void watchDates(Column column, int dose) {
    WeekColumn reader = table.weeks(column);
    watchers.add(
        row -> {
          IsoWeek week = reader.read(row);
          if (week != null) {
            weeks.accept(week.index());
            mostDoses = Math.max(mostDoses, dose);
          }
        });
  }

  /** Bare week numbers, whose year stands in another column. */
  void watchWeekNumbers(Column week, Column year) {
    watchers.add(
        row ->
            IsoWeek.parse(row.text(year) + "-" + row.text(week).replaceFirst("^\\d$", "0$0"))
                .ifPresent(each -> weeks.accept(each.index())));
  }

  void watchEnrollments(Column column) {
    WeekColumn reader = table.weeks(column);
    watchers.add(
        row -> {
          IsoWeek week = reader.read(row);
          if (week != null) {
            enrollments.add(week);
          }
        });
  }

  void watchBirths(BirthColumn reader) {
    watchers.add(
        row -> {
          BirthYears years = reader.read(row);
          if (years != null) {
            births.accept(years.from());
            births.accept(years.to());
          }
        });
  }

  /** A few odd cells, such as those of a total row, are the run's to judge. Many are refused. */
  void add(Row row) {
    for (Consumer<Row> watcher : watchers) {
      try {
        watcher.accept(row);
      } catch (InputException e) {
        if (++unreadable > MOST_UNREADABLE) {
          throw e;
        }
      }
    }
  }

  Map<String, List<String>> labels() {
    Map<String, List<String>> found = new LinkedHashMap<>();
    labels.forEach((column, seen) -> found.put(column, List.copyOf(seen)));
    found.values().removeIf(seen -> seen.size() < 2);
    if (mostDoses > 0) {
      found.put(DOSES, IntStream.rangeClosed(0, mostDoses).mapToObj(Integer::toString).toList());
    }
    return found;
  }

  List<String> weeks() {
    return span(weeks, index -> new IsoWeek(index).toString());
  }

  List<String> enrollments() {
    return enrollments.stream().limit(MOST_ENROLLMENTS).map(IsoWeek::toString).toList();
  }

  List<String> birthYears() {
    return span(births, Integer::toString);
  }

  boolean passedOverCells() {
    return unreadable > 0;
  }

  private static List<String> span(IntSummaryStatistics seen, IntFunction<String> name) {
    return seen.getCount() == 0
        ? List.of()
        : List.of(name.apply(seen.getMin()), name.apply(seen.getMax()));
  }
}
