package kcor.method.kcor.fit;

import java.util.Arrays;
import kcor.method.kcor.HazardTransform;
import kcor.model.CohortCounts;

/** A cohort's observed hazard {@code h(t)}, and its sum {@code H(t)} from the skip onwards. */
public final class HazardSeries {
  /** Why the series has no further week. */
  public enum End {
    FOLLOW_UP,
    NOBODY_AT_RISK,
    /** So many died in one week that the hazard transform is undefined. */
    RISK_TOO_HIGH
  }

  private final CohortCounts counts;
  private final int skipWeeks;
  private final double[] hazard;
  private final double[] cumulative;

  private HazardSeries(CohortCounts counts, int skipWeeks, double[] hazard) {
    this.counts = counts;
    this.skipWeeks = skipWeeks;
    this.hazard = hazard;
    cumulative = new double[hazard.length];
    double sum = 0;
    for (int t = skipWeeks; t < hazard.length; t++) {
      sum += hazard[t];
      cumulative[t] = sum;
    }
  }

  /** Bins start at the skip, and a bin's hazard is spread evenly over its weeks. */
  public static HazardSeries of(CohortCounts counts, FitPlan plan) {
    HazardTransform transform = plan.hazard();
    double[] hazard = new double[counts.weeks()];
    int start = 0;
    while (start < hazard.length) {
      int width = start < plan.skipWeeks() ? 1 : Math.min(plan.binWidth(), hazard.length - start);
      // Those who die count as at risk for the whole bin; those who are lost, for their part of it.
      double atRisk = 0;
      double deaths = 0;
      for (int t = start; t < start + width; t++) {
        atRisk += (counts.atRisk(t) + deaths) / width;
        deaths += counts.deaths(t);
      }
      if (counts.atRisk(start + width - 1) == 0 || !transform.isDefined(deaths, atRisk)) {
        break;
      }
      Arrays.fill(hazard, start, start + width, transform.hazard(deaths, atRisk) / width);
      start += width;
    }
    return new HazardSeries(counts, plan.skipWeeks(), Arrays.copyOf(hazard, start));
  }

  /** The series with a log-linear trend divided out: {@code h(t) · exp(−slope · t)}. */
  HazardSeries detrended(double slope) {
    double[] level = new double[hazard.length];
    for (int t = 0; t < level.length; t++) {
      level[t] = hazard[t] * StrictMath.exp(-slope * t);
    }
    return new HazardSeries(counts, skipWeeks, level);
  }

  public CohortCounts counts() {
    return counts;
  }

  /** The number of weeks with a hazard: {@code t} runs from 0 to one less than this. */
  public int weeks() {
    return hazard.length;
  }

  public End end() {
    if (weeks() == counts.weeks()) {
      return End.FOLLOW_UP;
    }
    return counts.atRisk(weeks()) == 0 ? End.NOBODY_AT_RISK : End.RISK_TOO_HIGH;
  }

  /** The week's hazard, in the skipped weeks too. */
  public double hazard(int t) {
    return hazard[t];
  }

  /** The cumulative hazard at the start of week t. */
  public double cumulativeBefore(int t) {
    return t == 0 ? 0 : cumulative[t - 1];
  }

  /** The cumulative hazard, week t included; 0 in the skipped weeks. */
  public double cumulative(int t) {
    return cumulative[t];
  }
}
