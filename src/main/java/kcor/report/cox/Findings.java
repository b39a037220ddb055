package kcor.report.cox;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import kcor.method.cox.ArmComparison;
import kcor.method.cox.LateEntry;
import kcor.method.cox.Outcome;
import kcor.method.cox.Outcome.Reason;
import kcor.method.cox.Propensity;
import kcor.model.Verdict;
import kcor.report.document.Callout;
import kcor.report.document.ReportPart;
import kcor.report.document.Text;
import kcor.report.document.Words;
import org.jspecify.annotations.Nullable;

/** What the first page says of a study of subjects. */
final class Findings {
  private final Trial trial;
  private final ArmComparison comparison;

  Findings(Trial trial) {
    this.trial = trial;
    this.comparison = trial.comparison();
  }

  /** All but the figure. */
  ReportPart part() {
    ReportPart.Builder part =
        ReportPart.builder().opening(new Opening(trial).text()).table(SummaryTable.of(trial));
    Reason withheld = comparison.withheld();
    if (withheld != null) {
      part.warning(
          Callout.failure(
              "Every comparison of the arms is withheld",
              CoxWords.explanation(withheld),
              culprit(),
              " See ",
              Text.table(GateTable.ID),
              "."));
    } else {
      if (!comparison.passesGates()) {
        part.warning(
            Callout.failure(
                "These estimates failed their gates",
                "They are shown only because the protocol does not enforce gates, and are exploratory. ",
                CoxWords.explanation(Reason.TOO_FEW_EVENTS)));
      }
      withheldAlone().ifPresent(part::warning);
      gateWarnings().ifPresent(part::warning);
    }
    emptyRiskSets().ifPresent(part::warning);
    return limits(part).build();
  }

  private String culprit() {
    return trial.study().propensity() instanceof Propensity.Separated separated
        ? " Look first at the covariate “" + separated.covariate() + "”."
        : "";
  }

  private Optional<Callout> withheldAlone() {
    Map<Reason, List<String>> names = new EnumMap<>(Reason.class);
    comparison.estimates().forEach(each -> note(names, each.weight().name(), each.outcome()));
    note(names, "max-combo", comparison.maxCombo());
    note(names, "the restricted mean", comparison.restrictedMeans());
    String text =
        names.entrySet().stream()
            .map(
                each ->
                    "Withheld: "
                        + Words.list(each.getValue())
                        + ". "
                        + CoxWords.explanation(each.getKey()))
            .collect(Collectors.joining(" "));
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(Callout.warning("Not every estimate is shown", text));
  }

  private static void note(
      Map<Reason, List<String>> names, String name, @Nullable Outcome<?> outcome) {
    Optional.ofNullable(outcome)
        .flatMap(Outcome::withheld)
        .ifPresent(reason -> names.computeIfAbsent(reason, key -> new ArrayList<>()).add(name));
  }

  private Optional<Callout> emptyRiskSets() {
    String text = (emptyRiskSet(1) + emptyRiskSet(0)).strip();
    return text.isEmpty()
        ? Optional.empty()
        : Optional.of(Callout.warning("A risk set is empty", text));
  }

  private String emptyRiskSet(int arm) {
    LateEntry late = trial.study().curves().lateEntry(arm);
    if (late != null && late.curveEndsAt() != null) {
      return " In %s everybody at risk had the event%s, before others entered. That would take the curve to zero for good, so it is not given from then on."
          .formatted(trial.quotedArm(arm), at(late.curveEndsAt()));
    }
    return late == null || late.gapAt() == null
        ? ""
        : " In %s nobody was left at risk%s, before others entered. The curve stays level across the gap, and so may be too high after it."
            .formatted(trial.quotedArm(arm), at(late.gapAt()));
  }

  private String at(double time) {
    return trial.showsCurves()
        ? " at " + (trial.unit().isEmpty() ? "time " : "") + trial.time(time) + trial.unit()
        : " at one time";
  }

  private Optional<Callout> gateWarnings() {
    String cautions =
        comparison.gates().stream()
            .filter(check -> check.verdict() == Verdict.WARN)
            .map(check -> CoxWords.caution(check.gate()))
            .collect(Collectors.joining(" "));
    return cautions.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Callout.warning("The gates warn", cautions, " See ", Text.table(GateTable.ID), "."));
  }

  private ReportPart.Builder limits(ReportPart.Builder part) {
    part.limit(
            "A hazard ratio compares those still at risk, who may come to differ between the arms even"
                + " in a randomized trial. Where it changes over time, each weight estimates a different"
                + " average of it. Alone it supports no causal claim.")
        .limit(
            "The weighted Cox analysis assumes that subjects are independent, and that within an arm"
                + " those censored are no more or less likely to have the event. The data cannot show this.");
    if (trial.mayHaveCompetingEvents()) {
      part.limit(
          "If any censored value is a competing event, the hazard is cause-specific: the rate among those who have had neither event. One minus a Kaplan–Meier curve is then not a risk, and medians and means describe no real group.");
    }
    if (trial.layout().entry() != null) {
      part.limit(
          "Delayed entry assumes that those who enter late have the hazard of those already at risk at that time.");
    }
    if (comparison.reportedMaxCombo().isPresent()) {
      part.limit(
          "A small max-combo p is evidence that the hazards differ at some times, not that survival is better overall in either arm.");
    }
    return trial.settings().propensityCovariates().isEmpty()
        ? part.limit(
            (trial.study().strata() == null ? "No covariate" : "Nothing but the strata")
                + " was adjusted for.")
        : part.limit(
            "Propensity weights can balance only the covariates named, and only as far as the logistic"
                + " model is right. Confounding by anything else remains.");
  }
}
