package kcor.model;

/**
 * The gamma-frailty identity (Vaupel, Manton and Stallard 1979), for frailty of mean 1 and variance
 * θ. At θ = 0 both directions are the identity. They also hold for a negative θ, which is no
 * variance.
 */
public final class GammaFrailty {
  private GammaFrailty() {}

  /** The cohort's cumulative hazard {@code H = ln(1 + θ H0) / θ}. */
  public static double observed(double baselineCumulativeHazard, double frailtyVariance) {
    return frailtyVariance == 0
        ? baselineCumulativeHazard
        : Math.log1p(frailtyVariance * baselineCumulativeHazard) / frailtyVariance;
  }

  /** The baseline cumulative hazard {@code H0 = (exp(θ H) − 1) / θ}. */
  public static double baseline(double observedCumulativeHazard, double frailtyVariance) {
    return frailtyVariance == 0
        ? observedCumulativeHazard
        : Math.expm1(frailtyVariance * observedCumulativeHazard) / frailtyVariance;
  }
}
