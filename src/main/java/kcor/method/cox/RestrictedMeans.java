package kcor.method.cox;

import java.util.List;
import kcor.method.cox.Outcome.Reason;
import kcor.model.Interval;

/**
 * Restricted mean survival: the area under each Kaplan–Meier curve from 0 to a horizon (Royston and
 * Parmar 2013).
 *
 * @param arms arm 0, then arm 1
 * @param difference arm 1 less arm 0, so positive when arm 1 fares better
 */
public record RestrictedMeans(List<Mean> arms, Mean difference) {
  /** A time with normal limits, and its standard error. */
  public record Mean(Interval interval, double se) {}

  public RestrictedMeans {
    arms = List.copyOf(arms);
  }

  static Outcome<RestrictedMeans> of(RiskSets sets, double horizon, double criticalValue) {
    if (!sets.followsBoth(horizon)) {
      return new Outcome.Withheld<>(Reason.PAST_FOLLOW_UP);
    }
    KaplanMeier zero = new KaplanMeier(sets, 0);
    KaplanMeier one = new KaplanMeier(sets, 1);
    if (!zero.isKnownAt(horizon) || !one.isKnownAt(horizon)) {
      return new Outcome.Withheld<>(Reason.EMPTY_RISK_SET);
    }
    KaplanMeier.Area reference = zero.area(horizon);
    KaplanMeier.Area compared = one.area(horizon);
    double variance = reference.variance() + compared.variance();
    if (variance == 0) {
      return new Outcome.Withheld<>(Reason.TOO_LITTLE_INFORMATION);
    }
    return new Outcome.Reported<>(
        new RestrictedMeans(
            List.of(
                mean(reference.value(), reference.variance(), criticalValue),
                mean(compared.value(), compared.variance(), criticalValue)),
            mean(compared.value() - reference.value(), variance, criticalValue)));
  }

  private static Mean mean(double value, double variance, double criticalValue) {
    double se = Math.sqrt(variance);
    return new Mean(Interval.of(value, value - criticalValue * se, value + criticalValue * se), se);
  }

  /** Of no difference. */
  public double pTwoSided() {
    return StandardNormal.beyond(difference.interval().estimate() / difference.se());
  }
}
