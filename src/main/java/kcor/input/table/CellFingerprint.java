package kcor.input.table;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.model.Sha256;
import kcor.protocol.FileFormat;

/**
 * A hash of a table's cells that survives saving it another way: another encoding, delimiter, file
 * type or compression, another order of rows or columns, another spelling of numbers and weeks.
 * Each cell is hashed with its column's name, and cells and rows are then added up, so that order
 * plays no part. Archives keep these hashes, so the way they are made must never change.
 */
public final class CellFingerprint {
  private CellFingerprint() {}

  /** One hash for each of the file's tables that has rows, whichever sheet a protocol names. */
  public static List<String> of(DataFile file, FileFormat format, Progress progress) {
    List<String> hashes = new ArrayList<>();
    try (TableFile opened = TableFile.open(file, format)) {
      opened
          .tables(List.of())
          .forEach(
              table -> {
                List<Sum> sums =
                    table.foldUnchecked(
                        () -> new Sum(table.columns()),
                        share -> progress.report("Fingerprinting the data", share));
                if (sums.stream().anyMatch(sum -> sum.rows > 0)) {
                  hashes.add(digest(sums));
                }
              });
    }
    return hashes.stream().distinct().toList();
  }

  private static String digest(List<Sum> sums) {
    ByteBuffer totals = ByteBuffer.allocate(3 * Long.BYTES);
    totals.putLong(sums.stream().mapToLong(sum -> sum.rows).sum());
    totals.putLong(sums.stream().mapToLong(sum -> sum.first).sum());
    totals.putLong(sums.stream().mapToLong(sum -> sum.second).sum());
    return Sha256.of(totals.array());
  }

  private static final class Sum implements Predicate<Row> {
    private final int[] indexes;
    private final long[] names;
    private final CanonicalCellHash cellHashes = new CanonicalCellHash();
    private long rows;
    private long first;
    private long second;

    Sum(List<Column> columns) {
      indexes = columns.stream().mapToInt(Column::index).toArray();
      names =
          columns.stream().mapToLong(column -> CanonicalCellHash.ofWords(column.name())).toArray();
    }

    @Override
    public boolean test(Row row) {
      long cells = 0;
      for (int i = 0; i < indexes.length; i++) {
        long hash = cellHashes.of(row, indexes[i]);
        if (hash != CanonicalCellHash.MISSING) {
          cells += Hashes.mix(names[i] + hash);
        }
      }
      if (cells != 0) {
        rows++;
        first += Hashes.mix(cells);
        second += Hashes.mix(~cells);
      }
      return true;
    }
  }
}
