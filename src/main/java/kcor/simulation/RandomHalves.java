package kcor.simulation;

import kcor.model.CohortCounts;
import org.apache.commons.rng.UniformRandomProvider;

/** A cohort whose people have each been sent to one of two halves by a fair coin. */
public record RandomHalves(CohortCounts first, CohortCounts second) {
  /** People who leave in the same week in the same way are alike, so counts are enough. */
  public static RandomHalves of(CohortCounts cohort, UniformRandomProvider random) {
    int weeks = cohort.weeks();
    long[] atRisk = new long[weeks];
    long[] deaths = new long[weeks];
    long later = Binomial.draw(random, cohort.atRisk(weeks - 1) - cohort.deaths(weeks - 1), 0.5);
    for (int t = weeks - 1; t >= 0; t--) {
      deaths[t] = Binomial.draw(random, cohort.deaths(t), 0.5);
      atRisk[t] = later + deaths[t] + lossesOfFirst(cohort, t, later, random);
      later = atRisk[t];
    }
    long[] otherAtRisk = new long[weeks];
    long[] otherDeaths = new long[weeks];
    for (int t = 0; t < weeks; t++) {
      otherAtRisk[t] = cohort.atRisk(t) - atRisk[t];
      otherDeaths[t] = cohort.deaths(t) - deaths[t];
    }
    return new RandomHalves(
        CohortCounts.of(atRisk, deaths), CohortCounts.of(otherAtRisk, otherDeaths));
  }

  /** Negative where people join; they are shared in proportion, and fail a gate in any case. */
  private static long lossesOfFirst(
      CohortCounts cohort, int t, long laterInFirst, UniformRandomProvider random) {
    long losses = cohort.losses(t);
    return losses >= 0
        ? Binomial.draw(random, losses, 0.5)
        : Math.round((double) losses * laterInFirst / cohort.atRisk(t + 1));
  }
}
