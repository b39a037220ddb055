package kcor.method.kcor.interval;

import kcor.model.CohortCounts;
import kcor.model.Internal;
import kcor.model.Interval;
import org.jspecify.annotations.Nullable;

/** The share of a cohort who die, by Kaplan and Meier's product over its weeks. */
@Internal
public final class Risk {
  private Risk() {}

  /**
   * The risk from enrollment through week t, with Greenwood's interval on the log-log scale. A risk
   * of 0 or 1 has no limits.
   *
   * @return null where nobody was followed that far, unless everybody died
   */
  public static @Nullable Interval through(int t, CohortCounts counts, double criticalValue) {
    double survival = 1;
    double greenwood = 0;
    for (int week = 0; week <= t && survival > 0; week++) {
      if (week >= counts.weeks() || counts.atRisk(week) == 0) {
        return null;
      }
      double atRisk = counts.atRisk(week);
      survival *= 1 - counts.deaths(week) / atRisk;
      greenwood += counts.deaths(week) / (atRisk * (atRisk - counts.deaths(week)));
    }
    if (survival == 0 || survival == 1) {
      return Interval.withoutLimits(1 - survival);
    }
    double cumulative = -StrictMath.log(survival);
    double spread = StrictMath.exp(criticalValue * Math.sqrt(greenwood) / cumulative);
    return Interval.of(
        1 - survival,
        -StrictMath.expm1(-cumulative / spread),
        -StrictMath.expm1(-cumulative * spread));
  }
}
