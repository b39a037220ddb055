package kcor.method.kcor.gate;

import kcor.method.kcor.GateThresholds;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.HazardSeries;
import kcor.method.kcor.numeric.Logarithm;
import kcor.model.CohortCounts;

/**
 * The advisory gate that looks for four weeks after the skip in which a pair's death rate ratio
 * departs from that of the 26 weeks around them. Those are 13 on either side, or more on one side
 * near an end of the series. |z| is the root of the deviance from one common rate ratio, which
 * stays sound when a cell has few deaths or none.
 */
public final class SharedEnvironment {
  private static final int SURROUNDING_WEEKS = 26;

  private SharedEnvironment() {}

  public static Check check(
      HazardSeries numerator, HazardSeries denominator, FitPlan plan, GateThresholds limits) {
    Spells spells =
        new Spells(
            Check.pending(Measure.RATE_RATIO_SHIFT, null, limits.environmentFactor(), null),
            limits.environmentZ());
    int end = Math.min(numerator.weeks(), denominator.weeks());
    int span = SURROUNDING_WEEKS + Spells.WEEKS;
    for (int t = plan.skipWeeks(); t + Spells.WEEKS <= end; t++) {
      int from = Math.max(plan.skipWeeks(), Math.min(t - SURROUNDING_WEEKS / 2, end - span));
      Period both =
          Period.of(numerator.counts(), denominator.counts(), from, Math.min(end, from + span));
      Period inside = Period.of(numerator.counts(), denominator.counts(), t, t + Spells.WEEKS);
      Period around = both.without(inside);
      if (inside.deaths() > 0 && around.deaths() > 0 && !both.hasEmptyCell()) {
        double correction = inside.hasEmptyCell() || around.hasEmptyCell() ? 0.5 : 0;
        double common = both.rateRatio(0);
        spells.add(
            plan.enrollment().plus(t),
            inside.rateRatio(correction) / around.rateRatio(correction),
            Math.sqrt(Math.max(0, inside.deviance(common) + around.deviance(common))));
      }
    }
    return spells.check();
  }

  /** Both cohorts' deaths and person-weeks in some weeks. */
  private record Period(
      double topDeaths, double topWeeks, double bottomDeaths, double bottomWeeks) {
    static Period of(CohortCounts top, CohortCounts bottom, int from, int before) {
      double topWeeks = 0;
      double bottomWeeks = 0;
      for (int t = from; t < before; t++) {
        topWeeks += top.atRisk(t);
        bottomWeeks += bottom.atRisk(t);
      }
      return new Period(
          (double) top.deathsBetween(from, before - 1),
          topWeeks,
          (double) bottom.deathsBetween(from, before - 1),
          bottomWeeks);
    }

    Period without(Period part) {
      return new Period(
          topDeaths - part.topDeaths,
          topWeeks - part.topWeeks,
          bottomDeaths - part.bottomDeaths,
          bottomWeeks - part.bottomWeeks);
    }

    double deaths() {
      return topDeaths + bottomDeaths;
    }

    boolean hasEmptyCell() {
      return topDeaths == 0 || bottomDeaths == 0;
    }

    double rateRatio(double correction) {
      return ((topDeaths + correction) / topWeeks) / ((bottomDeaths + correction) / bottomWeeks);
    }

    /** Of the split of this period's deaths between the cohorts, given their rate ratio. */
    double deviance(double rateRatio) {
      double odds = rateRatio * topWeeks / bottomWeeks;
      double bottomExpected = deaths() / (1 + odds);
      return 2 * (term(topDeaths, bottomExpected * odds) + term(bottomDeaths, bottomExpected));
    }

    private static double term(double observed, double expected) {
      return observed == 0 ? 0 : observed * Logarithm.of(observed / expected);
    }
  }
}
