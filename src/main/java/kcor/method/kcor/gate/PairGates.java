package kcor.method.kcor.gate;

import kcor.method.kcor.GateThresholds;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.Window;
import kcor.method.kcor.numeric.Regression;
import org.jspecify.annotations.Nullable;

/** The drift and time-axis gates, which judge two fitted cohorts together. */
public final class PairGates {
  private final AssessedCohort numerator;
  private final AssessedCohort denominator;
  private final GateThresholds limits;
  private final @Nullable Trend trend;

  public PairGates(AssessedCohort numerator, AssessedCohort denominator, GateThresholds limits) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.limits = limits;
    trend =
        numerator.outcome() instanceof CohortFit top
                && denominator.outcome() instanceof CohortFit bottom
            ? trendOf(top, bottom)
            : null;
  }

  public @Nullable Trend trend() {
    return trend;
  }

  public Check drift() {
    Check pending = Check.pending(Measure.PAIR_TREND, null, null, limits.driftFail());
    return trend == null ? pending : trend.judgedBy(pending, limits.trendZ());
  }

  /**
   * Not evaluated unless the anchored estimate exists under both origins, so a comparison that
   * passes this gate has both estimands.
   */
  public Check timeAxis(int anchor, int horizon) {
    Check pending =
        Check.pending(Measure.ORIGIN_SHIFT, null, limits.timeAxisWarn(), limits.timeAxisFail());
    double moved =
        growthChange(numerator, anchor, horizon) / growthChange(denominator, anchor, horizon);
    return pending.seeing(Math.abs(moved - 1));
  }

  /** The factor by which the other origin changes H0(horizon)/H0(anchor); NaN if there is none. */
  private static double growthChange(AssessedCohort cohort, int anchor, int horizon) {
    if (anchor <= horizon
        && horizon < cohort.series().weeks()
        && cohort.outcome() instanceof CohortFit own
        && cohort.otherOrigin() instanceof CohortFit other) {
      return (other.normalized(horizon) / other.normalized(anchor))
          / (own.normalized(horizon) / own.normalized(anchor));
    }
    return Double.NaN;
  }

  /**
   * A binomial regression on time of the numerator's share of the pair's deaths, with offset {@code
   * ln(E_numerator/E_denominator)}, over the window's weeks that both series reach.
   */
  private static @Nullable Trend trendOf(CohortFit top, CohortFit bottom) {
    Window window = top.window().within(0, bottom.window().last());
    double[] topDeaths = new double[window.weeks()];
    double[] pairDeaths = new double[topDeaths.length];
    double[] odds = new double[topDeaths.length];
    for (int i = 0; i < odds.length; i++) {
      int t = window.first() + i;
      topDeaths[i] = top.series().counts().deaths(t);
      pairDeaths[i] = topDeaths[i] + bottom.series().counts().deaths(t);
      odds[i] = top.exposure(t) / bottom.exposure(t);
    }
    Regression regression =
        Regression.binomial(topDeaths, pairDeaths, odds, Regression.evenlySpaced(odds.length));
    return regression == null ? null : Trend.of(regression);
  }
}
