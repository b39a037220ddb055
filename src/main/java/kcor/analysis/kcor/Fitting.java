package kcor.analysis.kcor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.GateThresholds;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.estimator.Estimator;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.HazardSeries;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.fit.Windows;
import kcor.method.kcor.gate.AssessedCohort;
import kcor.method.kcor.gate.Check;
import kcor.method.kcor.gate.Gates;
import kcor.method.kcor.gate.PairGates;
import kcor.method.kcor.gate.SharedEnvironment;
import kcor.method.kcor.interval.Contrast;
import kcor.model.BirthYears;
import org.jspecify.annotations.Nullable;

/**
 * An enrollment's cohorts fitted under one plan, and compared. Each fit and trend is computed when
 * first asked for and then kept, so pairs, anchors and pools share them.
 */
final class Fitting {
  private record PairKey(BirthYears years, GroupPair pair) {}

  private record AnchoredPair(BirthYears years, GroupPair pair, int anchor) {}

  private final Enrollment enrollment;
  private final FitPlan plan;
  private final GateThresholds limits;
  private final Map<Enrollment.Key, AssessedCohort> cohorts = new HashMap<>();
  private final Map<PairKey, PairGates> pairs = new HashMap<>();
  private final Map<AnchoredPair, Candidate> variants = new HashMap<>();

  Fitting(Enrollment enrollment, FitPlan plan) {
    this.enrollment = enrollment;
    this.plan = plan;
    limits = enrollment.settings().gates();
  }

  FitPlan plan() {
    return plan;
  }

  AssessedCohort cohort(BirthYears years, String group) {
    return cohorts.computeIfAbsent(
        new Enrollment.Key(years, group),
        key ->
            Estimator.assess(
                group,
                enrollment.counts(years, group),
                enrollment.withAllDeaths(years, group),
                plan,
                limits,
                enrollment.horizon()));
  }

  /** The protocol's own comparison, under all its gates. */
  Candidate compare(BirthYears years, GroupPair pair) {
    Check environment =
        SharedEnvironment.check(
            cohort(years, pair.numerator()).series(),
            cohort(years, pair.denominator()).series(),
            plan,
            limits);
    return compare(years, pair, enrollment.settings().anchorWeek(), List.of(environment));
  }

  /** A variant's comparison, without the advisory gate, which could not change its verdict. */
  Candidate compare(BirthYears years, GroupPair pair, int anchor) {
    return variants.computeIfAbsent(
        new AnchoredPair(years, pair, anchor), key -> compare(years, pair, anchor, List.of()));
  }

  private Candidate compare(BirthYears years, GroupPair pair, int anchor, List<Check> advisory) {
    AssessedCohort top = cohort(years, pair.numerator());
    AssessedCohort bottom = cohort(years, pair.denominator());
    PairGates pairGates =
        pairs.computeIfAbsent(new PairKey(years, pair), key -> new PairGates(top, bottom, limits));
    List<Check> checks = new ArrayList<>(top.checks());
    checks.addAll(bottom.checks());
    checks.addAll(advisory);
    checks.addAll(Estimator.of(plan.fit()).checks(pairGates, anchor, enrollment.horizon()));

    Obstacle obstacle = first(this::ratioObstacle, top, bottom);
    Contrast contrast = null;
    if (obstacle == null
        && top.outcome() instanceof CohortFit numerator
        && bottom.outcome() instanceof CohortFit denominator) {
      contrast = Contrast.of(numerator, denominator, anchor);
      obstacle = first(cohort -> anchorObstacle(cohort.series(), anchor), top, bottom);
    }
    Map<Estimand, Double> logs = Candidate.logsAt(enrollment.horizon(), contrast);
    Gates gates = Gates.of(checks);
    if (!logs.containsKey(enrollment.settings().estimand())) {
      obstacle = obstacle == null ? windowObstacle(top, bottom) : obstacle;
      if (gates.pass()) {
        checks.add(Check.noPrimaryEstimate());
        gates = Gates.of(checks);
      }
    }
    return new Candidate(
        new Comparison.Diagnostics(gates, pairGates.trend(), obstacle, List.of(), pairGates.step()),
        contrast,
        logs);
  }

  /** Why two cohorts that have a plain ratio have no period ratio in the quiet windows. */
  private Obstacle windowObstacle(AssessedCohort top, AssessedCohort bottom) {
    Windows weeks = plan.fittedWeeks(enrollment.followUpWeeks());
    if (weeks.isEmpty()) {
      return Obstacle.TOO_FEW_WINDOW_WEEKS;
    }
    return weeks.last() < Math.min(top.series().weeks(), bottom.series().weeks())
        ? Obstacle.NO_DEATHS_IN_WINDOW
        : Obstacle.SERIES_ENDS_IN_WINDOW;
  }

  private static @Nullable Obstacle first(
      Function<AssessedCohort, @Nullable Obstacle> obstacleOf,
      AssessedCohort top,
      AssessedCohort bottom) {
    Obstacle obstacle = obstacleOf.apply(top);
    return obstacle != null ? obstacle : obstacleOf.apply(bottom);
  }

  private @Nullable Obstacle ratioObstacle(AssessedCohort cohort) {
    int horizon = enrollment.horizon();
    if (cohort.outcome() instanceof Obstacle obstacle) {
      return obstacle;
    }
    if (horizon < 0 || horizon >= cohort.series().weeks()) {
      return Obstacle.NO_DATA_AT_HORIZON;
    }
    return cohort.series().cumulative(horizon) > 0 ? null : Obstacle.NO_DEATHS_BY_HORIZON;
  }

  private @Nullable Obstacle anchorObstacle(HazardSeries series, int anchor) {
    if (anchor > enrollment.horizon()) {
      return Obstacle.ANCHOR_AFTER_HORIZON;
    }
    return series.cumulative(anchor) > 0 ? null : Obstacle.NO_DEATHS_BY_ANCHOR;
  }
}
