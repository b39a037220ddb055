package kcor.analysis.controls;

import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Estimate;
import kcor.method.kcor.Estimand;
import kcor.model.Interval;
import kcor.model.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A comparison in which no difference is expected.
 *
 * @param within what its two sides share: an age shift's group, or a random split's; null for a
 *     control outcome, whose sides are the protocol's groups
 * @param primaryWithheld whether this is a control outcome of a pair that the primary analysis
 *     withheld
 * @param comparison for an age shift, its pair is the two bands' first years
 */
public record NegativeControl(
    Kind kind,
    @Nullable String within,
    Estimand judgedOn,
    Comparison comparison,
    boolean primaryWithheld) {
  /** A control fails when its interval excludes 1 and its estimate is further away than this. */
  public static final double TOLERANCE = 0.1;

  /** Each is named as its protocol key is. */
  public enum Kind {
    AGE_SHIFT,
    RANDOM_SPLIT,
    CONTROL_OUTCOME
  }

  /** Whether the gates let it through, its primary comparison's included. */
  public boolean isReported() {
    return comparison.passesGates() && !primaryWithheld;
  }

  /** Null when it is withheld. */
  public @Nullable Interval interval(Estimand estimand) {
    Estimate estimate =
        comparison instanceof Comparison.Reported reported ? reported.estimate(estimand) : null;
    return estimate == null ? null : estimate.interval();
  }

  /** Not evaluated when it is withheld, or has no interval. */
  public Verdict verdict() {
    Interval interval = interval(judgedOn);
    if (interval == null || !interval.hasLimits()) {
      return Verdict.NOT_EVALUATED;
    }
    boolean far = Math.abs(interval.estimate() - 1) > TOLERANCE;
    return far && interval.excludes(1) ? Verdict.FAIL : Verdict.PASS;
  }
}
