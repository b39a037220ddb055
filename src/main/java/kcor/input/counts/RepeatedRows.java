package kcor.input.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import kcor.input.table.Table;
import kcor.model.InputException;
import kcor.model.Stratum;

/**
 * Finds data that were pasted twice or given twice. Rows of one week are summed, so nothing else
 * would show it.
 */
final class RepeatedRows {
  private static final String CURE =
      "Remove the copy. If the rows are different strata with equal counts, set data.allowRepeatedRows to true.";

  /** Fewer weeks with deaths could agree by chance in two small strata. */
  private static final int FEWEST_TO_SHOW_A_COPY = 3;

  private static final double SHARE_OF_HEAP = 0.4;
  private static final int BYTES_A_ROW = 18;

  private final Map<Long, Table> tablesByContent = new HashMap<>();
  private final Map<Stratum, Map<Table, long[]>> earlierByStratum = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  private long rowsToSpare =
      (long) (SHARE_OF_HEAP * Runtime.getRuntime().maxMemory() / BYTES_A_ROW);

  RowPrints newPrints(Table table) {
    return new RowPrints(table, rowsToSpare);
  }

  /** Frees the hashes, once the last table is checked. */
  void forgetRows() {
    earlierByStratum.clear();
  }

  /** Checks one table, by itself and against those before it. */
  void check(Table table, RowPrints prints, SummedColumns columns) {
    rowsToSpare -= prints.rows();
    Collection<long[]> rows = prints.wholeRows();
    SortedMap<Stratum, long[]> counts = prints.counts();
    if (rows.isEmpty()) {
      return;
    }
    long repeated = rows.stream().mapToLong(RepeatedRows::withTwins).sum();
    if (repeated == rows.stream().mapToLong(hashes -> hashes.length).sum()
        || (!columns.haveStrata() && allHaveTwins(counts))) {
      throw refusal(
          table, "Every row stands twice or more, as if the table were pasted below itself.");
    }
    Table earlier =
        tablesByContent.putIfAbsent(rows.stream().flatMapToLong(LongStream::of).sum(), table);
    if (earlier != null) {
      throw alreadyRead(table, "Every row here was", earlier);
    }
    counts.forEach((stratum, hashes) -> requireNew(table, stratum, hashes));
    if (repeated > 0) {
      warnings.add(
          "Some rows are the same as others in all their columns. They were summed as strata; if they are copies, the counts are too high.");
    } else if (!columns.haveKnownStrata() && allHaveTwins(counts)) {
      warnings.add(
          "Every row has the same counts as another of its cohort and week. A further column tells them apart, so they were summed as strata; if they are copies, the counts are too high.");
    }
  }

  private void requireNew(Table table, Stratum stratum, long[] counts) {
    Map<Table, long[]> before =
        earlierByStratum.computeIfAbsent(stratum, unused -> new LinkedHashMap<>());
    before.forEach(
        (earlier, itsCounts) -> {
          if (holds(itsCounts, counts) || holds(counts, itsCounts)) {
            throw alreadyRead(
                table, "The counts of " + StratumRows.name(stratum) + " were", earlier);
          }
        });
    before.put(table, counts);
  }

  private static boolean holds(long[] whole, long[] part) {
    return part.length >= FEWEST_TO_SHOW_A_COPY
        && LongStream.of(part).allMatch(hash -> Arrays.binarySearch(whole, hash) >= 0);
  }

  private static boolean allHaveTwins(Map<Stratum, long[]> counts) {
    return counts.values().stream().mapToInt(rows -> rows.length).sum() >= 2 * FEWEST_TO_SHOW_A_COPY
        && counts.values().stream().allMatch(rows -> withTwins(rows) == rows.length);
  }

  private static long withTwins(long[] sorted) {
    return IntStream.range(0, sorted.length)
        .filter(
            i ->
                (i > 0 && sorted[i - 1] == sorted[i])
                    || (i + 1 < sorted.length && sorted[i + 1] == sorted[i]))
        .count();
  }

  private static InputException alreadyRead(Table table, String what, Table earlier) {
    return refusal(
        table, what + " already read from " + earlier.fileName() + ", and would count twice.");
  }

  private static InputException refusal(Table table, String cause) {
    return new InputException(List.of(table.problem(cause, CURE)));
  }

  List<String> warnings() {
    return warnings;
  }
}
