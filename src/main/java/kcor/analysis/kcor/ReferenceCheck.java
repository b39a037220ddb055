package kcor.analysis.kcor;

import kcor.model.Internal;
import kcor.model.Interval;
import kcor.model.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A negative control in time: whether the anchor weeks and the quiet window, in neither of which an
 * effect is supposed to act, give the pair the same ratio. It withholds nothing.
 *
 * @param levelShift the window's period ratio over the anchor's; null where either is missing
 */
@Internal
public record ReferenceCheck(@Nullable Interval levelShift) {
  /** It fails when the interval excludes 1 and the estimate is further from 1 than this. */
  public static final double TOLERANCE = 0.1;

  /** Not evaluated without an interval. */
  public Verdict verdict() {
    if (levelShift == null || !levelShift.hasLimits()) {
      return Verdict.NOT_EVALUATED;
    }
    boolean far = levelShift.estimate() > 1 + TOLERANCE || levelShift.estimate() < 1 - TOLERANCE;
    return far && levelShift.excludes(1) ? Verdict.FAIL : Verdict.PASS;
  }
}
