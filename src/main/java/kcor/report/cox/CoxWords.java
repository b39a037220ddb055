package kcor.report.cox;

import java.util.Collection;
import java.util.List;
import kcor.method.cox.CoxSettings;
import kcor.method.cox.GateCheck.Gate;
import kcor.method.cox.Outcome.Reason;
import kcor.method.cox.Ties;
import kcor.method.cox.TimeWeight;
import kcor.model.Verdict;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import kcor.report.document.Table;
import kcor.report.document.Words;

/** What the report calls weights, gates and reasons for withholding. */
final class CoxWords {
  static final Cell WITHHELD = Cell.verdict(Verdict.FAIL, "Withheld");

  private CoxWords() {}

  /** A weight's family, its formula, and the times that it stresses. */
  record Scheme(String family, String formula, String stress) {}

  static Scheme scheme(TimeWeight weight) {
    if (weight instanceof TimeWeight.FlemingHarrington fh) {
      return new Scheme("Fleming–Harrington", formula(fh), stress(fh));
    } else if (weight instanceof TimeWeight.MagirrBurman mb) {
      String cutoff = Numbers.plain(mb.cutoff());
      return new Scheme(
          "Magirr–Burman",
          "1 / max(S, S(" + cutoff + "))",
          "Rises until time " + cutoff + ", then stays level");
    } else if (weight instanceof TimeWeight.Step step) {
      String cutoff = Numbers.plain(step.cutoff());
      return new Scheme(
          "Step",
          Numbers.plain(step.before()) + ", then " + Numbers.plain(step.after()),
          (step.before() == step.after()
              ? "All events alike"
              : (step.after() > step.before() ? "Events after time " : "Events up to time ")
                  + cutoff));
    }
    return weight instanceof TimeWeight.Schemper
        ? new Scheme("Schemper", "S / G", "An average ratio that censoring hardly moves")
        : new Scheme(
            "Xu–O’Quigley",
            "S / (Y_{0} + Y_{1})",
            "An average log ratio that censoring hardly moves");
  }

  private static String formula(TimeWeight.FlemingHarrington fh) {
    String formula = (power("S", fh.rho()) + " " + power("(1 − S)", fh.gamma())).strip();
    return formula.isEmpty() ? "1" : formula.equals("(1 − S)") ? "1 − S" : formula;
  }

  private static String power(String base, double exponent) {
    return exponent == 0 ? "" : exponent == 1 ? base : base + "^{" + Numbers.plain(exponent) + "}";
  }

  private static String stress(TimeWeight.FlemingHarrington fh) {
    if (fh.gamma() == 0) {
      return fh.rho() == 0 ? "All events alike: the ordinary Cox model" : "Early events";
    }
    return fh.rho() == 0 ? "Late events" : "Events in the middle";
  }

  static String names(List<TimeWeight> weights) {
    return Words.list(weights.stream().map(TimeWeight::name).toList());
  }

  /** The protocol's primary analysis. */
  static String primary(CoxSettings settings) {
    return settings.maxCombo().isEmpty() ? settings.weights().get(0).name() : "max-combo";
  }

  /** A few words, to follow "Withheld:". */
  static String brief(Reason reason) {
    return switch (reason) {
      case TOO_FEW_EVENTS -> "too few events";
      case PROPENSITY_FAILED -> "no propensity weights";
      case PAST_FOLLOW_UP -> "past follow-up";
      case ZERO_WEIGHT -> "zero weight";
      case NO_EVENTS_IN_ARM -> "no events in an arm";
      case TOO_LITTLE_INFORMATION -> "too little information";
      case MEMBER_WITHHELD -> "one of its weights is withheld";
      case BAND_WITHHELD -> "a band is withheld";
      case KCOR_WITHHELD -> "KCOR’s gates";
      case EMPTY_RISK_SET -> "an empty risk set";
      case ONE_ARM -> "one arm only";
      case MASKED -> "a masked count";
    };
  }

