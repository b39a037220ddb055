package kcor.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import kcor.input.container.Content;

/**
 * A table's first rows that are not blank: a look-ahead of bounded size.
 *
 * @param isWhole whether the table has no other rows
 */
record Head(List<Row> rows, boolean isWhole) {
  static final int ROWS = 1_000;

  private static final int BYTES = 2 << 20;

  static Head of(RowSource source, int mostRows) {
    Keeper keeper = new Keeper(mostRows);
    source.scan(1, () -> keeper, Content.UNWATCHED);
    return new Head(List.copyOf(keeper.rows), keeper.hasRoom());
  }

  private static final class Keeper implements Predicate<Row> {
    private final List<Row> rows = new ArrayList<>();
    private final int mostRows;
    private long bytes;

    Keeper(int mostRows) {
      this.mostRows = mostRows;
    }

    @Override
    public boolean test(Row row) {
      if (row.length() > 0 && !IntStream.range(0, row.width()).allMatch(row::isBlank)) {
        rows.add(row.copy());
      }
      bytes += row.length() + 1;
      return hasRoom();
    }

    boolean hasRoom() {
      return rows.size() < mostRows && bytes < BYTES;
    }
  }
}
