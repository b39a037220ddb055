package kcor.method.kcor;

import kcor.method.kcor.numeric.Logarithm;

/** How a week's risk of death {@code MR = D/N} becomes a hazard. */
public enum HazardTransform {
  /** {@code −ln((1 − 1.5 MR)/(1 − 0.5 MR))}, for MR under 2/3 (KCOR 6.0 specification, 6.1.1). */
  MIDPOINT(1.5),
  /** {@code −ln(1 − MR)}, for MR under 1. */
  EXACT(1);

  /** Both are {@code ln(1 + D/(N − cD))}, with this c. */
  private final double deathWeight;

  HazardTransform(double deathWeight) {
    this.deathWeight = deathWeight;
  }

  public HazardTransform other() {
    return this == MIDPOINT ? EXACT : MIDPOINT;
  }

  /** Whether anybody is at risk, and the risk is low enough to have a hazard. */
  public boolean isDefined(double deaths, double atRisk) {
    return atRisk > deathWeight * deaths;
  }

  public double hazard(double deaths, double atRisk) {
    return Logarithm.ofOnePlus(deaths / (atRisk - deathWeight * deaths));
  }

  /** The hazard's variance by the delta method, {@code h′(MR)² · MR(1 − MR)/N}. */
  public double variance(double deaths, double atRisk) {
    double risk = deaths / atRisk;
    double derivative = 1 / ((1 - deathWeight * risk) * (1 - (deathWeight - 1) * risk));
    return derivative * derivative * risk * (1 - risk) / atRisk;
  }
}
