package kcor.report.cox;

import java.util.List;
import kcor.method.cox.Estimate;
import kcor.method.cox.GateCheck.Gate;
import kcor.method.cox.MaxCombo;
import kcor.method.cox.Outcome;
import kcor.method.cox.Outcome.Reason;
import kcor.method.cox.Propensity;
import kcor.method.cox.Stratification;
import kcor.method.cox.TimeWeight;
import kcor.model.Interval;
import kcor.report.document.Numbers;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** The finding in three sentences: who was compared, the primary estimate, and what it can bear. */
record Opening(Trial trial) {
  Text text() {
    Outcome<MaxCombo> test = trial.comparison().maxCombo();
    Outcome<Text> result =
        test != null
            ? test.map(this::combined)
            : trial.comparison().estimates().get(0).outcome().map(this::single);
    return Text.of(
        who(), " ", result.reported().orElseGet(() -> withheld(result.withheld().orElseThrow())));
  }

  private String who() {
    Stratification strata = trial.study().strata();
    return "The study compares the rate of events in "
        + arm(1)
        + " with that in "
        + arm(0)
        + (strata == null ? "" : ", within " + trial.strata(strata))
        + (trial.study().propensity() instanceof Propensity.Fitted
            ? ", weighted to balance "
                + Words.plural(trial.settings().propensityCovariates().size(), "covariate")
            : "")
        + ".";
  }

  private String arm(int arm) {
    Disclosure.Arm counts = trial.shown().arm(arm);
    return trial.quotedArm(arm)
        + (counts.subjects() == null
            ? ""
            : " ("
                + Words.plural(counts.subjects(), "subject")
                + (counts.events() == null ? "" : ", " + Words.plural(counts.events(), "event"))
                + ")");
  }

  private Text single(Estimate estimate) {
    TimeWeight weight = trial.settings().weights().get(0);
    Interval ratio = estimate.hazardRatio();
    return Text.of(
        "The prespecified hazard ratio",
        weight.equals(TimeWeight.CONSTANT) ? "" : ", under the time weight " + weight.name() + ",",
        " is ",
        Text.strong(Numbers.ratio(ratio.estimate())),
        " (" + trial.level() + " interval " + Numbers.limits(ratio) + "): ",
        direction(List.of(ratio), weight.equals(TimeWeight.CONSTANT) ? "" : "with that weight, "),
        ". ",
        bearing(ratio.covers(1)));
  }

  /** The companion estimate leans towards arm 1, so the direction is read from all the weights. */
  private Text combined(MaxCombo test) {
    List<Interval> ratios = test.members().stream().map(MaxCombo.Member::simultaneous).toList();
    Interval ratio = test.selected().simultaneous();
    return Text.of(
        "The prespecified max-combo test gives ",
        Text.strong(Numbers.pStatement(test.pTwoSided())),
        " two-sided, with a hazard ratio of ",
        Text.strong(Numbers.ratio(ratio.estimate())),
        " (simultaneous "
            + trial.level()
            + " interval "
            + Numbers.limits(ratio)
            + ") under "
            + test.selected().weight().name(),
        ", the time weight most favourable to ",
        trial.quotedArm(1),
        "; taking its weights together, ",
        direction(ratios, "at some times "),
        ". ",
        bearing(ratios.stream().allMatch(each -> each.covers(1))));
  }

  private String direction(List<Interval> ratios, String when) {
    boolean lower = ratios.stream().anyMatch(each -> !each.covers(1) && each.estimate() < 1);
    boolean higher = ratios.stream().anyMatch(each -> !each.covers(1) && each.estimate() > 1);
    if (lower == higher) {
      return lower
          ? "the rate in " + trial.quotedArm(1) + " was lower at some times and higher at others"
          : "the data fit a lower, an equal or a higher rate in " + trial.quotedArm(1);
    }
    return when + "the rate was " + (lower ? "lower" : "higher") + " in " + trial.quotedArm(1);
  }

  private String bearing(boolean undecided) {
    String design =
        undecided
            ? "does not show that the arms are alike"
            : "may reflect "
                + (trial.study().propensity() == null
                    ? "other differences between the arms"
                    : "differences that the weights do not balance")
                + ", unless subjects were assigned at random";
    if (!trial.comparison().passesGates()) {
      return "An arm has too few events to pass the gates, so this result is exploratory, and "
          + design
          + ".";
    }
    return trial.comparison().warns(Gate.PROPORTIONAL_HAZARDS)
        ? "The ratio appears to change over time, so this result is only an average, and "
            + design
            + "."
        : "This result " + design + ".";
  }

  private static Text withheld(Reason reason) {
    return Text.of(
        Text.strong("The prespecified estimate is withheld"),
        " ("
            + CoxWords.brief(reason)
            + "). That is no evidence of a difference between the arms, or of none.");
  }
}
