package kcor.input.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import kcor.input.table.Table;
import kcor.model.InputException;

/**
 * Finds data that were pasted twice or given twice. Rows of one week are summed, so nothing else
 * would show it.
 */
final class RepeatedRows {
  private static final String CURE =
      "Remove the copy. If the rows are different strata with equal counts, set data.allowRepeatedRows to true.";

  private final boolean allowed;
  private final Map<Long, Table> tablesByContent = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  RepeatedRows(boolean allowed) {
    this.allowed = allowed;
  }

  /**
   * Checks one table, by itself and against those before it.
   *
   * @param rowHashes a hash of all the cells of each counted row with people in it
   */
  void check(Table table, long[] rowHashes) {
    if (allowed || rowHashes.length == 0) {
      return;
    }
    long[] sorted = rowHashes.clone();
    Arrays.sort(sorted);
    int repeated = 0;
    for (int i = 0; i < sorted.length; i++) {
      boolean hasTwin =
          (i > 0 && sorted[i - 1] == sorted[i])
              || (i + 1 < sorted.length && sorted[i + 1] == sorted[i]);
      repeated += hasTwin ? 1 : 0;
    }
    if (repeated == sorted.length) {
      throw new InputException(
          List.of(
              table.problem(
                  "Every row stands twice or more, the same in all its columns, as if the table were pasted below itself.",
                  CURE)));
    }
    Table earlier = tablesByContent.putIfAbsent(LongStream.of(sorted).sum(), table);
    if (earlier != null) {
      throw new InputException(
          List.of(
              table.problem(
                  "Every row here was already read from "
                      + earlier.problem("", "").file()
                      + ", so it would count twice.",
                  CURE)));
    }
    if (repeated > 0) {
      warnings.add(
          "Some rows are the same as others in all their columns. They were summed as strata; if they are copies, the counts are too high.");
    }
  }

  List<String> warnings() {
    return warnings;
  }
}
