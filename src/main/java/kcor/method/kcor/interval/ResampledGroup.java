package kcor.method.kcor.interval;

import java.util.List;
import kcor.method.kcor.fit.FitOutcome;
import kcor.model.CohortCounts;

/**
 * One group's cohorts, as the bootstrap resamples them.
 *
 * @param allAges the fit of the bands' sum, which is resampled as the sum of the bands' own draws
 */
public record ResampledGroup(List<Part> bands, FitOutcome allAges) {
  /**
   * One band's cohort.
   *
   * @param name what fixes its random streams, beside the seed
   */
  public record Part(String name, CohortCounts counts, FitOutcome outcome) {}
}
