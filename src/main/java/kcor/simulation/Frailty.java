package kcor.simulation;

import kcor.model.GammaFrailty;

/** The distribution of the lifelong factor z by which a person's hazard exceeds the baseline. */
public sealed interface Frailty permits Frailty.Gamma, FrailtyMixture {
  /** The cohort's cumulative hazard {@code −ln E[exp(−z H0)]}. */
  double cumulativeHazard(double baselineCumulativeHazard);

  /** The mean frailty of those still alive, {@code E[z exp(−z H0)] / E[exp(−z H0)]}. */
  double meanAmongSurvivors(double baselineCumulativeHazard);

  /** Gamma frailty of mean 1; with variance 0 everybody is alike. */
  record Gamma(double variance) implements Frailty {
    @Override
    public double cumulativeHazard(double baselineCumulativeHazard) {
      return GammaFrailty.observed(baselineCumulativeHazard, variance);
    }

    @Override
    public double meanAmongSurvivors(double baselineCumulativeHazard) {
      return 1 / (1 + variance * baselineCumulativeHazard);
    }
  }
}
