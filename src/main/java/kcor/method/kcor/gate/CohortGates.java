package kcor.method.kcor.gate;

import java.util.function.Function;
import kcor.method.kcor.GateThresholds;
import kcor.method.kcor.fit.FitOutcome;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.Fitter;
import kcor.method.kcor.fit.HazardSeries;
import kcor.model.CohortCounts;

/**
 * The gates that judge one cohort under the cumulative fit.
 *
 * @deprecated It knows no other fit. {@code KcorAnalysis} gives every cohort with its gates.
 */
@Deprecated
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
    Function<FitPlan, FitOutcome> fit = each -> Fitter.fit(series, each);
    CohortChecks checks = new CohortChecks(group, limits, series, plan, fit.apply(plan));
    return checks.assessed(
        allDeaths,
        checks.ofCumulativeCurve(fit, horizon),
        fit.apply(plan.with(plan.timeOrigin().other())));
  }
}
