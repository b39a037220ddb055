package kcor.method.kcor.estimator;

import java.util.List;
import java.util.Set;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitOutcome;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.HazardSeries;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.fit.WeeklyModel;
import kcor.method.kcor.fit.Windows;
import kcor.method.kcor.gate.Check;
import kcor.method.kcor.gate.CohortChecks;
import kcor.method.kcor.gate.Measure;
import kcor.method.kcor.gate.PairGates;

/** KCOR 7.6: the level from the anchor weeks, and θ by least squares on the weekly hazard. */
final class Kcor7Estimator implements Estimator {
  @Override
  public FitOutcome fit(HazardSeries series, FitPlan plan) {
    if (series.counts().enrolled() == 0) {
      return Obstacle.EMPTY_COHORT;
    }
    if (series.weeks() <= plan.skipWeeks()) {
      return Obstacle.TOO_FEW_WINDOW_WEEKS;
    }
    Sample sample = Sample.of(series.counts(), plan);
    Kcor7Solver solver = new Kcor7Solver(plan, series.counts().weeks(), 0);
    solver.fit(sample);
    double[] hazard = Windows.of(0, series.weeks() - 1).map(solver::hazard);
    double[] corrected =
        solver.corrects()
            ? Windows.of(0, series.weeks() - 1).map(t -> solver.normalized(sample, t))
            : null;
    return CohortFit.of(
        series,
        plan,
        solver.k(),
        solver.theta(),
        new WeeklyModel(
            t -> hazard[t], corrected == null ? null : t -> corrected[t], null, solver.status()));
  }

  @Override
  public Refit refit(CohortFit original) {
    return new Kcor7Solver(original.plan(), original.series().counts().weeks(), original.theta());
  }

  @Override
  public List<Check> checks(CohortChecks cohort, HazardSeries series, int horizon) {
    return List.of(cohort.shockAsWarning(), cohort.status());
  }

  @Override
  public List<Check> checks(PairGates pair, int anchor, int horizon) {
    return List.of(pair.drift());
  }

  @Override
  public Set<Measure> measures() {
    return Set.of(Measure.SHOCK, Measure.PAIR_TREND, Measure.FIT_STATUS);
  }
}
