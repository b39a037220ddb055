package kcor.analysis.kcor;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.estimator.Estimator;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.HazardSeries;
import kcor.model.CohortCounts;
import kcor.model.WeekRange;

/** Cohorts whose counts are their expected values, so that their truth is known on paper. */
public final class Cohorts {
  public static final int WEEKS = 150;

  /** So many that rounding to whole people does not show. */
  public static final long MULTITUDE = 1_000_000_000_000L;

  /** The default choices, for an analysis that reads the plain ratio in week 80. */
  public static final KcorSettings SETTINGS =
      KcorSettings.builder(
              List.of(Study.ENROLLMENT),
              List.of(Study.PAIR),
              Study.ENROLLMENT.plus(80),
              Estimand.RATIO)
          .build();

  public static final FitPlan PLAN =
      FitPlan.of(SETTINGS, new WeekRange(Study.ENROLLMENT, Study.ENROLLMENT.plus(WEEKS - 1)));

  private Cohorts() {}

  public static CohortFit fit(FitPlan plan, CohortCounts counts) {
    return (CohortFit) Estimator.of(plan.fit()).fit(HazardSeries.of(counts, plan), plan);
  }

  public static CohortCounts gamma(long people, double k, double theta) {
    return gamma(people, theta, t -> k);
  }

  /** Gamma frailty on a baseline hazard given by week: survival is {@code (1 + θ H0)^(−1/θ)}. */
  public static CohortCounts gamma(long people, double theta, IntToDoubleFunction baseline) {
    long[] atRisk = new long[WEEKS];
    long[] deaths = new long[WEEKS];
    double cumulative = 0;
    long alive = people;
    for (int t = 0; t < WEEKS; t++) {
      cumulative += baseline.applyAsDouble(t);
      double survival =
          theta == 0 ? Math.exp(-cumulative) : Math.pow(1 + theta * cumulative, -1 / theta);
      atRisk[t] = alive;
      alive = Math.round(people * survival);
      deaths[t] = atRisk[t] - alive;
    }
    return CohortCounts.of(atRisk, deaths);
  }

  /** A baseline hazard of k, times a factor in the weeks from one to another. */
  static IntToDoubleFunction spell(double k, double factor, int from, int to) {
    return t -> t >= from && t <= to ? k * factor : k;
  }

  /** A closed cohort with these weekly deaths. */
  public static CohortCounts dying(long people, long... deaths) {
    long[] atRisk = new long[deaths.length];
    atRisk[0] = people;
    for (int t = 1; t < deaths.length; t++) {
      atRisk[t] = atRisk[t - 1] - deaths[t - 1];
    }
    return CohortCounts.of(atRisk, deaths);
  }

  /** From this week on, the cohort is so many times its size: people left, or joined. */
  static CohortCounts resized(CohortCounts cohort, int week, double factor) {
    long[] atRisk = new long[cohort.weeks()];
    long[] deaths = new long[cohort.weeks()];
    for (int t = 0; t < atRisk.length; t++) {
      atRisk[t] = t == 0 ? cohort.enrolled() : atRisk[t - 1] - deaths[t - 1];
      atRisk[t] = t == week ? Math.round(atRisk[t] * factor) : atRisk[t];
      deaths[t] = Math.round((double) atRisk[t] * cohort.deaths(t) / cohort.atRisk(t));
    }
    return CohortCounts.of(atRisk, deaths);
  }
}