  /** What happened, and what can properly be done next. */
  static String explanation(Reason reason) {
    return switch (reason) {
      case TOO_FEW_EVENTS ->
          "An arm has too few events for a large-sample interval or test. Report each arm’s own"
              + " figures, or plan longer follow-up.";
      case PROPENSITY_FAILED ->
          "The propensity model did not converge: some covariate values occur in one arm only, so"
              + " no weights can make the arms alike. Merge rare levels, or restrict the study to"
              + " subjects who could be in either arm, in an amended protocol.";
      case PAST_FOLLOW_UP ->
          "The cutoff or horizon lies past the last time at which an arm has anybody at risk. An"
              + " amended protocol can name an earlier one.";
      case ZERO_WEIGHT ->
          "The weight is zero at every event that happened while both arms were at risk, so there"
              + " is nothing to compare.";
      case NO_EVENTS_IN_ARM ->
          "One arm has no event that carries weight while the other is at risk, so the ratio has"
              + " no finite estimate.";
      case TOO_LITTLE_INFORMATION ->
          "The events that count are too few, or too much alike, to give a meaningful interval.";
      case MEMBER_WITHHELD ->
          "One of the combined weights is withheld. Combining the rest would be another test than"
              + " the one planned.";
      case BAND_WITHHELD -> "This estimate is withheld in one of the bands that KCOR pooled.";
      case KCOR_WITHHELD ->
          "The pair did not pass KCOR’s gates, which withholds every ratio of it, the conventional"
              + " ones too.";
      case EMPTY_RISK_SET ->
          "It rests on a Kaplan–Meier curve that is unknown, because nobody had entered yet, or because everybody at risk left before others entered. An amended protocol can start the clock at a later time, for those still at risk then.";
      case ONE_ARM -> "The stratum holds one arm only, so it adds nothing to any ratio or test.";
      case MASKED ->
          "An arm has fewer events than the minimum cell count, and a ratio, its interval or its test would give that number back.";
    };
  }

  /** Far out on the other side a p rounds to 1, which it never is. */
  static Cell oneSided(double p) {
    return Cell.number(p, Numbers.pValue(Math.min(p, Math.nextDown(1.0))));
  }

  static Cell withheld(Reason reason) {
    return Cell.verdict(Verdict.FAIL, "Withheld: " + brief(reason));
  }

  /** Explains below a table each reason that it gives. */
  static Table explained(Table.Builder table, Collection<Reason> reasons) {
    reasons.stream()
        .distinct()
        .forEach(each -> table.note("Withheld (", brief(each), "): ", explanation(each)));
    return table.build();
  }

  static String gate(Gate gate) {
    return switch (gate) {
      case ARM_EVENTS -> "Events in each arm";
      case PROPENSITY_MODEL -> "Propensity model";
      case BALANCE -> "Balance";
      case CASE_WEIGHTS -> "Case weights";
      case FOLLOW_UP -> "Follow-up";
      case PROPORTIONAL_HAZARDS -> "Proportional hazards";
      case STRATA -> "Strata";
      case RISK_SETS -> "Early risk sets";
      case TIES -> "Tied times";
    };
  }

  /** A gate's warning in a few words, for a table's row. */
  static String mark(Gate gate) {
    return switch (gate) {
      case ARM_EVENTS -> "few events";
      case PROPENSITY_MODEL -> "no propensity weights";
      case BALANCE -> "imbalance";
      case CASE_WEIGHTS -> "large weights";
      case FOLLOW_UP -> "past follow-up";
      case PROPORTIONAL_HAZARDS -> "changes over time";
      case STRATA -> "one-armed strata";
      case RISK_SETS -> "thin risk sets";
      case TIES -> "many ties";
    };
  }

  static String ties(Ties ties) {
    return ties == Ties.EFRON ? "Efron’s" : "Breslow’s";
  }

  /** What a gate's warning means for a reader. */
  static String caution(Gate gate) {
    return switch (gate) {
      case ARM_EVENTS -> "An arm has few events, so intervals and p-values are rough.";
      case PROPENSITY_MODEL -> explanation(Reason.PROPENSITY_FAILED);
      case BALANCE ->
          "The arms still differ in some covariates after weighting, so confounding by them may"
              + " remain.";
      case CASE_WEIGHTS -> "Some subjects carry a large weight, and may sway the estimates.";
      case FOLLOW_UP -> explanation(Reason.PAST_FOLLOW_UP);
      case PROPORTIONAL_HAZARDS ->
          "The hazard ratio appears to change over time. Each estimate is then an average that"
              + " depends on its weight.";
      case STRATA ->
          "A stratum with one arm adds nothing to the ratios and tests, which so rest on fewer subjects than the curves.";
      case RISK_SETS ->
          "Few subjects are at risk before others enter. A single event then moves a curve for all later times, and with it medians, restricted means and time weights.";
      case TIES ->
          "Many events are tied, so Breslow’s method gives intervals that are too narrow, and ratios too near 1. Efron’s method (weightedCox.ties: efron) does better.";
    };
  }
}
