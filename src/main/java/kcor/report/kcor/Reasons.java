package kcor.report.kcor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import kcor.analysis.kcor.Comparison;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.gate.Check;
import kcor.method.kcor.gate.Gate;
import kcor.method.kcor.gate.Measure;
import kcor.model.Verdict;

/** Why a comparison did not pass its gates, or has no estimate. */
final class Reasons {
  private static final String TOO_FEW_BANDS = "too few bands passing";

  private Reasons() {}

  /** For a cell: what prevented the estimate, or else the gates by name. */
  static String brief(Comparison comparison) {
    Obstacle obstacle = comparison.diagnostics().obstacle();
    List<Gate> blocking = comparison.gates().blocking();
    if (blocking.contains(Gate.POOLED_WEIGHT)) {
      return TOO_FEW_BANDS;
    }
    return obstacle == null ? GateWording.list(blocking) : describe(obstacle);
  }

  /** What stands in a figure in place of an estimate. */
  static String absence(Comparison comparison) {
    return (comparison instanceof Comparison.Withheld ? "Withheld: " : "Undefined: ")
        + brief(comparison);
  }

  /** Every cause, for a reader who does not know the gates. Each can follow the word "for". */
  static Set<String> plain(Comparison comparison) {
    Set<String> causes = new LinkedHashSet<>();
    Obstacle obstacle = comparison.diagnostics().obstacle();
    for (Check check : comparison.gates().checks()) {
      if (check.verdict() == Verdict.FAIL && obstacle != Obstacle.EMPTY_COHORT) {
        causes.add(describe(check.measure()));
      }
    }
    if (obstacle == Obstacle.NO_DEATHS_IN_WINDOW) {
      causes.add(describe(Measure.WINDOW_DEATHS));
    } else if (obstacle != null && !Study.isPooled(comparison)) {
      causes.add(describe(obstacle));
    }
    return causes.isEmpty() ? Set.of("a check that could not be computed") : causes;
  }

  private static String describe(Measure failed) {
    return switch (failed) {
      case PEOPLE_JOINED, LOSS_SHARE -> "a cohort that people joined or left";
      case RATE_RATIO_SHIFT -> "a shock that the groups did not share";
      case WINDOW_WEEKS -> describe(Obstacle.TOO_FEW_WINDOW_WEEKS);
      case WINDOW_DEATHS -> "too few deaths in the quiet window";
      case SHOCK -> "a shock in the quiet window";
      case RMSE, RMSE_SHARE_OF_RISE, COHORT_TREND, HAZARD_RISE ->
          "a cohort that the model does not fit";
      case K_SHIFT, BASELINE_SHIFT, THETA -> "an unstable fit";
      case PAIR_TREND -> "a ratio that drifts in the quiet window";
      case PAIR_STEP -> "a ratio that steps in the quiet window";
      case FIT_STATUS -> "a fit that fell back to no frailty";
      case PRIMARY_ESTIMATE -> "a primary estimate that does not exist";
      case ORIGIN_SHIFT -> "an estimate that depends on the time origin";
      case REPORTED_WEIGHT -> TOO_FEW_BANDS;
    };
  }

  static String describe(Obstacle obstacle) {
    return switch (obstacle) {
      case EMPTY_COHORT -> "nobody enrolled";
      case TOO_FEW_WINDOW_WEEKS -> "too few weeks in the quiet window";
      case NO_DEATHS_IN_WINDOW -> "no deaths in the quiet window";
      case NO_BEST_FIT -> "no fitting frailty variance";
      case NO_DATA_AT_HORIZON -> "no data at the horizon";
      case NO_DEATHS_BY_HORIZON -> "no deaths by the horizon";
      case NO_DEATHS_BY_ANCHOR -> "no deaths in the anchor weeks";
      case ANCHOR_AFTER_HORIZON -> "an anchor after the horizon";
      case SERIES_ENDS_IN_WINDOW -> "a cohort that ends in the quiet window";
      case NO_BAND_TO_POOL -> "no band to pool";
      case BANDS_NOT_RESOLVED -> "birth years too coarse";
      case BASELINE_NOT_POSITIVE -> "baseline reaches zero";
      case SEASON_NOT_IDENTIFIED -> "season not identified";
    };
  }
}
