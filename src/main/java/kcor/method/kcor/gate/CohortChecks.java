package kcor.method.kcor.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import kcor.method.kcor.GateThresholds;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitOutcome;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.FitStatus;
import kcor.method.kcor.fit.HazardSeries;
import kcor.method.kcor.fit.Windows;
import kcor.method.kcor.numeric.Regression;
import kcor.model.CohortCounts;
import kcor.model.Internal;
import org.jspecify.annotations.Nullable;

/** The checks that can be made of one fitted cohort. Each fit picks those that apply to it. */
@Internal
public final class CohortChecks {
  private final String group;
  private final GateThresholds limits;
  private final HazardSeries series;
  private final FitOutcome outcome;
  private final Windows weeks;
  private final @Nullable CohortFit fit;
  private final @Nullable Regression trend;

  public CohortChecks(
      String group, GateThresholds limits, HazardSeries series, FitPlan plan, FitOutcome outcome) {
    this.group = group;
    this.limits = limits;
    this.series = series;
    this.outcome = outcome;
    weeks = plan.fittedWeeks(series.weeks());
    fit = outcome instanceof CohortFit fitted ? fitted : null;
    trend = fit == null ? null : trendOf(fit);
  }

  /** A Poisson regression of the fitted weeks' deaths on time, with offset {@code ln exposure}. */
  private static @Nullable Regression trendOf(CohortFit fit) {
    Windows weeks = fit.fittedWeeks();
    return Regression.poisson(
        weeks.map(fit.series().counts()::deaths), weeks.map(fit::exposure), weeks.scaledTimes());
  }

  /**
   * The cohort, with the checks that every fit needs and then the fit's own.
   *
   * @param allDeaths the same risk sets with deaths of every cause, which tell a loss from a death
   */
  public AssessedCohort assessed(CohortCounts allDeaths, List<Check> own, FitOutcome otherOrigin) {
    List<Check> checks = new ArrayList<>(fixedCohort(allDeaths));
    checks.add(failing(Measure.WINDOW_WEEKS, limits.minWindowWeeks()).seeing(weeks.weeks()));
    checks.add(
        failing(Measure.WINDOW_DEATHS, limits.minWindowDeaths())
            .seeing((double) weeks.deaths(series.counts())));
    checks.addAll(own);
    return new AssessedCohort(
        series, outcome, otherOrigin, trend == null ? null : Trend.of(trend), List.copyOf(checks));
  }

  private List<Check> fixedCohort(CohortCounts counts) {
    double joined = 0;
    double lost = 0;
    for (int t = 0; t < counts.weeks(); t++) {
      joined += Math.max(0, -counts.losses(t));
      lost += Math.max(0, counts.losses(t));
    }
    return List.of(
        failing(Measure.PEOPLE_JOINED, 0).seeing(joined),
        Check.pending(Measure.LOSS_SHARE, group, 0.0, limits.maxLossShare())
            .seeing(lost / counts.enrolled()));
  }

  /**
   * The checks of a curve fitted to the cumulative hazard: a shock, the error, the trend that is
   * left, and stability.
   *
   * @param refit fits the same series under a plan with other windows
   * @param horizon the week after enrollment at which estimates are read
   */
  public List<Check> ofCumulativeCurve(Function<FitPlan, FitOutcome> refit, int horizon) {
    List<Check> checks = new ArrayList<>();
    checks.add(shock(failing(Measure.SHOCK, limits.shockFactor())));
    checks.addAll(misfit());
    Check linearity = linearity(Measure.COHORT_TREND);
    checks.add(trend == null ? linearity : Trend.of(trend).judgedBy(linearity, limits.trendZ()));
    checks.addAll(new Stability(group, limits).checks(fit, refit, horizon));
    return checks;
  }

  public Check shockAsWarning() {
    return shock(Check.pending(Measure.SHOCK, group, limits.shockFactor(), null));
  }

  /** How much faster than the assumed ageing the hazard rose, where θ is negative. */
  public Check hazardRise() {
    Check pending = linearity(Measure.HAZARD_RISE);
    Double standardError = fit == null ? null : fit.thetaSe();
    if (fit == null || standardError == null) {
      return pending;
    }
    double range = series.cumulativeBefore(weeks.last()) - series.cumulativeBefore(weeks.first());
    double negative = Math.max(0, -fit.theta());
    return pending.seeing(
        StrictMath.expm1(negative * range),
        new Check.Condition(negative / standardError, limits.trendZ()));
  }

  /** Warns where the fit fell back to θ = 0. */
  public Check status() {
    Check pending = Check.pending(Measure.FIT_STATUS, group, 0.0, null);
    return fit == null ? pending : pending.seeing(fit.status() == FitStatus.OK ? 0 : 1);
  }

  /** A shock is sought within each window, never across a gap. */
  private Check shock(Check pending) {
    Spells spells = new Spells(pending, limits.shockZ());
    if (fit == null || trend == null) {
      return spells.check();
    }
    int[] fitted = weeks.toArray();
    for (int start = 0; start + Spells.WEEKS <= fitted.length; start++) {
      int first = fitted[start];
      int last = fitted[start + Spells.WEEKS - 1];
      if (last - first < Spells.WEEKS) {
        double expected = 0;
        for (int i = start; i < start + Spells.WEEKS; i++) {
          expected += trend.fitted(i);
        }
        double observed = series.counts().deathsBetween(first, last);
        double z = Math.abs(observed - expected) / Math.sqrt(expected);
        spells.add(fit.plan().enrollment().plus(first), observed / expected, z);
      }
    }
    return spells.check();
  }

  private List<Check> misfit() {
    Check absolute = Check.pending(Measure.RMSE, group, limits.rmseWarn(), limits.rmseFail());
    Check relative = failing(Measure.RMSE_SHARE_OF_RISE, limits.rmseRiseFail());
    if (fit == null) {
      return List.of(absolute, relative);
    }
    double rmse = fit.rmse();
    double rise = fit.series().cumulative(weeks.last()) - fit.series().cumulative(weeks.first());
    return List.of(absolute.seeing(rmse), relative.seeing(rmse / rise));
  }

  private Check linearity(Measure measure) {
    return Check.pending(measure, group, limits.linearityWarn(), limits.linearityFail());
  }

  private Check failing(Measure measure, double limit) {
    return Check.pending(measure, group, null, limit);
  }
}
