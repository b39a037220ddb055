package kcor.input.survival;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;

/**
 * Looks for data that stand twice. Subjects have no id and may be alike in every column, so only an
 * exact copy of a whole file is certain enough to refuse.
 */
final class Repeats {
  /** A shorter pattern may well repeat by design. */
  private static final int FEWEST_ROWS = 10;

  private final List<long[]> files = new ArrayList<>();
  private final Set<Long> subjectsByFile = new HashSet<>();

  /** Takes the hashes of a file's rows, and tells whether they copy its first half or a file. */
  boolean addsCopy(long[] rows) {
    boolean copy =
        (rows.length >= FEWEST_ROWS && files.stream().anyMatch(file -> Arrays.equals(file, rows)))
            || pastedTwice(rows);
    files.add(rows);
    return copy;
  }

  /**
   * Takes a hash of the cells read from each row, and tells whether an earlier file had the same in
   * any order.
   */
  boolean addsSameSubjects(long[] subjects) {
    return LongStream.of(subjects).distinct().limit(FEWEST_ROWS).count() == FEWEST_ROWS
        && !subjectsByFile.add(LongStream.of(subjects).sum());
  }

  private static boolean pastedTwice(long[] rows) {
    int half = rows.length / 2;
    return half >= FEWEST_ROWS
        && Arrays.equals(rows, 0, half, rows, half, rows.length)
        && commonMultiplicity(rows.clone()) == 2;
  }

  /** The largest k such that every row stands a multiple of k times; 1 for ordinary data. */
  int commonMultiplicity() {
    long[] rows = files.stream().flatMapToLong(LongStream::of).toArray();
    boolean firstIsAlone = LongStream.of(rows).skip(1).noneMatch(row -> row == rows[0]);
    return firstIsAlone || rows.length < 2 * FEWEST_ROWS ? 1 : commonMultiplicity(rows);
  }

  private static int commonMultiplicity(long[] rows) {
    Arrays.sort(rows);
    BigInteger common = BigInteger.ZERO;
    for (int from = 0, to = 1; to <= rows.length && !common.equals(BigInteger.ONE); to++) {
      if (to == rows.length || rows[to] != rows[from]) {
        common = common.gcd(BigInteger.valueOf((long) to - from));
        from = to;
      }
    }
    return common.intValue();
  }
}
