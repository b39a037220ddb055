package kcor.method.cox;

import java.util.List;
import java.util.Optional;
import kcor.method.cox.Outcome.Reason;

/**
 * The score of a weighted partial likelihood (Lin 1991; Sasieni 1993), summed over strata. At each
 * event time {@code T = Y0 + e^β Y1}, and with Breslow's ties {@code p = e^β Y1 / T}.
 */
final class WeightedScore {
  private static final double LONGEST_STEP = 2;
  private static final int MOST_STEPS = 100;

  /** Newton's method squares the error, so a step this short leaves none that a double can hold. */
  private static final double LAST_STEP = 1e-8;

  private final List<EventTimes> strata;
  private final double[][] weights;
  private final Ties ties;

  /** {@code U = Σ w (d1 − p d)} and {@code I = Σ w p (1 − p) d} at one value of β. */
  record Slope(double score, double information) {}

  /**
   * The weights are scaled to a largest value of 1 in all the strata, which changes no estimate.
   */
  WeightedScore(List<EventTimes> strata, TimeWeight weight, Ties ties) {
    this.strata = strata;
    this.ties = ties;
    weights = strata.stream().map(times -> times.weights(weight)).toArray(double[][]::new);
    double largest = 0;
    for (double[] values : weights) {
      for (double value : values) {
        largest = Math.max(largest, value);
      }
    }
    for (double[] values : weights) {
      for (int k = 0; k < values.length && largest > 0; k++) {
        values[k] /= largest;
      }
    }
  }

  /** Why the score has no root, if it has none. It has one when each arm has a weighted event. */
  Optional<Reason> obstacle() {
    boolean inReference = false;
    boolean inCompared = false;
    boolean anyTime = false;
    for (int s = 0; s < weights.length; s++) {
      for (int k = 0; k < weights[s].length; k++) {
        anyTime = true;
        inReference |= weights[s][k] * strata.get(s).referenceEvents(k) > 0;
        inCompared |= weights[s][k] * strata.get(s).comparedEvents(k) > 0;
        if (inReference && inCompared) {
          return Optional.empty();
        }
      }
    }
    boolean zeroThroughout = anyTime && !inReference && !inCompared;
    return Optional.of(zeroThroughout ? Reason.ZERO_WEIGHT : Reason.NO_EVENTS_IN_ARM);
  }

  Slope at(double logRatio) {
    return at(logRatio, ties);
  }

  private Slope at(double logRatio, Ties handling) {
    double ratio = StrictMath.exp(logRatio);
    double score = 0;
    double information = 0;
    for (int s = 0; s < weights.length; s++) {
      EventTimes times = strata.get(s);
      double[] w = weights[s];
      for (int k = 0; k < w.length; k++) {
        Share share = times.share(k, ratio, handling);
        double p = share.mean();
        score += w[k] * (times.comparedEvents(k) * (1 - p) - times.referenceEvents(k) * p);
        information += w[k] * share.variance() * times.events(k);
      }
    }
    return new Slope(score, information);
  }

  /** The weighted log-rank statistic, which is the same under either handling of ties. */
  double logRank() {
    return -at(0, Ties.BRESLOW).score() / Math.sqrt(variance(0, Ties.BRESLOW, true));
  }

  /** The root, by Newton's method inside a bracket, since the score falls as β rises. */
  double root() {
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    double logRatio = 0;
    for (int i = 0; i < MOST_STEPS; i++) {
      Slope slope = at(logRatio);
      double step = slope.score() / slope.information();
      if (!(Math.abs(step) > LAST_STEP)) {
        return logRatio + step;
      }
      below = step > 0 ? logRatio : below;
      above = step < 0 ? logRatio : above;
      double next = logRatio + Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step));
      logRatio = next > below && next < above ? next : (below + above) / 2;
    }
    return logRatio;
  }

  /** {@code V = Σ w² p (1 − p) d}, with the tie factor under Breslow's ties. */
  double variance(double logRatio) {
    return variance(logRatio, ties, ties == Ties.BRESLOW);
  }

  /** The share of the variance that the tie factor takes off. */
  double tieReduction(double logRatio) {
    return ties == Ties.BRESLOW ? 1 - variance(logRatio) / variance(logRatio, ties, false) : 0;
  }

  /**
   * The tie factor is {@code 1 − (d − 1) / max(T − 1, 1)} (Fleming and Harrington 1991). Away from
   * β = 0 it can be negative where nearly everybody has the event; it is then 0.
   */
  private double variance(double logRatio, Ties handling, boolean withTieFactor) {
    double ratio = StrictMath.exp(logRatio);
    double sum = 0;
    for (int s = 0; s < weights.length; s++) {
      EventTimes times = strata.get(s);
      double[] w = weights[s];
      for (int k = 0; k < w.length; k++) {
        double events = times.events(k);
        double factor =
            events == 1 || !withTieFactor
                ? 1
                : Math.max(0, 1 - (events - 1) / Math.max(times.totalRisk(k, ratio) - 1, 1));
        sum += w[k] * w[k] * times.share(k, ratio, handling).variance() * events * factor;
      }
    }
    return sum;
  }

  /**
   * The covariance, given the data, of this score and another when each event's term {@code case
   * weight × w × (arm − p)} is multiplied by its own standard normal (Dobler, Beyersmann and Pauly
   * 2017). It is a sum, so it needs no draws.
   */
  double resampledCovariance(double logRatio, WeightedScore other, double otherLogRatio) {
    double ratio = StrictMath.exp(logRatio);
    double otherRatio = StrictMath.exp(otherLogRatio);
    double sum = 0;
    for (int s = 0; s < weights.length; s++) {
      EventTimes times = strata.get(s);
      for (int k = 0; k < times.size(); k++) {
        double p = times.share(k, ratio, ties).mean();
        double q = otherRatio == ratio ? p : times.share(k, otherRatio, ties).mean();
        sum += weights[s][k] * other.weights[s][k] * times.residualProduct(k, p, q);
      }
    }
    return sum;
  }
}
