package kcor.method.kcor.estimator;

import java.util.List;
import java.util.Set;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitOutcome;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.Fitter;
import kcor.method.kcor.fit.HazardSeries;
import kcor.method.kcor.fit.LeastSquares;
import kcor.method.kcor.fit.Windows;
import kcor.method.kcor.gate.Check;
import kcor.method.kcor.gate.CohortChecks;
import kcor.method.kcor.gate.Measure;
import kcor.method.kcor.gate.PairGates;

/** KCOR 6.0: a curve fitted to the cumulative hazard in the quiet windows. */
final class CumulativeEstimator implements Estimator {
  @Override
  public FitOutcome fit(HazardSeries series, FitPlan plan) {
    return Fitter.fit(series, plan);
  }

  @Override
  public Refit refit(CohortFit original) {
    FitPlan plan = original.plan();
    return plan.model() == FitPlan.Model.LEAST_SQUARES && plan.binWidth() == 1
        ? new WarmRefit(original)
        : Estimator.super.refit(original);
  }

  @Override
  public List<Check> checks(CohortChecks cohort, HazardSeries series, int horizon) {
    return cohort.ofCumulativeCurve(plan -> fit(series, plan), horizon);
  }

  @Override
  public List<Check> checks(PairGates pair, int anchor, int horizon) {
    return List.of(pair.drift(), pair.timeAxis(anchor, horizon));
  }

  @Override
  public Set<Measure> measures() {
    return Set.of(
        Measure.SHOCK,
        Measure.RMSE,
        Measure.RMSE_SHARE_OF_RISE,
        Measure.COHORT_TREND,
        Measure.K_SHIFT,
        Measure.BASELINE_SHIFT,
        Measure.THETA,
        Measure.PAIR_TREND,
        Measure.ORIGIN_SHIFT);
  }

  /** Least squares from the observed cohort's solution, allocating nothing. */
  private static final class WarmRefit implements Refit {
    private final LeastSquares leastSquares = new LeastSquares();
    private final double guess;
    private final int[] weeks;
    private final double[] clock;
    private final double[] cumulative;

    WarmRefit(CohortFit original) {
      Windows fitted = original.plan().fittedWeeks(original.series().counts().weeks());
      guess = original.theta() * original.k();
      weeks = fitted.toArray();
      clock = fitted.map(original.plan()::clock);
      cumulative = new double[weeks.length];
    }

    @Override
    public boolean fit(Sample sample) {
      int points = sample.reached(weeks);
      for (int i = 0; i < points; i++) {
        cumulative[i] = sample.cumulative[weeks[i]];
      }
      return points >= LeastSquares.FEWEST_POINTS
          && leastSquares.fit(clock, cumulative, 0, points - 1, guess);
    }

    @Override
    public double logNormalized(Sample sample, int t) {
      return sample.logNormalized(t, leastSquares.theta());
    }
  }
}
