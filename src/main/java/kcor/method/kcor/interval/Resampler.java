package kcor.method.kcor.interval;

import java.util.Map;
import kcor.method.kcor.numeric.PoissonDraw;
import kcor.model.CohortCounts;
import kcor.model.Uncertainty;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Resamples a cohort's people from its counts alone. To give each person a Poisson(1) weight is to
 * draw each week's deaths, each week's losses and the final survivors as Poisson around what was
 * observed, and to rebuild the risk sets from the last week backwards.
 */
final class Resampler {
  private final String name;
  private final CohortCounts counts;
  private final PoissonDraw[] deaths;
  private final PoissonDraw[] losses;
  private final PoissonDraw survivors;

  /**
   * The name fixes the cohort's random streams; cohorts share the draws' tables through the map.
   */
  Resampler(String name, CohortCounts counts, Map<Long, PoissonDraw> tables) {
    this.name = name;
    this.counts = counts;
    int weeks = counts.weeks();
    deaths = new PoissonDraw[weeks];
    losses = new PoissonDraw[weeks];
    for (int t = 0; t < weeks; t++) {
      deaths[t] = tables.computeIfAbsent(counts.deaths(t), PoissonDraw::new);
      losses[t] = tables.computeIfAbsent(Math.max(0, counts.losses(t)), PoissonDraw::new);
    }
    survivors =
        tables.computeIfAbsent(
            counts.atRisk(weeks - 1) - counts.deaths(weeks - 1), PoissonDraw::new);
  }

  /**
   * Draws so many replicates from the first on. Each has its own stream; they advance a week at a
   * time together, so that the week's table stays in the processor's cache.
   */
  void draw(Uncertainty uncertainty, int first, int replicates, Draws into) {
    UniformRandomProvider[] streams = new UniformRandomProvider[replicates];
    long[] people = new long[replicates];
    for (int r = 0; r < replicates; r++) {
      streams[r] = uncertainty.stream(name, (long) first + r);
      people[r] = survivors.next(streams[r]);
    }
    for (int t = deaths.length - 1; t >= 0; t--) {
      drawWeek(t, streams, people, into.atRisk, into.deaths);
    }
  }

  private void drawWeek(
      int t, UniformRandomProvider[] streams, long[] people, double[][] atRisk, double[][] died) {
    PoissonDraw dying = deaths[t];
    long lost = counts.losses(t);
    for (int r = 0; r < streams.length; r++) {
      long dead = dying.next(streams[r]);
      // People who joined, which only an exploratory run gets to see, are held fixed.
      people[r] += dead + (lost > 0 ? losses[t].next(streams[r]) : lost);
      atRisk[r][t] = people[r];
      died[r][t] = dead;
    }
  }
}
