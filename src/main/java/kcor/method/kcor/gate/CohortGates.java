package kcor.method.kcor.gate;

import java.util.ArrayList;
import java.util.List;
import kcor.method.kcor.GateThresholds;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitOutcome;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.Fitter;
import kcor.method.kcor.fit.HazardSeries;
import kcor.method.kcor.fit.Window;
import kcor.method.kcor.numeric.Regression;
import kcor.model.CohortCounts;
import org.jspecify.annotations.Nullable;

/** The gates that judge one cohort: fixedCohort, quietWindow, linearity and stability. */
public final class CohortGates {
  private final String group;
  private final GateThresholds limits;

  public CohortGates(String group, GateThresholds limits) {
    this.group = group;
    this.limits = limits;
  }

  /**
   * Fits the cohort and checks the fit.
   *
   * @param allDeaths the same risk sets with deaths of every cause, which tell a loss from a death
   * @param horizon the week after enrollment at which estimates are read
   */
  public AssessedCohort assess(
      CohortCounts counts, CohortCounts allDeaths, FitPlan plan, int horizon) {
    HazardSeries series = HazardSeries.of(counts, plan);
    FitOutcome outcome = Fitter.fit(series, plan);
    CohortFit fit = outcome instanceof CohortFit fitted ? fitted : null;
    Regression regression = fit == null ? null : trendOf(fit);
    Trend trend = regression == null ? null : Trend.of(regression);

    List<Check> checks = new ArrayList<>(fixedCohort(allDeaths));
    checks.addAll(windowSize(counts, plan.usableWindow(series.weeks())));
    checks.add(shock(fit, regression));
    checks.addAll(misfit(fit));
    checks.add(linearity(trend));
    checks.addAll(new Stability(group, limits).checks(series, fit, horizon));
    FitOutcome otherOrigin = Fitter.fit(series, plan.with(plan.timeOrigin().other()));
    return new AssessedCohort(series, outcome, otherOrigin, trend, List.copyOf(checks));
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

  private List<Check> windowSize(CohortCounts counts, Window window) {
    return List.of(
        failing(Measure.WINDOW_WEEKS, limits.minWindowWeeks()).seeing(window.weeks()),
        failing(Measure.WINDOW_DEATHS, limits.minWindowDeaths())
            .seeing((double) counts.deathsBetween(window.first(), window.last())));
  }

  /** A Poisson regression of the window's deaths on time, with offset {@code ln exposure}. */
  private static @Nullable Regression trendOf(CohortFit fit) {
    Window window = fit.window();
    double[] deaths = new double[window.weeks()];
    double[] exposure = new double[deaths.length];
    for (int i = 0; i < deaths.length; i++) {
      deaths[i] = fit.series().counts().deaths(window.first() + i);
      exposure[i] = fit.exposure(window.first() + i);
    }
    return Regression.poisson(deaths, exposure, Regression.evenlySpaced(deaths.length));
  }

  private Check shock(@Nullable CohortFit fit, @Nullable Regression trend) {
    Spells spells = new Spells(failing(Measure.SHOCK, limits.shockFactor()), limits.shockZ());
    if (fit == null || trend == null) {
      return spells.check();
    }
    Window window = fit.window();
    for (int start = 0; start + Spells.WEEKS <= window.weeks(); start++) {
      double expected = 0;
      for (int i = start; i < start + Spells.WEEKS; i++) {
        expected += trend.fitted(i);
      }
      int t = window.first() + start;
      double observed = fit.series().counts().deathsBetween(t, t + Spells.WEEKS - 1);
      double z = Math.abs(observed - expected) / Math.sqrt(expected);
      spells.add(fit.plan().enrollment().plus(t), observed / expected, z);
    }
    return spells.check();
  }

  private List<Check> misfit(@Nullable CohortFit fit) {
    Check absolute = Check.pending(Measure.RMSE, group, limits.rmseWarn(), limits.rmseFail());
    Check relative = failing(Measure.RMSE_SHARE_OF_RISE, limits.rmseRiseFail());
    if (fit == null) {
      return List.of(absolute, relative);
    }
    double rmse = fit.rmse();
    double rise =
        fit.series().cumulative(fit.window().last())
            - fit.series().cumulative(fit.window().first());
    return List.of(absolute.seeing(rmse), relative.seeing(rmse / rise));
  }

  private Check linearity(@Nullable Trend trend) {
    Check pending =
        Check.pending(Measure.COHORT_TREND, group, limits.linearityWarn(), limits.linearityFail());
    return trend == null ? pending : trend.judgedBy(pending, limits.trendZ());
  }

  private Check failing(Measure measure, double limit) {
    return Check.pending(measure, group, null, limit);
  }
}
