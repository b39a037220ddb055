package kcor.method.cox;

import java.util.Objects;
import kcor.model.CohortCounts;
import org.jspecify.annotations.Nullable;

/** One measure of an arm at each distinct time: how much of it is at risk, and has an event. */
final class RiskColumn {
  private final double[] atRisk;
  private final double[] events;

  private final double @Nullable [] entries;

  RiskColumn(int times, boolean delayedEntry) {
    entries = delayedEntry ? new double[times] : null;
    atRisk = new double[times + 1];
    events = new double[times];
  }

  void set(int i, CohortCounts counts, int week) {
    atRisk[i] = (double) counts.atRisk(week);
    events[i] = (double) counts.deaths(week);
  }

  /** Notes a subject whose follow-up ends at time i. {@link #accumulate} must follow the last. */
  void addExit(int i, double amount, boolean event) {
    atRisk[i] += amount;
    events[i] += event ? amount : 0;
  }

  /** Notes a subject who is at risk only after time i. */
  void addEntry(int i, double amount) {
    Objects.requireNonNull(entries)[i] += amount;
  }

  /** Sums from the last time back, so that the small risk sets at the end carry no rounding. */
  void accumulate() {
    for (int i = events.length - 1; i >= 0; i--) {
      atRisk[i] += atRisk[i + 1] - entries(i);
    }
  }

  /** The same for weights. Where the head count has nobody left, neither has rounding. */
  void accumulateLike(RiskColumn heads) {
    for (int i = events.length - 1; i >= 0; i--) {
      boolean allEvents = heads.atRisk(i) == heads.events(i);
      atRisk[i] = allEvents ? events[i] : atRisk[i] + Math.max(0, atRisk[i + 1] - entries(i));
    }
  }

  /** Those who enter at time i, and so are at risk from the next. */
  double entries(int i) {
    return entries == null ? 0 : entries[i];
  }

  /**
   * Those who entered before time i and are followed until then or later; zero for the index after
   * the last time.
   */
  double atRisk(int i) {
    return atRisk[i];
  }

  double events(int i) {
    return events[i];
  }

  /** Weekly counts may gain people, which is no censoring. */
  double censored(int i) {
    return Math.max(0, atRisk[i] - events[i] - atRisk[i + 1] + entries(i));
  }

  double totalEvents() {
    double sum = 0;
    for (double each : events) {
      sum += each;
    }
    return sum;
  }

  /** The last index with anybody at risk, or −1. */
  int lastAtRisk() {
    int i = events.length - 1;
    while (i >= 0 && atRisk[i] == 0) {
      i--;
    }
    return i;
  }
}
