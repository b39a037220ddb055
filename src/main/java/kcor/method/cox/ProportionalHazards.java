package kcor.method.cox;

import java.util.OptionalDouble;

/**
 * The score test that the log hazard ratio does not move with {@code g = 1 − S}, at the ordinary
 * Cox estimate (Grambsch and Therneau 1994). With g centred on its mean under the information, the
 * statistic is {@code Σ g (d1 − p d)} and its variance {@code Σ g² p (1 − p) d}, or the resampled
 * variance under sampling weights.
 */
final class ProportionalHazards {
  private ProportionalHazards() {}

  /** The two-sided p-value; none without an ordinary estimate, or with one event time. */
  static OptionalDouble pValue(EventTimes times, boolean robust) {
    WeightedScore ordinary = new WeightedScore(times, times.weights(TimeWeight.CONSTANT));
    if (times.size() < 2 || ordinary.obstacle().isPresent()) {
      return OptionalDouble.empty();
    }
    double ratio = StrictMath.exp(ordinary.root());
    double centre = meanSurvival(times, ratio);
    double score = 0;
    double variance = 0;
    for (int k = 0; k < times.size(); k++) {
      double g = centre - times.survivalBefore(k);
      double p = times.expectedShare(k, ratio);
      score += g * (times.comparedEvents(k) - p * times.events(k));
      variance += g * g * (robust ? times.residualProduct(k, p, p) : p * (1 - p) * times.events(k));
    }
    return variance > 0
        ? OptionalDouble.of(StandardNormal.beyond(score / Math.sqrt(variance)))
        : OptionalDouble.empty();
  }

  private static double meanSurvival(EventTimes times, double ratio) {
    double sum = 0;
    double information = 0;
    for (int k = 0; k < times.size(); k++) {
      double p = times.expectedShare(k, ratio);
      double term = p * (1 - p) * times.events(k);
      sum += term * times.survivalBefore(k);
      information += term;
    }
    return sum / information;
  }
}
