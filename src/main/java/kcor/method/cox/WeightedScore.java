package kcor.method.cox;

import java.util.Optional;
import kcor.method.cox.Outcome.Reason;

/**
 * The score of a weighted partial likelihood with Breslow's ties (Lin 1991; Sasieni 1993). At each
 * event time {@code T = Y0 + e^β Y1} and {@code p = e^β Y1 / T}.
 */
final class WeightedScore {
  private static final double LONGEST_STEP = 2;
  private static final int MOST_STEPS = 100;

  /** Newton's method squares the error, so a step this short leaves none that a double can hold. */
  private static final double LAST_STEP = 1e-8;

  private final EventTimes times;
  private final double[] weights;

  /** {@code U = Σ w (d1 − p d)} and {@code I = Σ w p (1 − p) d} at one value of β. */
  record Slope(double score, double information) {}

  WeightedScore(EventTimes times, double[] weights) {
    this.times = times;
    this.weights = weights;
  }

  /** Why the score has no root, if it has none. It has one when each arm has a weighted event. */
  Optional<Reason> obstacle() {
    boolean inReference = false;
    boolean inCompared = false;
    for (int k = 0; k < weights.length && !(inReference && inCompared); k++) {
      inReference |= weights[k] * times.referenceEvents(k) > 0;
      inCompared |= weights[k] * times.comparedEvents(k) > 0;
    }
    if (inReference && inCompared) {
      return Optional.empty();
    }
    boolean zeroThroughout = weights.length > 0 && !inReference && !inCompared;
    return Optional.of(zeroThroughout ? Reason.ZERO_WEIGHT : Reason.NO_EVENTS_IN_ARM);
  }

  Slope at(double logRatio) {
    double ratio = StrictMath.exp(logRatio);
    double score = 0;
    double information = 0;
    for (int k = 0; k < weights.length; k++) {
      double p = times.expectedShare(k, ratio);
      score += weights[k] * (times.comparedEvents(k) * (1 - p) - times.referenceEvents(k) * p);
      information += weights[k] * p * (1 - p) * times.events(k);
    }
    return new Slope(score, information);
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

  /**
   * {@code V = Σ w² p (1 − p) d (1 − (d − 1) / max(T − 1, 1))} (Fleming and Harrington 1991). Away
   * from β = 0 the last factor can be negative where nearly everybody has the event; it is then 0.
   */
  double variance(double logRatio) {
    double ratio = StrictMath.exp(logRatio);
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      double total = times.referenceAtRisk(k) + ratio * times.comparedAtRisk(k);
      double p = times.expectedShare(k, ratio);
      double events = times.events(k);
      double ties = events == 1 ? 1 : Math.max(0, 1 - (events - 1) / Math.max(total - 1, 1));
      sum += weights[k] * weights[k] * p * (1 - p) * events * ties;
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
    for (int k = 0; k < weights.length; k++) {
      double p = times.expectedShare(k, ratio);
      double q = times.expectedShare(k, otherRatio);
      sum += weights[k] * other.weights[k] * times.residualProduct(k, p, q);
    }
    return sum;
  }
}
