package kcor.method.kcor.fit;

import java.util.Arrays;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.numeric.Regression;
import kcor.model.CohortCounts;
import kcor.model.Internal;
import org.jspecify.annotations.Nullable;

/** Fits the cumulative fit's models to a cohort's series over the quiet windows. */
public final class Fitter {
  private Fitter() {}

  /** The series must have been made with the plan's skip, transform and bins. */
  public static FitOutcome fit(HazardSeries series, FitPlan plan) {
    if (plan.fit() != FitMethod.CUMULATIVE) {
      throw new IllegalArgumentException("Not a plan of the cumulative fit: " + plan.fit());
    }
    CohortCounts counts = series.counts();
    Windows weeks = plan.fittedWeeks(series.weeks());
    int[] points = lastWeeksOfBins(plan, weeks);
    Obstacle obstacle = obstacle(counts, weeks, points.length);
    if (obstacle != null) {
      return obstacle;
    }

    return switch (plan.model()) {
      case LEAST_SQUARES, NO_FRAILTY -> leastSquares(series, plan, points, 0);
      case POISSON -> new PoissonLikelihood(counts, plan, weeks).fit(series, plan);
      case HAZARD_SLOPE -> withoutSlope(series, plan, weeks, points);
    };
  }

  /** What rules out a fit to so many points in these weeks; null if nothing does. */
  @Internal
  public static @Nullable Obstacle obstacle(CohortCounts counts, Windows weeks, int points) {
    if (counts.enrolled() == 0) {
      return Obstacle.EMPTY_COHORT;
    }
    if (points < LeastSquares.FEWEST_POINTS) {
      return Obstacle.TOO_FEW_WINDOW_WEEKS;
    }
    return weeks.deaths(counts) == 0 ? Obstacle.NO_DEATHS_IN_WINDOW : null;
  }

  private static FitOutcome withoutSlope(
      HazardSeries series, FitPlan plan, Windows weeks, int[] points) {
    CohortCounts counts = series.counts();
    Regression trend =
        Regression.poisson(
            weeks.map(counts::deaths), weeks.map(counts::atRisk), weeks.scaledTimes());
    if (trend == null) {
      return Obstacle.NO_BEST_FIT;
    }
    double slope = trend.slope(0) / (weeks.last() - weeks.first());
    return leastSquares(series.detrended(slope), plan, points, slope);
  }

  private static FitOutcome leastSquares(
      HazardSeries series, FitPlan plan, int[] points, double slope) {
    double[] x = new double[points.length];
    double[] cumulative = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = plan.clock(points[i]);
      cumulative[i] = series.cumulative(points[i]);
    }
    LeastSquares fit = new LeastSquares();
    if (plan.model() != FitPlan.Model.LEAST_SQUARES) {
      fit.fitLine(x, cumulative, 0, x.length - 1);
    } else if (!fit.fit(x, cumulative, 0, x.length - 1, 0)) {
      return Obstacle.NO_BEST_FIT;
    }
    return CohortFit.of(series, plan, fit.k(), fit.theta(), slope);
  }

  private static int[] lastWeeksOfBins(FitPlan plan, Windows weeks) {
    int[] all = weeks.toArray();
    return plan.binWidth() == 1
        ? all
        : Arrays.stream(all)
            .filter(t -> (t - plan.skipWeeks() + 1) % plan.binWidth() == 0)
            .toArray();
  }
}
