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
 * @param withheldFor why it is withheld whatever its own gates say; null for no such reason
 * @param comparison for an age shift, its pair is the two bands' first years
 */
public record NegativeControl(
    Kind kind,
    @Nullable String within,
    Estimand judgedOn,
    Comparison comparison,
    @Nullable Reason withheldFor) {
  /** A control fails when its interval excludes 1 and its estimate is further away than this. */
  public static final double TOLERANCE = 0.1;

  /** Each is named as its protocol key is. */
  public enum Kind {
    AGE_SHIFT,
    RANDOM_SPLIT,
    CONTROL_OUTCOME
  }

  /** What a control's ratios would give away. */
  public enum Reason {
    /** A ratio that the primary analysis withheld: a control outcome can be nearly all deaths. */
    PRIMARY_WITHHELD,
    /** A number of deaths below the protocol's minimum cell count. */
    SMALL_COUNT
  }

  /** Whether it would be shown with the gates enforced. */
  public boolean isReported() {
    return comparison.passesGates() && withheldFor == null;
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
