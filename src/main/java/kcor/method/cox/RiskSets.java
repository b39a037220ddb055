package kcor.method.cox;

import java.util.Arrays;
import java.util.List;
import kcor.model.CohortCounts;
import org.jspecify.annotations.Nullable;

/**
 * Who is at risk and who has an event in each of two arms, at each distinct time. It is all that
 * the estimators see, so subjects and weekly counts share them. Whoever is censored at the time of
 * an event is at risk for it.
 */
public final class RiskSets {

  private final double[] times;
  private final double medianTime;
  private final List<ArmRisk> arms;
  private final @Nullable Timeline timeline;

  /** Empty, for its maker to fill. Weekly counts have no timeline. */
  RiskSets(double[] times, double medianTime, @Nullable Timeline timeline) {
    this.timeline = timeline;
    boolean samplingWeights = timeline != null && timeline.subjects().hasSamplingWeights();
    boolean delayedEntry = timeline != null && timeline.subjects().hasDelayedEntry();
    this.times = times;
    this.medianTime = medianTime;
    this.arms =
        List.of(
            ArmRisk.empty(times.length, samplingWeights, delayedEntry),
            ArmRisk.empty(times.length, samplingWeights, delayedEntry));
  }

  static RiskSets of(Subjects subjects) {
    return new Timeline(subjects).riskSets();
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
    RiskSets sets = new RiskSets(weeks, 1, null);
    for (int i = 0; i < weeks.length; i++) {
      sets.arm(0).subjects().set(i, denominator, firstWeek + i);
      sets.arm(1).subjects().set(i, numerator, firstWeek + i);
    }
    return sets;
  }

  double medianTime() {
    return medianTime;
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

  boolean hasDelayedEntry() {
    return timeline != null && timeline.subjects().hasDelayedEntry();
  }

  /** The rows, where sampling weights and delayed entry together make variances need them. */
  @Nullable Timeline weightedLateEntries() {
    return hasDelayedEntry() && hasSamplingWeights() ? timeline : null;
  }

  /** The index of the last time up to and including this one, or −1. */
  int lastUpTo(double time) {
    int found = Arrays.binarySearch(times, time + Timeline.slack(time, medianTime));
    return found >= 0 ? found : -found - 2;
  }

  /** The index of the first time that is not before this one, or {@link #size}. */
  int firstFrom(double time) {
    int found = Arrays.binarySearch(times, time - Timeline.slack(time, medianTime));
    return found >= 0 ? found : -found - 1;
  }

  /** Whether anybody in the arm is followed until this time, or later. */
  boolean follows(int arm, double time) {
    return firstFrom(time) <= arm(arm).subjects().lastAtRisk();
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
