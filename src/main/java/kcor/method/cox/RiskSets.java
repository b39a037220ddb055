package kcor.method.cox;

import java.util.Arrays;
import java.util.List;
import kcor.model.CohortCounts;

/**
 * Who is at risk and who has an event in each of two arms, at each distinct time. It is all that
 * the estimators see, so subjects and weekly counts share them. Whoever is censored at the time of
 * an event is at risk for it.
 */
public final class RiskSets {
  /** Times this close, relative to themselves or to the median time, differ only by rounding. */
  private static final double ROUNDING = 1e-9;

  private final double[] times;
  private final double medianTime;
  private final List<ArmRisk> arms;

  private RiskSets(double[] times, double medianTime, boolean samplingWeights) {
    this.times = times;
    this.medianTime = medianTime;
    this.arms =
        List.of(
            ArmRisk.empty(times.length, samplingWeights),
            ArmRisk.empty(times.length, samplingWeights));
  }

  /** One sort and two passes. */
  static RiskSets of(Subjects subjects) {
    TimeOrder order = new TimeOrder(subjects);
    double medianTime = order.time(subjects.rows() / 2);
    double[] distinct = new double[subjects.rows()];
    int[] timeIndex = new int[subjects.rows()];
    int size = 0;
    for (int rank = 0; rank < timeIndex.length; rank++) {
      double time = order.time(rank);
      if (size == 0 || time - distinct[size - 1] > slack(time, medianTime)) {
        distinct[size++] = time;
      }
      timeIndex[rank] = size - 1;
    }
    RiskSets sets =
        new RiskSets(Arrays.copyOf(distinct, size), medianTime, subjects.hasSamplingWeights());
    for (int rank = 0; rank < timeIndex.length; rank++) {
      int row = order.row(rank);
      sets.arm(subjects.arm(row))
          .addExit(
              timeIndex[rank],
              subjects.frequency(row),
              subjects.samplingWeight(row),
              subjects.hasEvent(row));
    }
    sets.arms.forEach(ArmRisk::accumulate);
    return sets;
  }

  /**
   * A pair of cohorts in the weeks from one to another, both included, as far as the counts reach.
   * The deaths of week t are tied at time t, and the denominator is the reference arm.
   */
  public static RiskSets ofWeeks(
      CohortCounts numerator, CohortCounts denominator, int firstWeek, int lastWeek) {
    int end = Math.min(lastWeek + 1, Math.min(numerator.weeks(), denominator.weeks()));
    double[] weeks = new double[Math.max(0, end - firstWeek)];
    Arrays.setAll(weeks, i -> firstWeek + i);
    RiskSets sets = new RiskSets(weeks, 1, false);
    for (int i = 0; i < weeks.length; i++) {
      sets.arm(0).subjects().set(i, denominator, firstWeek + i);
      sets.arm(1).subjects().set(i, numerator, firstWeek + i);
    }
    return sets;
  }

  private static double slack(double time, double medianTime) {
    return ROUNDING * Math.max(time, medianTime);
  }

  int size() {
    return times.length;
  }

  double time(int i) {
    return times[i];
  }

  ArmRisk arm(int arm) {
    return arms.get(arm);
  }

  boolean hasSamplingWeights() {
    return arm(0).hasSamplingWeights();
  }

  /** The index of the last time up to and including this one, or −1. */
  int lastUpTo(double time) {
    int found = Arrays.binarySearch(times, time + slack(time, medianTime));
    return found >= 0 ? found : -found - 2;
  }

  /** The index of the first time that is not before this one, or {@link #size}. */
  int firstFrom(double time) {
    int found = Arrays.binarySearch(times, time - slack(time, medianTime));
    return found >= 0 ? found : -found - 1;
  }

  /** Whether anybody in the arm is followed until this time. */
  boolean follows(int arm, double time) {
    return arm(arm).subjects().atRisk(firstFrom(time)) > 0;
  }

  boolean followsBoth(double time) {
    return follows(0, time) && follows(1, time);
  }

  /** The last time at which anybody in the arm is at risk; 0 for an arm of nobody. */
  double followUp(int arm) {
    int last = arm(arm).subjects().lastAtRisk();
    return last < 0 ? 0 : times[last];
  }
}
