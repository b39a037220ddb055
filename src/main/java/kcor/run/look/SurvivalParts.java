package kcor.run.look;

import java.util.Arrays;
import java.util.stream.IntStream;
import kcor.input.survival.SurvivalData;
import kcor.method.cox.Subjects;

/**
 * Knows survival data by the times, events and arms that were analysed. No name, label, other
 * column or order of rows enters a fingerprint.
 */
final class SurvivalParts {
  /** Below these, two unrelated studies could be the same by chance. */
  private static final int FEWEST_EVENTS = 10;

  private static final int FEWEST_TIMES = 5;
  private static final int STRETCH_TIMES = 20;

  private static final int MOST_STRETCHES = 64;

  /** Spreads the bits of a time, to pick the same stretches in any data that hold them. */
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private final double[] times;

  /** By arm, then by distinct time. */
  private final long[][] events;

  private final long[][] censored;

  private SurvivalParts(Subjects subjects) {
    double[] sorted =
        IntStream.range(0, subjects.rows()).mapToDouble(subjects::time).sorted().toArray();
    times =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
            .mapToDouble(i -> sorted[i])
            .toArray();
    events = new long[2][times.length];
    censored = new long[2][times.length];
    for (int row = 0; row < subjects.rows(); row++) {
      long[] counts = (subjects.hasEvent(row) ? events : censored)[subjects.arm(row)];
      counts[Arrays.binarySearch(times, subjects.time(row))] += Math.round(subjects.frequency(row));
    }
  }

  static void addTo(Parts parts, SurvivalData data) {
    SurvivalParts table = new SurvivalParts(data.subjects());
    for (int arm = 0; arm < 2; arm++) {
      table.addTimes(
          parts,
          "times and events of arm " + data.arms().get(arm),
          table.events[arm],
          table.censored[arm]);
    }
    table.addTimes(
        parts, "times and events of the subjects", sum(table.events), sum(table.censored));
    table.addOrder(parts);
  }

  /**
   * The whole, and stretches of it, most of which outlast the dropping or editing of a few rows.
   */
  private void addTimes(Parts parts, String label, long[] ended, long[] left) {
    int[] used = IntStream.range(0, times.length).filter(i -> ended[i] + left[i] > 0).toArray();
    long[] rows = new long[3 * used.length];
    for (int i = 0; i < used.length; i++) {
      rows[3 * i] = Double.doubleToLongBits(times[used[i]]);
      rows[3 * i + 1] = ended[used[i]];
      rows[3 * i + 2] = left[used[i]];
    }
    if (used.length >= FEWEST_TIMES) {
      addRows(parts, label, rows);
    }
    long[] ranks =
        IntStream.rangeClosed(0, used.length - STRETCH_TIMES)
            .mapToLong(i -> rank(rows[3 * i]))
            .toArray();
    long last =
        Arrays.stream(ranks).sorted().skip(MOST_STRETCHES).findFirst().orElse(Long.MAX_VALUE);
    for (int i = 0; i < ranks.length; i++) {
      if (ranks[i] < last) {
        addRows(parts, label, Arrays.copyOfRange(rows, 3 * i, 3 * (i + STRETCH_TIMES)));
      }
    }
  }

  /** Rows that are all alike, such as one event a day, could be anybody's. */
  private static void addRows(Parts parts, String label, long[] rows) {
    long ended = 0;
    int changes = 0;
    for (int i = 0; i < rows.length; i += 3) {
      ended += rows[i + 1];
      boolean likeTheLast =
          i < 6
              || (rows[i + 1] == rows[i - 2]
                  && rows[i + 2] == rows[i - 1]
                  && step(rows, i) == step(rows, i - 3));
      changes += likeTheLast ? 0 : 1;
    }
    if (ended >= FEWEST_EVENTS && 4 * changes >= rows.length / 3) {
      parts.add(Parts.fingerprint("times", rows), label);
    }
  }

  private static double step(long[] rows, int at) {
    return Double.longBitsToDouble(rows[at]) - Double.longBitsToDouble(rows[at - 3]);
  }

  /** A Cox model sees only the order of the times, which a change of unit keeps. */
  private void addOrder(Parts parts) {
    long turns =
        IntStream.range(1, times.length).filter(i -> events[0][i] != events[0][i - 1]).count();
    if (times.length < 2 * STRETCH_TIMES || turns < FEWEST_EVENTS) {
      return;
    }
    for (int first = 0; first < 2; first++) {
      parts.add(
          Parts.fingerprint(
              "order", events[first], censored[first], events[1 - first], censored[1 - first]),
          "two arms’ order of events");
    }
  }

  private static long rank(long bits) {
    return (bits ^ (bits >>> 32)) * GOLDEN_RATIO;
  }

  private static long[] sum(long[][] byArm) {
    return IntStream.range(0, byArm[0].length).mapToLong(i -> byArm[0][i] + byArm[1][i]).toArray();
  }
}
