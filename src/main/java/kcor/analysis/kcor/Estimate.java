package kcor.analysis.kcor;

import java.util.List;
import kcor.model.Interval;
import kcor.model.IsoWeek;

/**
 * One estimand of a reported comparison.
 *
 * @param interval at the horizon, by the refitting bootstrap; without limits when more than 5% of
 *     the replicates failed
 * @param delta at the horizon, by the delta method with θ held fixed: a secondary figure
 * @param failedReplicates those that gave no estimate at the horizon
 * @param raw the same ratio at the horizon before normalization: a diagnostic
 * @param curve each week in which the ratio exists, from the skip to the end of the shorter series
 */
public record Estimate(
    Interval interval, Interval delta, int failedReplicates, double raw, List<Point> curve) {
  /** A week of the curve, with its pointwise bootstrap limits and its value unnormalized. */
  public record Point(IsoWeek week, Interval interval, double raw) {}
}
