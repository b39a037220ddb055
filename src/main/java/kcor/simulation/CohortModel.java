package kcor.simulation;

import java.util.function.IntToDoubleFunction;
import kcor.model.CohortCounts;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A closed cohort in which a person of frailty z has the hazard {@code z h0(t)}. People are
 * independent, so a week's deaths are exactly binomial in those still alive, and a draw costs the
 * same for a million people as for a thousand.
 */
public final class CohortModel {
  private final long size;
  private final Frailty frailty;
  private final double[] baselineBefore;
  private final double[] deathProbability;

  private CohortModel(long size, Frailty frailty, double[] baselineBefore) {
    this.size = size;
    this.frailty = frailty;
    this.baselineBefore = baselineBefore;
    this.deathProbability = new double[baselineBefore.length - 1];
    for (int t = 0; t < deathProbability.length; t++) {
      double hazard =
          frailty.cumulativeHazard(baselineBefore[t + 1])
              - frailty.cumulativeHazard(baselineBefore[t]);
      deathProbability[t] = -Math.expm1(-Math.max(0, hazard));
    }
  }

  /** A cohort followed for some weeks, with this baseline hazard {@code h0} in week t. */
  public static CohortModel of(
      long size, Frailty frailty, int weeks, IntToDoubleFunction baselineHazard) {
    double[] baselineBefore = new double[weeks + 1];
    for (int t = 0; t < weeks; t++) {
      baselineBefore[t + 1] = baselineBefore[t] + baselineHazard.applyAsDouble(t);
    }
    return new CohortModel(size, frailty, baselineBefore);
  }

  public CohortCounts draw(UniformRandomProvider random) {
    long[] atRisk = new long[deathProbability.length];
    long[] deaths = new long[deathProbability.length];
    long alive = size;
    for (int t = 0; t < atRisk.length; t++) {
      atRisk[t] = alive;
      deaths[t] = Binomial.draw(random, alive, deathProbability[t]);
      alive -= deaths[t];
    }
    return CohortCounts.of(atRisk, deaths);
  }

  /** The counts without sampling noise: the expected survivors, rounded to whole people. */
  public CohortCounts expected() {
    long[] atRisk = new long[deathProbability.length];
    long[] deaths = new long[deathProbability.length];
    double alive = (double) size;
    for (int t = 0; t < atRisk.length; t++) {
      atRisk[t] = Math.round(alive);
      alive *= 1 - deathProbability[t];
      deaths[t] = atRisk[t] - Math.round(alive);
    }
    return CohortCounts.of(atRisk, deaths);
  }

  /**
   * What KCOR's normalization aims at: the cumulative hazard, from the end of the skip to the end
   * of week t, of a person with the mean frailty of those who survive the skip.
   */
  double baselineAfterSkip(int skipWeeks, int t) {
    double skipped = baselineBefore[skipWeeks];
    return frailty.meanAmongSurvivors(skipped) * (baselineBefore[t + 1] - skipped);
  }

  /** The same person's hazard, summed over some weeks. */
  double baselineIn(int skipWeeks, int[] weeks) {
    double sum = 0;
    for (int t : weeks) {
      sum += baselineBefore[t + 1] - baselineBefore[t];
    }
    return frailty.meanAmongSurvivors(baselineBefore[skipWeeks]) * sum;
  }
}
