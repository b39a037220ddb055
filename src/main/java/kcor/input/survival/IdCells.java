package kcor.input.survival;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import kcor.input.table.Column;
import kcor.input.table.Row;
import kcor.input.table.Table;
import kcor.model.Problem;

/**
 * Which rows are of one subject. Ids are kept as 64-bit hashes, with each row's place in its file.
 */
final class IdCells {
  /** Odd, with its bits well mixed: 2⁶⁴ over the golden ratio. */
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private final String name;
  private final LongStream.Builder hashes = LongStream.builder();
  private final NavigableMap<Integer, Table> tablesByFirstRow = new TreeMap<>();
  private long[] rowNumbers = new long[1024];
  private int rows;

  IdCells(String name) {
    this.name = name;
  }

  Consumer<Row> readerOf(Table table) {
    Column column = table.find(name).orElseThrow();
    tablesByFirstRow.put(rows, table);
    return row -> {
      String id = row.id(column);
      if (id == null) {
        throw row.refuse(
            column,
            "gives no id.",
            "Fill it in, so that each subject can be told from the others.");
      }
      hashes.add(hash(id));
      rowNumbers = rows < rowNumbers.length ? rowNumbers : Arrays.copyOf(rowNumbers, 2 * rows);
      rowNumbers[rows++] = row.number();
    };
  }

  private static long hash(String id) {
    long hash = id.length();
    for (int i = 0; i < id.length(); i++) {
      hash = (hash * MULTIPLIER + id.charAt(i)) * MULTIPLIER;
      hash ^= hash >>> Integer.SIZE;
    }
    return hash;
  }

  /** For each row, the first row of its subject. It can be asked for once. */
  int[] firstRows() {
    long[] ids = hashes.build().toArray();
    int[] slots = new int[4 * Integer.highestOneBit(rows)];
    Arrays.fill(slots, -1);
    int[] first = new int[rows];
    for (int row = 0; row < rows; row++) {
      int slot = (int) ids[row] & (slots.length - 1);
      while (slots[slot] >= 0 && ids[slots[slot]] != ids[row]) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = slots[slot] < 0 ? row : slots[slot];
      first[row] = slots[slot];
    }
    return first;
  }

  /** A fault of two rows with one id. It goes on from "… is the same subject as in row 5". */
  Problem problem(int row, int other, String fault, String cure) {
    Table table = tableOf(row);
    String otherFile = table.equals(tableOf(other)) ? "" : " of " + tableOf(other).fileName();
    return table.problem(
        rowNumbers[row],
        table.find(name).orElseThrow(),
        "This is the same subject as in row " + rowNumbers[other] + otherFile + fault,
        cure);
  }

  private Table tableOf(int row) {
    return Objects.requireNonNull(tablesByFirstRow.floorEntry(row)).getValue();
  }
}
