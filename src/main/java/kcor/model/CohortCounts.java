package kcor.model;

import java.util.Arrays;

/** One cohort's people at risk and deaths by week {@code t}, where enrollment is week 0. */
public final class CohortCounts {
  private final long[] atRisk;
  private final long[] deaths;

  private CohortCounts(long[] atRisk, long[] deaths) {
    this.atRisk = atRisk;
    this.deaths = deaths;
  }

  /**
   * Checks and copies the counts.
   *
   * @param atRisk people alive and followed at the start of each week
   * @param deaths deaths during each week
   */
  public static CohortCounts of(long[] atRisk, long[] deaths) {
    if (atRisk.length == 0 || atRisk.length != deaths.length) {
      throw new IllegalArgumentException("Both series need the same weeks, and at least one");
    }
    for (int t = 0; t < atRisk.length; t++) {
      if (deaths[t] < 0 || deaths[t] > atRisk[t]) {
        throw new IllegalArgumentException("Impossible number of deaths in week " + t);
      }
    }
    return new CohortCounts(atRisk.clone(), deaths.clone());
  }

  /** A cohort that nobody is in. */
  public static CohortCounts empty(int weeks) {
    return of(new long[weeks], new long[weeks]);
  }

  public int weeks() {
    return atRisk.length;
  }

  public long atRisk(int t) {
    return atRisk[t];
  }

  public long deaths(int t) {
    return deaths[t];
  }

  /** People who left after week t other than by death; negative where people joined. */
  public long losses(int t) {
    return t + 1 < weeks() ? atRisk[t] - deaths[t] - atRisk[t + 1] : 0;
  }

  public long enrolled() {
    return atRisk[0];
  }

  /** Deaths in the weeks from one to another, both included, as far as follow-up reaches. */
  public long deathsBetween(int from, int to) {
    long sum = 0;
    for (int t = Math.max(0, from); t <= Math.min(to, weeks() - 1); t++) {
      sum += deaths[t];
    }
    return sum;
  }

  public long totalDeaths() {
    return deathsBetween(0, weeks() - 1);
  }

  public long personWeeks() {
    return Arrays.stream(atRisk).sum();
  }

  /** Both cohorts as one. They must cover the same weeks. */
  public CohortCounts plus(CohortCounts other) {
    if (other.weeks() != weeks()) {
      throw new IllegalArgumentException("The cohorts cover different weeks");
    }
    long[] atRiskSum = new long[weeks()];
    long[] deathsSum = new long[weeks()];
    Arrays.setAll(atRiskSum, t -> atRisk[t] + other.atRisk[t]);
    Arrays.setAll(deathsSum, t -> deaths[t] + other.deaths[t]);
    return new CohortCounts(atRiskSum, deathsSum);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof CohortCounts counts
        && Arrays.equals(atRisk, counts.atRisk)
        && Arrays.equals(deaths, counts.deaths);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(atRisk) + Arrays.hashCode(deaths);
  }

  @Override
  public String toString() {
    return enrolled() + " enrolled, " + totalDeaths() + " deaths in " + weeks() + " weeks";
  }
}
