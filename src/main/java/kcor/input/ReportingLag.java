package kcor.input;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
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

  /** A long tail must start this low, since depletion alone lowers a rate over the years. */
  private static final double ABRUPT_FALL = 0.5;

  static Optional<ReportingLag> find(CohortCounts everybody) {
    int latest = everybody.weeks() - SUSPECT_WEEKS;
    Optional<ReportingLag> lag =
        latest < FEWEST_REFERENCE_WEEKS ? Optional.empty() : against(everybody, latest);
    // A long tail fills the weeks that should show the usual rate, so earlier ones are tried.
    for (int end = latest - SUSPECT_WEEKS;
        lag.isEmpty() && end >= REFERENCE_WEEKS;
        end -= SUSPECT_WEEKS) {
      lag = against(everybody, end).filter(found -> found.startsAbruptly(everybody));
    }
    return lag;
  }

  private boolean startsAbruptly(CohortCounts counts) {
    int last = Math.min(counts.weeks(), firstWeek + SUSPECT_WEEKS) - 1;
    double personWeeks = IntStream.rangeClosed(firstWeek, last).mapToLong(counts::atRisk).sum();
    return firstWeek >= FEWEST_REFERENCE_WEEKS
        && counts.deathsBetween(firstWeek, last)
            < ABRUPT_FALL * usualRate(counts, firstWeek) * personWeeks;
  }

  private static Optional<ReportingLag> against(CohortCounts everybody, int referenceEnd) {
    double usualRate = usualRate(everybody, referenceEnd);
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
  private static double usualRate(CohortCounts counts, int to) {
    int from = Math.max(0, to - REFERENCE_WEEKS);
    double[] rates = new double[to - from];
    Arrays.setAll(
        rates, i -> (double) counts.deaths(from + i) / Math.max(1, counts.atRisk(from + i)));
    Arrays.sort(rates);
    return rates[rates.length / 4];
  }
}
