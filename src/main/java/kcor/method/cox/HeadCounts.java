package kcor.method.cox;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** Subjects and events in each arm of each stratum. A subject with several rows counts once. */
final class HeadCounts {
  private final long[] subjects;
  private final long[] events;

  HeadCounts(Subjects rows, int strata, IntUnaryOperator stratumOfRow) {
    subjects = new long[2 * strata];
    events = new long[2 * strata];
    for (int row = 0; row < rows.rows(); row++) {
      int cell = 2 * stratumOfRow.applyAsInt(row) + rows.arm(row);
      subjects[cell] += Math.round(rows.people(row));
      events[cell] += rows.hasEvent(row) ? Math.round(rows.frequency(row)) : 0;
    }
  }

  List<Long> subjects(int stratum) {
    return List.of(subjects[2 * stratum], subjects[2 * stratum + 1]);
  }

  List<Long> events(int stratum) {
    return List.of(events[2 * stratum], events[2 * stratum + 1]);
  }

  boolean hasBothArms(int stratum) {
    return subjects[2 * stratum] > 0 && subjects[2 * stratum + 1] > 0;
  }

  /** In the arm with fewer, over the strata that have both arms. */
  long fewestEvents() {
    long[] sums = new long[2];
    for (int cell = 0; cell < events.length; cell++) {
      sums[cell % 2] += hasBothArms(cell / 2) ? events[cell] : 0;
    }
    return Math.min(sums[0], sums[1]);
  }
}
