package kcor.method.kcor.estimator;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import kcor.method.kcor.FitFeature;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.GateThresholds;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitOutcome;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.HazardSeries;
import kcor.method.kcor.gate.AssessedCohort;
import kcor.method.kcor.gate.Check;
import kcor.method.kcor.gate.CohortChecks;
import kcor.method.kcor.gate.Measure;
import kcor.method.kcor.gate.PairGates;
import kcor.model.CohortCounts;
import kcor.model.Internal;

/**
 * One way to fit a cohort's frailty. The point estimate, the bootstrap, the stability gate,
 * variants, controls and simulations all fit through it. An implementation keeps no state.
 */
@Internal
public interface Estimator {
  static Estimator of(FitMethod method) {
    return switch (method) {
      case CUMULATIVE -> new CumulativeEstimator();
      case WINDOW -> new WindowEstimator();
      case KCOR7 -> new Kcor7Estimator();
    };
  }

  /** The series must have been made with the plan's skip, transform and bins. */
  FitOutcome fit(HazardSeries series, FitPlan plan);

  /**
   * Refits this cohort's replicates, on one thread. Fitting each from scratch is right for any fit;
   * an override need only be faster.
   */
  default Refit refit(CohortFit original) {
    return new RefitFromScratch(this, original.plan());
  }

  /** The fit's own checks of a cohort. Those of the cohort's losses and window size come first. */
  List<Check> checks(CohortChecks cohort, HazardSeries series, int horizon);

  /** Its checks of a pair, whose anchor and horizon are weeks after enrollment. */
  List<Check> checks(PairGates pair, int anchor, int horizon);

  /** What both kinds of check measure. */
  Set<Measure> measures();

  /**
   * Fits a cohort and checks the fit.
   *
   * @param allDeaths the same risk sets with deaths of every cause, which tell a loss from a death
   */
  static AssessedCohort assess(
      String group,
      CohortCounts counts,
      CohortCounts allDeaths,
      FitPlan plan,
      GateThresholds limits,
      int horizon) {
    Estimator estimator = of(plan.fit());
    HazardSeries series = HazardSeries.of(counts, plan);
    FitOutcome outcome = estimator.fit(series, plan);
    FitOutcome otherOrigin =
        plan.fit().has(FitFeature.CUMULATIVE_CURVE)
            ? estimator.fit(series, plan.with(plan.timeOrigin().other()))
            : outcome;
    CohortChecks checks = new CohortChecks(group, limits, series, plan, outcome);
    return checks.assessed(allDeaths, estimator.checks(checks, series, horizon), otherOrigin);
  }

  /** Everything that is checked under a fit, in the order of the gates. */
  static List<Measure> allMeasures(FitMethod method) {
    Set<Measure> measures =
        EnumSet.of(
            Measure.PEOPLE_JOINED,
            Measure.LOSS_SHARE,
            Measure.RATE_RATIO_SHIFT,
            Measure.WINDOW_WEEKS,
            Measure.WINDOW_DEATHS,
            Measure.REPORTED_WEIGHT);
    measures.addAll(of(method).measures());
    return List.copyOf(measures);
  }
}
