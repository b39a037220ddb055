package kcor.method.cox;

import kcor.model.Interval;
import org.jspecify.annotations.Nullable;

/**
 * One weight's hazard ratio of arm 1 to arm 0, and its test.
 *
 * @param hazardRatio with limits from {@code se}, or from {@code resampledSe} where that is null
 * @param resampled the same ratio with limits from {@code resampledSe}
 * @param se the asymptotic standard error of the log ratio; null under sampling or propensity
 *     weights, where it would be too small
 * @param z positive when arm 1 fares better: the weighted log-rank statistic or, where {@code se}
 *     is null, minus the log ratio over {@code resampledSe}
 */
public record Estimate(
    Interval hazardRatio, Interval resampled, @Nullable Double se, double resampledSe, double z) {

  /** Against the alternative that arm 1 has the lower hazard. */
  public double pOneSided() {
    return StandardNormal.above(z);
  }

  public double pTwoSided() {
    return StandardNormal.beyond(z);
  }
}
