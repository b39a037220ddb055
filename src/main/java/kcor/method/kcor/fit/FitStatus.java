package kcor.method.kcor.fit;

import java.util.Locale;
import kcor.model.Internal;

/** How a KCOR 7.6 fit ended. Under any status but {@link #OK}, θ falls back to 0. */
@Internal
public enum FitStatus {
  OK,
  /** No death in the anchor weeks, or under three weeks to fit or in their first run. */
  INSUFFICIENT_DATA,
  INSUFFICIENT_DEATHS,
  /** The hazard between two quiet windows was no higher than the baseline's. */
  NEGATIVE_OFFSET,
  AT_BOUND,
  /** The relative residuals are huge, as they are after a week without deaths. */
  BAD_FIT,
  NOT_CONVERGED;

  /** As the method's authors spell it, such as {@code negative_offset}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
