package kcor.input.table;

import java.time.LocalDate;
import java.util.List;
import kcor.input.cell.CellText;
import kcor.input.cell.DateForms;
import kcor.input.cell.WrittenDate;
import kcor.model.Internal;
import org.jspecify.annotations.Nullable;

/** Reads a column of dates to the day. Not for sharing between threads. */
@Internal
public final class DateColumn {
  private final DateCells cells;

  DateColumn(DateCells cells) {
    this.cells = cells;
  }

  /** Whether the column's first rows hold dates and nothing else, 20210614 included. */
  public static boolean looksLikeDates(Table table, Column column) {
    List<String> texts =
        table.firstRows().stream()
            .map(row -> DateForms.westernized(row.shown(column.index())))
            .filter(text -> !CellText.isMissingValue(text) && !DateForms.isEndOfTime(text))
            .toList();
    return !texts.isEmpty() && texts.stream().allMatch(DateColumn::isDate);
  }

  private static boolean isDate(String text) {
    WrittenDate written = DateForms.read(text, false);
    return written instanceof WrittenDate.Numeric
        || (written instanceof WrittenDate.Day day && !day.isSerial());
  }

  /** The cell's date; null where it is missing. Anything else is refused, a week too. */
  public @Nullable LocalDate read(Row row) {
    DateCells.Day day = cells.read(row);
    if (day != null && day.isWeekLabel) {
      throw row.refuse(cells.column(), "is a week, and not a day.", "Write a date as 2021-06-14.");
    }
    return day == null ? null : day.date;
  }

  /** The cell's date; for a week, its Monday. */
  public @Nullable LocalDate readDayOrMonday(Row row) {
    DateCells.Day day = cells.read(row);
    return day == null ? null : day.date;
  }

  /** The cell's date, which must be there. */
  public LocalDate require(Row row) {
    LocalDate date = read(row);
    if (date == null) {
      throw row.refuse(
          cells.column(),
          "gives no date.",
          "Fill it in. For someone without an event, follow-up ends on the last day that they were"
              + " known to be without it.");
    }
    return date;
  }
}
