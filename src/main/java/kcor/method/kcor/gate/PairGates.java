package kcor.method.kcor.gate;

import java.util.List;
import kcor.method.kcor.FitFeature;
import kcor.method.kcor.GateThresholds;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.Windows;
import kcor.method.kcor.numeric.Regression;
import kcor.model.CohortCounts;
import kcor.model.Verdict;
import kcor.model.WeekRange;
import org.jspecify.annotations.Nullable;

/** The drift and time-axis gates, which judge two fitted cohorts together. */
public final class PairGates {
  private final AssessedCohort numerator;
  private final AssessedCohort denominator;
  private final GateThresholds limits;
  private final @Nullable Trend trend;
  private final @Nullable Step step;

  public PairGates(AssessedCohort numerator, AssessedCohort denominator, GateThresholds limits) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.limits = limits;
    if (numerator.outcome() instanceof CohortFit top
        && denominator.outcome() instanceof CohortFit bottom) {
      Windows weeks = top.fittedWeeks().within(0, bottom.fittedWeeks().last());
      Regression regression = trendOf(top, bottom, weeks);
      boolean seeksStep = top.plan().fit().has(FitFeature.DRIFT_AS_STEP);
      trend = regression == null ? null : Trend.of(regression);
      step =
          regression == null || !seeksStep
              ? null
              : Step.clearest(
                  regression,
                  weeks.map(top.series().counts()::deaths),
                  weeks,
                  top.plan().enrollment());
    } else {
      trend = null;
      step = null;
    }
  }

  public @Nullable Trend trend() {
    return trend;
  }

  /** Null where it could not be estimated, and under a fit that does not look for one. */
  public @Nullable Step step() {
    return step;
  }

  /** The drift gate of a fit that leaves no trend to find. */
  public Check driftAsStep() {
    Check pending = Check.pending(Measure.PAIR_STEP, null, null, limits.stepFail());
    if (step == null) {
      return pending;
    }
    Check check =
        pending.seeing(
            StrictMath.expm1(step.size()), new Check.Condition(step.z(), limits.stepZ()));
    return check.verdict() == Verdict.FAIL
        ? check.naming(List.of(new WeekRange(step.week(), step.week())))
        : check;
  }

  public Check drift() {
    Check pending = Check.pending(Measure.PAIR_TREND, null, null, limits.driftFail());
    return trend == null ? pending : trend.judgedBy(pending, limits.trendZ());
  }

  /**
   * Not evaluated unless the anchored estimate exists under both origins, so a comparison that
   * passes this gate has the plain and the anchored ratio.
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
  private static @Nullable Regression trendOf(CohortFit top, CohortFit bottom, Windows weeks) {
    CohortCounts topCounts = top.series().counts();
    CohortCounts bottomCounts = bottom.series().counts();
    return Regression.binomial(
        weeks.map(topCounts::deaths),
        weeks.map(t -> topCounts.deaths(t) + bottomCounts.deaths(t)),
        weeks.map(t -> top.exposure(t) / bottom.exposure(t)),
        weeks.scaledTimes());
  }
}
