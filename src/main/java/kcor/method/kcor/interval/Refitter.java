package kcor.method.kcor.interval;

import kcor.method.kcor.HazardTransform;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.LeastSquares;
import kcor.method.kcor.numeric.Logarithm;
import kcor.model.GammaFrailty;

/** Refits resampled cohorts under the protocol's own plan, on one thread, allocating nothing. */
final class Refitter {
  private final FitPlan plan;
  private final double[] clock;
  private final double[] cumulative;
  private final LeastSquares leastSquares = new LeastSquares();

  Refitter(FitPlan plan, int weeks) {
    this.plan = plan;
    clock = new double[weeks];
    cumulative = new double[weeks];
    for (int t = plan.skipWeeks(); t < weeks; t++) {
      clock[t] = plan.clock(t);
    }
  }

  /**
   * Writes {@code ln H0} of each wanted week into that week's row, at the replicate's place. It is
   * not finite where the replicate has no fit, no data or no death yet.
   */
  void refit(
      CohortFit original,
      double[] atRisk,
      double[] deaths,
      int[] wanted,
      double[][] rows,
      int replicate) {
    int weeks = accumulate(atRisk, deaths);
    int first = original.window().first();
    int last = Math.min(plan.quietWindow().last(), weeks - 1);
    boolean fitted =
        last - first + 1 >= LeastSquares.FEWEST_POINTS
            && leastSquares.fit(clock, cumulative, first, last, original.theta() * original.k());
    double theta = leastSquares.theta();
    for (int i = 0; i < wanted.length; i++) {
      rows[i][replicate] =
          fitted && wanted[i] < weeks
              ? Logarithm.of(GammaFrailty.baseline(cumulative[wanted[i]], theta))
              : Double.NaN;
    }
  }

  /** Sums the hazard as far as it is defined, and returns that number of weeks. */
  private int accumulate(double[] atRisk, double[] deaths) {
    HazardTransform transform = plan.hazard();
    int skip = plan.skipWeeks();
    double sum = 0;
    int t = 0;
    while (t < cumulative.length && transform.isDefined(deaths[t], atRisk[t])) {
      sum += t < skip ? 0 : transform.hazard(deaths[t], atRisk[t]);
      cumulative[t++] = sum;
    }
    return t;
  }
}
