package kcor.method.frailty;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * The two steps of Stensrud (2018): the frailty distribution from survival and the twin recurrence
 * ratio (equations 4 to 6), then the conditional ratio from the marginal one (equation 12). As in
 * {@link Frailty}, survival is its cumulative hazard.
 */
final class Solver {
  private static final double LOG_EXTREME_RATIO = StrictMath.log(1e6);
  private static final double LOG_EXTREME_NU = StrictMath.log(1e12);
  private static final int MOST_EVALUATIONS = 10_000;

  private Solver() {}

  static Solution fromTwins(
      Family family, double observed, double logTwinRatio, double marginalRatio) {
    if (!(observed > 0 && Double.isFinite(observed))) {
      return new Solution.None(NoSolution.SURVIVAL_OUT_OF_RANGE, null);
    }
    if (logTwinRatio < 0) {
      return Solution.None.at(NoSolution.TWIN_RATIO_BELOW_ONE, 1);
    }
    if (logTwinRatio == 0) {
      return conditional(Frailty.NONE, observed, marginalRatio);
    }
    if (logTwinRatio >= observed) {
      return Solution.None.at(NoSolution.TWIN_RATIO_IMPOSSIBLE, StrictMath.exp(observed));
    }
    if (observed >= family.highestCumulativeHazard()) {
      return Solution.None.at(NoSolution.SURVIVAL_BELOW_NON_SUSCEPTIBLE, family.parameter());
    }
    return searchNu(family, observed, logTwinRatio, marginalRatio);
  }

  /** The twin ratio falls as ν grows, so walk from ν = 1 until it is bracketed. */
  private static Solution searchNu(
      Family family, double observed, double logTwinRatio, double marginalRatio) {
    UnivariateFunction excess =
        logNu -> family.withNu(StrictMath.exp(logNu)).logTwinRecurrence(observed) - logTwinRatio;
    double near = StrictMath.log(Math.max(1, observed));
    double nearExcess = excess.value(near);
    double step = nearExcess > 0 ? 1 : -1;
    while (Math.abs(near) < LOG_EXTREME_NU) {
      double farExcess = excess.value(near + step);
      if (!Double.isFinite(farExcess)) {
        break;
      }
      if (farExcess * step <= 0) {
        double logNu = root(excess, Math.min(near, near + step), Math.max(near, near + step));
        return conditional(family.withNu(StrictMath.exp(logNu)), observed, marginalRatio);
      }
      near += step;
      nearExcess = farExcess;
    }
    if (step > 0 && family.leastVariance() == 0) {
      // The twin ratio is 1 to within rounding.
      return conditional(Frailty.NONE, observed, marginalRatio);
    }
    return Solution.None.at(
        step > 0 ? NoSolution.TWIN_RATIO_BELOW_FAMILY : NoSolution.TWIN_RATIO_ABOVE_FAMILY,
        StrictMath.exp(nearExcess + logTwinRatio));
  }

  static Solution fromVariance(
      Family family, double observed, double variance, double marginalRatio) {
    if (!(observed > 0 && Double.isFinite(observed))) {
      return new Solution.None(NoSolution.SURVIVAL_OUT_OF_RANGE, null);
    }
    if (variance == 0) {
      return conditional(Frailty.NONE, observed, marginalRatio);
    }
    if (observed >= family.highestCumulativeHazard()) {
      return Solution.None.at(NoSolution.SURVIVAL_BELOW_NON_SUSCEPTIBLE, family.parameter());
    }
    if (variance <= family.leastVariance()) {
      return Solution.None.at(NoSolution.VARIANCE_BELOW_FAMILY, family.leastVariance());
    }
    return conditional(family.withVariance(variance), observed, marginalRatio);
  }

  /** The only root of equation 12, or for compound Poisson the lower of its two. */
  private static Solution conditional(Frailty frailty, double observed, double marginalRatio) {
    double baseline = frailty.baseline(observed);
    if (frailty.equals(Frailty.NONE)) {
      return new Solution.Found(frailty, baseline, marginalRatio);
    }
    if (!Double.isFinite(baseline / frailty.nu())) {
      return new Solution.None(NoSolution.RATIO_TOO_EXTREME, null);
    }
    double highest = highestMarginalRatio(frailty, baseline);
    if (marginalRatio >= highest) {
      return Solution.None.at(NoSolution.MARGINAL_RATIO_TOO_LARGE, highest);
    }
    UnivariateFunction excess = excessOver(marginalRatio, frailty, baseline);
    double top = Math.min(LOG_EXTREME_RATIO, logPeak(frailty, baseline));
    if (top <= -LOG_EXTREME_RATIO
        || excess.value(-LOG_EXTREME_RATIO) > 0
        || excess.value(top) < 0) {
      return new Solution.None(NoSolution.RATIO_TOO_EXTREME, null);
    }
    return new Solution.Found(
        frailty, baseline, StrictMath.exp(root(excess, -LOG_EXTREME_RATIO, top)));
  }

  /** Compound Poisson's upper root; null in other families, or where it is beyond a million. */
  static @Nullable Double upperRoot(Solution.Found found, double marginalRatio) {
    UnivariateFunction excess = excessOver(marginalRatio, found.frailty(), found.baseline());
    double peak = logPeak(found.frailty(), found.baseline());
    if (peak >= LOG_EXTREME_RATIO || excess.value(LOG_EXTREME_RATIO) > 0) {
      return null;
    }
    return StrictMath.exp(root(excess, peak, LOG_EXTREME_RATIO));
  }

  private static UnivariateFunction excessOver(
      double marginalRatio, Frailty frailty, double baseline) {
    double target = StrictMath.log(marginalRatio);
    return logRatio -> frailty.logMarginalRatio(logRatio, baseline) - target;
  }

  /** With m > 0 the marginal ratio peaks at {@code r = ν/(m H0)}; otherwise it only rises. */
  private static double logPeak(Frailty frailty, double baseline) {
    return frailty.m() > 0
        ? StrictMath.log(frailty.nu() / (frailty.m() * baseline))
        : Double.POSITIVE_INFINITY;
  }

  private static double highestMarginalRatio(Frailty frailty, double baseline) {
    if (frailty.m() > 0) {
      return StrictMath.exp(frailty.logMarginalRatio(logPeak(frailty, baseline), baseline));
    }
    return frailty.m() == 0 ? 1 + frailty.nu() / baseline : Double.POSITIVE_INFINITY;
  }

  private static double root(UnivariateFunction function, double from, double to) {
    return new BrentSolver(1e-14, 1e-13, 0).solve(MOST_EVALUATIONS, function, from, to);
  }
}
