package kcor.method.kcor.fit;

import kcor.method.kcor.numeric.Regression;
import kcor.model.CohortCounts;

/** Fits a plan's model to a cohort's series over the quiet window. */
public final class Fitter {
  private Fitter() {}

  /** The series must have been made with the plan's skip, transform and bins. */
  public static FitOutcome fit(HazardSeries series, FitPlan plan) {
    CohortCounts counts = series.counts();
    Window window = plan.usableWindow(series.weeks());
    if (counts.enrolled() == 0) {
      return Obstacle.EMPTY_COHORT;
    }
    if (points(plan, window) < LeastSquares.FEWEST_POINTS) {
      return Obstacle.TOO_FEW_WINDOW_WEEKS;
    }
    if (counts.deathsBetween(window.first(), window.last()) == 0) {
      return Obstacle.NO_DEATHS_IN_WINDOW;
    }
    return switch (plan.model()) {
      case LEAST_SQUARES, NO_FRAILTY -> leastSquares(series, plan, window, 0);
      case POISSON -> new PoissonLikelihood(counts, plan, window).fit(series, plan);
      case HAZARD_SLOPE -> withoutSlope(series, plan, window);
    };
  }

  private static FitOutcome withoutSlope(HazardSeries series, FitPlan plan, Window window) {
    double[] deaths = new double[window.weeks()];
    double[] atRisk = new double[deaths.length];
    for (int i = 0; i < deaths.length; i++) {
      deaths[i] = series.counts().deaths(window.first() + i);
      atRisk[i] = series.counts().atRisk(window.first() + i);
    }
    Regression trend = Regression.poisson(deaths, atRisk, Regression.evenlySpaced(deaths.length));
    if (trend == null) {
      return Obstacle.NO_BEST_FIT;
    }
    double slope = trend.slope(0) / (deaths.length - 1);
    return leastSquares(series.detrended(slope), plan, window, slope);
  }

  private static FitOutcome leastSquares(
      HazardSeries series, FitPlan plan, Window window, double slope) {
    double[] x = new double[points(plan, window)];
    double[] cumulative = new double[x.length];
    int t = firstPoint(plan, window);
    for (int i = 0; i < x.length; i++) {
      x[i] = plan.clock(t);
      cumulative[i] = series.cumulative(t);
      t += plan.binWidth();
    }
    LeastSquares fit = new LeastSquares();
    if (plan.model() != FitPlan.Model.LEAST_SQUARES) {
      fit.fitLine(x, cumulative, 0, x.length - 1);
    } else if (!fit.fit(x, cumulative, 0, x.length - 1, 0)) {
      return Obstacle.NO_BEST_FIT;
    }
    return CohortFit.of(series, plan, fit.k(), fit.theta(), slope);
  }

  /** The points are the last weeks of bins. */
  private static int firstPoint(FitPlan plan, Window window) {
    return window.first() + Math.floorMod(plan.skipWeeks() - 1 - window.first(), plan.binWidth());
  }

  private static int points(FitPlan plan, Window window) {
    return Math.floorDiv(window.last() - firstPoint(plan, window), plan.binWidth()) + 1;
  }
}
