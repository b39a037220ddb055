package kcor.analysis.controls;

import java.util.ArrayList;
import java.util.List;
import kcor.analysis.kcor.Cohort;
import kcor.analysis.kcor.KcorResults;
import kcor.method.kcor.FitFeature;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.HazardSeries;
import kcor.model.IsoWeek;

/** Turns a study's fits into cohorts that can be simulated. */
final class FittedCohorts {
  private FittedCohorts() {}

  /** The baseline hazard in week t over that at enrollment, as the protocol's fit assumes it. */
  static double ageing(KcorSettings settings, int t) {
    return settings.fit().has(FitFeature.AGEING)
        ? StrictMath.exp(settings.ageingRate() * t / IsoWeek.WEEKS_A_YEAR)
        : 1;
  }

  static List<Characteristics.Cohort> of(KcorResults primary) {
    KcorSettings settings = primary.settings();
    List<Characteristics.Cohort> cohorts = new ArrayList<>();
    for (Cohort cohort : primary.cohorts()) {
      CohortFit fit = cohort.fit();
      if (fit != null && Controls.isOwnFinding(cohort.band(), settings)) {
        // A negative θ is no variance, so no cohort of people has it.
        double theta = Math.max(0, fit.theta());
        double k =
            settings.fit().has(FitFeature.CUMULATIVE_CURVE)
                ? fit.k()
                : levelInWindow(cohort, theta, settings);
        long size = cohort.counts().enrolled();
        if (k > 0) {
          cohorts.add(
              new Characteristics.Cohort(
                  cohort.enrollment(), cohort.band().years(), cohort.group(), size, k, theta));
        }
      }
    }
    return cohorts;
  }

  /**
   * The k that gives the fitted weeks their observed hazard. A fit's own k does not where its θ was
   * negative or fell back to 0, and the number of deaths is what decides power.
   */
  private static double levelInWindow(Cohort cohort, double theta, KcorSettings settings) {
    HazardSeries series = cohort.series();
    double observed = 0;
    double perUnit = 0;
    for (int t = Math.max(1, settings.skipWeeks()); t < series.weeks(); t++) {
      if (cohort.fittedWeeks().contains(t)) {
        observed += series.cumulative(t) - series.cumulative(t - 1);
        perUnit += ageing(settings, t) * StrictMath.exp(-theta * series.cumulative(t - 1));
      }
    }
    return perUnit == 0 ? 0 : observed / perUnit;
  }
}
