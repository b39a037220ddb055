package kcor.input.records;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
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
  private static final int SAMPLED_ROWS = 64;
  private static final int FEWEST_DIFFERENT_ROWS = 3;
  private static final int FEWEST_DIFFERENT_ROWS_IN_ANY_ORDER = 20;
  private static final String CURE =
      "Remove the copy or, if these are different people, set data.allowRepeatedRows to true.";

  /** A summary of rows in which their order, and so their sharing among threads, plays no part. */
  static final class Sum {
    private final Column first;
    private long count;
    private long sum;

    /**
     * Of what was read from the rows, which neither the file's form nor its other columns change.
     */
    private long sumOfPeople;

    private long deaths;

    /** Zero when every row occurs an even number of times. */
    private long parity;

    /** How often each of the smallest hashes occurs: a random sample of the different rows. */
    private final NavigableMap<Long, Long> sample = new TreeMap<>();

    private long largestSampled = Long.MAX_VALUE;

    Sum(Table table) {
      first = table.columns().get(0);
    }

    void add(Row row) {
      long hash = row.hashFrom(first);
      count++;
      sum += hash;
      parity ^= hash;
      if (hash <= largestSampled) {
        sample(hash, 1);
      }
    }

    void add(Person person) {
      sumOfPeople += person.hash();
      deaths += person.death == Person.NEVER ? 0 : 1;
    }

    void add(Sum other) {
      sumOfPeople += other.sumOfPeople;
      deaths += other.deaths;
      count += other.count;
      sum += other.sum;
      parity ^= other.parity;
      other.sample.forEach(this::sample);
    }

    private void sample(long hash, long times) {
      sample.merge(hash, times, Long::sum);
      if (sample.size() > SAMPLED_ROWS) {
        sample.pollLastEntry();
        largestSampled = sample.lastKey();
      }
    }

    long count() {
      return count;
    }

    /** The greatest number that divides how often each sampled row occurs; 1 in ordinary data. */
    private long multiplicity() {
      return sample.values().stream()
          .map(BigInteger::valueOf)
          .reduce(BigInteger.ZERO, BigInteger::gcd)
          .longValue();
    }
  }

  private final Map<Long, String> namesBySum = new HashMap<>();
  private final Map<Long, String> namesByPeople = new HashMap<>();

  /** Refuses a file that doubles itself or an earlier one, and warns of more copies than two. */
  List<String> check(RecordFile file, Table table, Sum rows) {
    String twin = namesBySum.putIfAbsent(rows.sum, file.file().name());
    if (twin == null && rows.deaths >= FEWEST_DIFFERENT_ROWS) {
      twin = namesByPeople.putIfAbsent(rows.sumOfPeople, file.file().name());
    }
    if (twin != null) {
      throw refusal(table, "The rows are the same as in " + Problem.quote(twin) + ".");
    }
    boolean varied = rows.sample.size() >= FEWEST_DIFFERENT_ROWS_IN_ANY_ORDER;
    if (rows.parity == 0
        && rows.multiplicity() == 2
        && (varied
            || (rows.sample.size() >= FEWEST_DIFFERENT_ROWS && halvesAgree(file, table, rows)))) {
      throw refusal(table, "Every row stands twice, as in a file pasted twice.");
    }
    return varied && rows.multiplicity() > 2
        ? List.of(
            "In a sample of the records, every row stands a multiple of "
                + rows.multiplicity()
                + " times. If these are copies, the counts are too high and the intervals too narrow.")
        : List.of();
  }

  private static InputException refusal(Table table, String cause) {
    return new InputException(List.of(table.problem(cause, CURE)));
  }

  /** Whether the second half of the rows repeats the first, in the same order. */
  private static boolean halvesAgree(RecordFile file, Table table, Sum rows) {
    long[] halves = new long[2];
    AtomicLong seen = new AtomicLong();
    table.forEach(
        file.progress("Looking for repeated rows"),
        row -> {
          int half = 2 * seen.getAndIncrement() < rows.count ? 0 : 1;
          halves[half] = 31 * halves[half] + row.hashFrom(rows.first);
        });
    return halves[0] == halves[1];
  }
}
