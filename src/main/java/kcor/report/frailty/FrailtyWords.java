package kcor.report.frailty;

import kcor.method.frailty.Family;
import kcor.method.frailty.FamilyResult;
import kcor.method.frailty.Heterogeneity;
import kcor.method.frailty.SummaryFigure;
import kcor.model.Verdict;
import kcor.report.document.Numbers;

/** How the report names families, figures and the reasons for a missing result. */
final class FrailtyWords {
  private FrailtyWords() {}

  static String name(Family family) {
    return switch (family.kind()) {
      case GAMMA -> "Gamma";
      case INVERSE_GAUSSIAN -> "Inverse Gaussian";
      case HOUGAARD -> "Hougaard, m = " + Numbers.plain(family.parameter());
      case COMPOUND_POISSON ->
          "Compound Poisson, " + Numbers.percent(family.parameter()) + " not susceptible";
    };
  }

  static String name(Heterogeneity heterogeneity) {
    return heterogeneity.measure() == Heterogeneity.Measure.TWIN_RECURRENCE
        ? "twin recurrence ratio"
        : "frailty variance";
  }

  static String figure(SummaryFigure figure) {
    return Numbers.ratio(figure.estimate())
        + (figure.interval().hasLimits()
            ? " ("
                + Numbers.percent(figure.level())
                + " interval "
                + Numbers.limits(figure.interval())
                + ")"
            : " (taken as exact)");
  }

  /** Why there is no solution, and what a user can do about it. */
  static String reason(FamilyResult.Unsolved unsolved) {
    String bound = Numbers.significant(unsolved.bound(), 4);
    return switch (unsolved.reason()) {
      case TWIN_RATIO_BELOW_ONE ->
          "The twin recurrence ratio is below 1, but shared frailty can only make twins more alike. Check the figure against its source.";
      case TWIN_RATIO_IMPOSSIBLE ->
          "The twin recurrence ratio is at least 1/survival ("
              + bound
              + "), which would make a survivor’s twin certain to survive, or more than certain. Check that both figures refer to the same age.";
      case TWIN_RATIO_ABOVE_FAMILY ->
          "At this survival, the family cannot reach a twin recurrence ratio above "
              + bound
              + ". Another family may.";
      case TWIN_RATIO_BELOW_FAMILY ->
          "With this share not susceptible, the family cannot reach a twin recurrence ratio below "
              + bound
              + ". A smaller share may fit.";
      case VARIANCE_BELOW_FAMILY ->
          "With this share not susceptible, the frailty variance must be above "
              + bound
              + ". A smaller share may fit.";
      case SURVIVAL_BELOW_NON_SUSCEPTIBLE ->
          "Survival is no higher than the share who are not susceptible, and who therefore all survive. A smaller share may fit.";
      case SURVIVAL_OUT_OF_RANGE ->
          "Survival is 0 or 1, from which nothing can be learnt about frailty. Give figures for a time by which some, but not all, have had the event.";
      case MARGINAL_RATIO_TOO_LARGE ->
          "With so much depletion, no constant conditional ratio could look as large as "
              + bound
              + " among the survivors. The figures do not fit this family together.";
      case RATIO_TOO_EXTREME ->
          "The conditional ratio would be beyond a million, or a millionth. The figures imply more depletion than the model can sensibly undo.";
    };
  }

  /** Why a family whose draws were made has no simulated interval. */
  static String whyNoSimulatedInterval(FamilyResult.Adjusted adjusted) {
    return adjusted.drawsVerdict() == Verdict.FAIL
        ? "Too many draws had no solution, so the simulated interval is withheld: the figures’ own intervals reach values that this family cannot fit."
        : "The draws that had a solution do not surround the estimate, so the simulated interval is withheld.";
  }
}
