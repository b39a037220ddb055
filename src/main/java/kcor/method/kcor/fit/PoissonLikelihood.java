package kcor.method.kcor.fit;

import kcor.model.CohortCounts;

/**
 * The gamma-frailty hazard {@code k g(t)/(1 + θk G(t))}, fitted to the window's weekly deaths as
 * Poisson counts. G is taken at mid-week, and those who die give half a week of exposure. For a
 * given {@code b = θk} the best k is explicit, and b is the root of the profile score.
 */
final class PoissonLikelihood {
  private static final int BISECTIONS = 45;

  private final double[] deaths;
  private final double[] exposure;
  private final double[] time;
  private double k;

  PoissonLikelihood(CohortCounts counts, FitPlan plan, Windows fitted) {
    int[] weeks = fitted.toArray();
    deaths = new double[weeks.length];
    exposure = new double[deaths.length];
    time = new double[deaths.length];
    for (int i = 0; i < deaths.length; i++) {
      int t = weeks[i];
      double shape = plan.baseline().shape(t);
      deaths[i] = counts.deaths(t);
      exposure[i] = (counts.atRisk(t) - deaths[i] / 2) * shape;
      time[i] = Math.max(0, plan.clock(t) - shape / 2);
    }
  }

  FitOutcome fit(HazardSeries series, FitPlan plan) {
    if (score(0) <= 0) {
      return CohortFit.of(series, plan, k, 0, 0);
    }
    double low = 0;
    double high = LeastSquares.MOST_DEPLETION;
    double b = 0;
    for (int i = 0; i < BISECTIONS; i++) {
      double depletion = (low + high) / 2;
      b = StrictMath.expm1(depletion) / time[time.length - 1];
      if (score(b) > 0) {
        low = depletion;
      } else {
        high = depletion;
      }
    }
    return high < LeastSquares.MOST_DEPLETION
        ? CohortFit.of(series, plan, k, b / k, 0)
        : Obstacle.NO_BEST_FIT;
  }

  /** The derivative of the log likelihood in b, at the best k, which it keeps. */
  private double score(double b) {
    double observed = 0;
    double observedTime = 0;
    double expected = 0;
    double expectedTime = 0;
    for (int i = 0; i < deaths.length; i++) {
      double depletion = 1 / (1 + b * time[i]);
      observed += deaths[i];
      observedTime += deaths[i] * time[i] * depletion;
      expected += exposure[i] * depletion;
      expectedTime += exposure[i] * time[i] * depletion * depletion;
    }
    k = observed / expected;
    return k * expectedTime - observedTime;
  }
}
