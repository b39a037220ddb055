package kcor.input.records;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import kcor.input.table.Column;
import kcor.input.table.Row;
import kcor.input.table.Table;
import kcor.model.InputException;
import kcor.model.Problem;

/**
 * Notices records that were pasted or given twice, without memory for each person. Different people
 * often have equal rows, so only a doubling of the whole file is refused.
 */
final class Copies {
  private static final int SAMPLED_ROWS = 1_000;
  private static final int FEWEST_DIFFERENT_ROWS = 3;
  private static final int FEWEST_DIFFERENT_ROWS_IN_ANY_ORDER = 20;
  private static final String CURE =
      "Remove the copy or, if these are different people, set data.allowRepeatedRows to true.";

  /** A summary of rows in which their order plays no part. */
  static final class Sum {
    private final Column first;
    private long count;
    private long sum;

    /** Zero when every row occurs an even number of times. */
    private long parity;

    Sum(Table table) {
      first = table.columns().get(0);
    }

    void add(Row row) {
      long hash = row.hashFrom(first);
      count++;
      sum += hash;
      parity ^= hash;
    }

    long count() {
      return count;
    }
  }

  private final Map<Long, String> namesBySum = new HashMap<>();

  void requireSingle(RecordFile file, Table table, List<Sum> parts) {
    long count = parts.stream().mapToLong(part -> part.count).sum();
    long sum = parts.stream().mapToLong(part -> part.sum).sum();
    long parity = parts.stream().mapToLong(part -> part.parity).reduce(0, (a, b) -> a ^ b);
    String twin = namesBySum.putIfAbsent(sum, file.file().name());
    if (twin != null) {
      throw new InputException(
          List.of(table.problem("The rows are the same as in " + Problem.quote(twin) + ".", CURE)));
    }
    if (parity == 0 && isDoubled(file, table, count)) {
      throw new InputException(
          List.of(table.problem("Every row stands twice, as in a file pasted twice.", CURE)));
    }
  }

  /** Whether the second half repeats the first, or the first rows each occur exactly twice. */
  private static boolean isDoubled(RecordFile file, Table table, long count) {
    Column first = table.columns().get(0);
    Map<Long, Long> occurrences = new HashMap<>();
    long[] halves = new long[2];
    AtomicLong seen = new AtomicLong();
    table.forEach(
        file.progress("Looking for repeated rows"),
        row -> {
          long hash = row.hashFrom(first);
          int half = 2 * seen.getAndIncrement() < count ? 0 : 1;
          halves[half] = 31 * halves[half] + hash;
          if (occurrences.size() < SAMPLED_ROWS || occurrences.containsKey(hash)) {
            occurrences.merge(hash, 1L, Long::sum);
          }
        });
    long pairs = occurrences.values().stream().filter(times -> times == 2).count();
    return halves[0] == halves[1]
        ? pairs >= FEWEST_DIFFERENT_ROWS
        : pairs == occurrences.size() && pairs >= FEWEST_DIFFERENT_ROWS_IN_ANY_ORDER;
  }
}
