package kcor.method.frailty;

import kcor.model.GammaFrailty;

/**
 * A power variance function distribution of frailty with mean 1, for ν > 0 and m > −1. Equation
 * numbers are those of Stensrud (2018). Survival is passed as its cumulative hazard {@code H = −ln
 * S}, which cannot underflow.
 */
record Frailty(double nu, double m) {
  /** Nobody differs from anybody else. */
  static final Frailty NONE = new Frailty(Double.POSITIVE_INFINITY, 0);

  double variance() {
    return (m + 1) / nu;
  }

  /** Equation 6: {@code H = (ν/m)(1 − (1 + H0/ν)^−m)}. */
  double observed(double baseline) {
    return m == 0
        ? GammaFrailty.observed(baseline, variance())
        : -nu * StrictMath.expm1(-m * StrictMath.log1p(baseline / nu)) / m;
  }

  /** Equation 6, solved for {@code H0}. */
  double baseline(double observed) {
    return m == 0
        ? GammaFrailty.baseline(observed, variance())
        : nu * StrictMath.expm1(-StrictMath.log1p(-m * observed / nu) / m);
  }

  /** Equation 4: {@code ln TRR = ln L(2 H0) − 2 ln L(H0)}. */
  double logTwinRecurrence(double observed) {
    return 2 * observed - observed(2 * baseline(observed));
  }

  /** Equation 12: {@code r ((1 + H0/ν)/(1 + r H0/ν))^(m + 1)}, from and to the log scale. */
  double logMarginalRatio(double logRatio, double baseline) {
    double depletion = baseline / nu;
    return logRatio
        + (m + 1)
            * (StrictMath.log1p(depletion)
                - StrictMath.log1p(StrictMath.exp(logRatio) * depletion));
  }
}
