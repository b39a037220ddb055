package kcor.input;

import java.util.Arrays;
import java.util.Optional;
import kcor.model.CohortCounts;

/**
 * A tail of follow-up in which deaths fall far below their usual rate, as when the latest ones have
 * not yet reached a registry.
 *
 * @param firstWeek weeks since enrollment at which it starts
 * @param shareOfUsual its deaths, as a share of those that the usual rate would give
 */
record ReportingLag(int firstWeek, double shareOfUsual) {
  private static final int SUSPECT_WEEKS = 13;
  private static final int REFERENCE_WEEKS = 52;
  private static final int FEWEST_REFERENCE_WEEKS = 8;
  private static final double LOW_WEEK = 0.8;
  private static final double LOW_TAIL = 0.7;
  private static final double STANDARD_ERRORS = 4;

  static Optional<ReportingLag> find(CohortCounts everybody) {
    int referenceEnd = everybody.weeks() - SUSPECT_WEEKS;
    if (referenceEnd < FEWEST_REFERENCE_WEEKS) {
      return Optional.empty();
    }
    double usualRate =
        usualRate(everybody, Math.max(0, referenceEnd - REFERENCE_WEEKS), referenceEnd);
    int first = everybody.weeks();
    double expected = 0;
    while (first > 0
        && everybody.deaths(first - 1) <= LOW_WEEK * usualRate * everybody.atRisk(first - 1)) {
      first--;
      expected += usualRate * everybody.atRisk(first);
    }
    long observed = everybody.deathsBetween(first, everybody.weeks() - 1);
    boolean lags =
        observed < LOW_TAIL * expected
            && observed < expected - STANDARD_ERRORS * Math.sqrt(expected);
    return lags ? Optional.of(new ReportingLag(first, observed / expected)) : Optional.empty();
  }

  /** The lower quartile, so that neither a winter nor a wave makes an ordinary summer look low. */
  private static double usualRate(CohortCounts counts, int from, int to) {
    double[] rates = new double[to - from];
    Arrays.setAll(
        rates, i -> (double) counts.deaths(from + i) / Math.max(1, counts.atRisk(from + i)));
    Arrays.sort(rates);
    return rates[rates.length / 4];
  }
}
