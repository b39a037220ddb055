package kcor.input.survival;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import kcor.input.table.Column;
import kcor.input.table.DateColumn;
import kcor.input.table.NumberColumn;
import kcor.input.table.Row;
import kcor.input.table.Table;
import kcor.model.InputException;
import kcor.model.Problem;
import kcor.protocol.Layout;

/** Each row's time, as a number or from two dates, and its entry. */
final class TimeCells {
  private static final double LONGEST_TIME = 1e15;

  /** The cell is most often blank for those without an event, who must not be dropped. */
  private static final String FILL_IN =
      "Fill it in: for somebody without an event it is the end of their follow-up. Leaving such people out would bias the result.";

  private final Layout.Survival layout;
  private final DoubleStream.Builder times = DoubleStream.builder();
  private final DoubleStream.Builder entries = DoubleStream.builder();
  private double latest;

  TimeCells(Layout.Survival layout) {
    this.layout = layout;
  }

  Consumer<Row> readerOf(Table table) {
    ToDoubleFunction<Row> time = layout.start() == null ? number(table) : daysBetween(table);
    Consumer<Row> entry = layout.entry() == null ? row -> {} : entryReader(table, layout.entry());
    return row -> {
      latest = time.applyAsDouble(row);
      times.add(latest);
      entry.accept(row);
    };
  }

  private ToDoubleFunction<Row> number(Table table) {
    Column column = table.find(layout.time()).orElseThrow();
    refuseDates(
        table,
        column,
        "Name the dates on which follow-up starts and ends as data.columns.start and data.columns.end, in place of data.columns.time.");
    NumberColumn numbers = table.numbers(column);
    return row -> {
      double time = numbers.read(row);
      if (Double.isNaN(time)) {
        throw row.refuse(column, "is not a number.", FILL_IN);
      } else if (time < 0 || time > LONGEST_TIME) {
        throw row.refuse(
            column,
            time < 0 ? "is a negative time." : "is too large to be a time.",
            "Correct it. If it is a code for no event, write the end of follow-up in its place.");
      }
      return time;
    };
  }

  private ToDoubleFunction<Row> daysBetween(Table table) {
    Column endColumn = table.find(layout.time()).orElseThrow();
    DateColumn starts = table.dates(table.find(requireNonNull(layout.start())).orElseThrow());
    DateColumn ends = table.dates(endColumn);
    return row -> {
      LocalDate start = starts.require(row);
      LocalDate end = ends.read(row);
      if (end == null) {
        throw row.refuse(endColumn, "gives no date.", FILL_IN);
      } else if (end.isBefore(start)) {
        throw row.refuse(
            endColumn,
            "is before the start, " + start + ".",
            "Correct the dates, and check that data.columns.start and data.columns.end are not swapped.");
      }
      return (double) ChronoUnit.DAYS.between(start, end);
    };
  }

  private Consumer<Row> entryReader(Table table, String name) {
    Column column = table.find(name).orElseThrow();
    refuseDates(
        table,
        column,
        "An entry is a time on the same clock as the others. For the date on which that clock starts, use data.columns.start.");
    NumberColumn numbers = table.numbers(column);
    return row -> {
      double entry = numbers.read(row);
      if (!(entry >= 0)) {
        throw row.refuse(
            column, "is no time of entry.", "Write 0 for a row that is at risk from the start.");
      } else if (entry > 0 && entry >= latest) {
        throw row.refuse(
            column,
            "is not before the row's time, so the row is never at risk.",
            entry == latest
                ? "For somebody who left on the day of entry, set the entry a little earlier, such as half a day."
                : "Both are counted from the same origin: the time is when follow-up ends, not how long it lasts.");
      }
      entries.add(entry);
    };
  }

  private static void refuseDates(Table table, Column column, String cure) {
    if (DateColumn.looksLikeDates(table, column)) {
      throw new InputException(
          List.of(
              table.problem(
                  "Column "
                      + Problem.quote(column.name())
                      + " holds dates, not times since the start of follow-up.",
                  cure)));
    }
  }

  /** The time of the row just read. */
  double latest() {
    return latest;
  }

  /** It can be asked for once. */
  double[] times() {
    return times.build().toArray();
  }

  /** Empty without an entry column. It can be asked for once. */
  double[] entries() {
    return entries.build().toArray();
  }
}
