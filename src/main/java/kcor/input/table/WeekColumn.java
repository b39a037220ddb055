package kcor.input.table;

import kcor.model.Internal;
import kcor.model.IsoWeek;
import org.jspecify.annotations.Nullable;

/**
 * Reads a column of weeks or dates as ISO weeks. Whether the day or the month comes first is
 * settled for the whole column. Not for sharing between threads.
 */
public final class WeekColumn {
  private final DateCells cells;

  WeekColumn(DateCells cells) {
    this.cells = cells;
  }

  /** The cell's week; null where it is missing. Anything else is refused. */
  public @Nullable IsoWeek read(Row row) {
    DateCells.Day day = cells.read(row);
    return day == null ? null : day.week;
  }

  /** The {@link IsoWeek#index() index} of the cell's week. */
  @Internal
  public int index(Row row, int ifMissing) {
    DateCells.Day day = cells.read(row);
    return day == null ? ifMissing : day.weekIndex;
  }

  /** The cell's week, which must be there. */
  public IsoWeek require(Row row) {
    IsoWeek week = read(row);
    if (week == null) {
      throw row.refuse(cells.column(), "gives no week.", Row.FILL_IN);
    }
    return week;
  }
}
