package kcor.method.cox;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The score test that the log hazard ratio does not move with {@code g = 1 − S}, at the ordinary
 * Cox estimate (Grambsch and Therneau 1994). With g centred on its mean under the information, the
 * statistic is {@code Σ g (d1 − p d)} and its variance {@code Σ g² p (1 − p) d}, or the resampled
 * variance under sampling weights. S is that of all strata together, so that g is one function of
 * time.
 */
final class ProportionalHazards {
  private ProportionalHazards() {}

  /** The two-sided p-value; null without an ordinary estimate, or unless g varies. */
  static @Nullable Double pValue(
      List<EventTimes> strata, PooledCurves whole, Ties ties, boolean robust) {
    WeightedScore ordinary = new WeightedScore(strata, TimeWeight.CONSTANT, ties);
    List<EventTimes> used = strata.stream().filter(times -> times.size() > 0).toList();
    double first = used.stream().mapToDouble(times -> times.time(0)).min().orElse(0);
    double last = used.stream().mapToDouble(times -> times.time(times.size() - 1)).max().orElse(0);
    if (first == last || ordinary.obstacle().isPresent() || whole.endsBefore(last, false)) {
      return null;
    }
    double ratio = StrictMath.exp(ordinary.root());
    List<double[]> survival = used.stream().map(times -> times.survivalBeforeIn(whole)).toList();
    double centre = meanSurvival(used, survival, ratio, ties);
    double score = 0;
    double variance = 0;
    for (int s = 0; s < used.size(); s++) {
      EventTimes times = used.get(s);
      for (int k = 0; k < times.size(); k++) {
        double g = centre - survival.get(s)[k];
        Share share = times.share(k, ratio, ties);
        double p = share.mean();
        score += g * (times.comparedEvents(k) - p * times.events(k));
        variance +=
            g * g * (robust ? times.residualProduct(k, p, p) : share.variance() * times.events(k));
      }
    }
    return variance > 0 ? StandardNormal.beyond(score / Math.sqrt(variance)) : null;
  }

  private static double meanSurvival(
      List<EventTimes> strata, List<double[]> survival, double ratio, Ties ties) {
    double sum = 0;
    double information = 0;
    for (int s = 0; s < strata.size(); s++) {
      EventTimes times = strata.get(s);
      for (int k = 0; k < times.size(); k++) {
        double term = times.share(k, ratio, ties).variance() * times.events(k);
        sum += term * survival.get(s)[k];
        information += term;
      }
    }
    return sum / information;
  }
}
