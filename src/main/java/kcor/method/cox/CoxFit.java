package kcor.method.cox;

import java.util.Optional;
import kcor.method.cox.Outcome.Reason;
import kcor.model.Interval;

/** The root of one weight's score, with what is needed to combine it with others. */
record CoxFit(WeightedScore score, double logRatio, Estimate estimate) {
  /** Limits beyond a millionfold come from one or two events that carry nearly all the weight. */
  private static final double WIDEST_LOG_LIMIT = StrictMath.log(1e6);

  /**
   * Fits one weight.
   *
   * @param robust whether there are sampling or propensity weights
   * @param criticalValue the standard normal quantile of the intervals
   */
  static Outcome<CoxFit> of(WeightedScore score, boolean robust, double criticalValue) {
    Optional<Reason> obstacle = score.obstacle();
    if (obstacle.isPresent()) {
      return new Outcome.Withheld<>(obstacle.get());
    }
    double logRatio = score.root();
    double information = score.at(logRatio).information();
    double resampledSe =
        Math.sqrt(score.resampledCovariance(logRatio, score, logRatio)) / information;
    double se = robust ? resampledSe : Math.sqrt(score.variance(logRatio)) / information;
    double z = robust ? -logRatio / se : score.logRank();
    double farthest = Math.abs(logRatio) + criticalValue * Math.max(se, resampledSe);
    if (!(se > 0 && farthest < WIDEST_LOG_LIMIT && Double.isFinite(z))) {
      return new Outcome.Withheld<>(Reason.TOO_LITTLE_INFORMATION);
    }
    Estimate estimate =
        new Estimate(
            Interval.aroundLog(logRatio, criticalValue * se),
            Interval.aroundLog(logRatio, criticalValue * resampledSe),
            robust ? null : se,
            resampledSe,
            z + 0.0); // Not −0.0.
    return new Outcome.Reported<>(new CoxFit(score, logRatio, estimate));
  }

  double resampledCovariance(CoxFit other) {
    return score.resampledCovariance(logRatio, other.score, other.logRatio);
  }

  double tieReduction() {
    return score.tieReduction(logRatio);
  }
}
