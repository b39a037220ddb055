package kcor.report.cox;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kcor.method.cox.ArmComparison;
import kcor.method.cox.Estimate;
import kcor.method.cox.MaxCombo;
import kcor.method.cox.Median;
import kcor.method.cox.Outcome;
import kcor.method.cox.Outcome.Reason;
import kcor.method.cox.Propensity;
import kcor.method.cox.RestrictedMeans;
import kcor.method.cox.TimeWeight;
import kcor.model.Verdict;
import kcor.report.document.Callout;
import kcor.report.document.Facts;
import kcor.report.document.Numbers;
import kcor.report.document.ReportPart;
import kcor.report.document.Section;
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

  ReportPart part() {
    Section.Builder section = Section.of("Weighted Cox analysis");
    Reason withheld = comparison.withheld();
    if (withheld != null) {
      section.add(
          Callout.failure(
              "Every comparison of the arms is withheld",
              CoxWords.explanation(withheld),
              culprit(),
              " See ",
              Text.table(GateTable.ID),
              "."));
    } else {
      if (!comparison.passesGates()) {
        section.add(
            Callout.failure(
                "These estimates failed their gates",
                "They are shown only because the protocol does not enforce gates, and are exploratory. ",
                CoxWords.explanation(Reason.TOO_FEW_EVENTS)));
      }
      section.paragraph(primary(), " ", trial.direction(), trial.weighting());
    }
    section.add(facts());
    if (withheld == null) {
      cautions().ifPresent(section::add);
    }
    return limits(ReportPart.builder().findings(section.build())).build();
  }

  private String culprit() {
    return trial.study().propensity() instanceof Propensity.Separated separated
        ? " Look first at the covariate “" + separated.covariate() + "”."
        : "";
  }

  private String primary() {
    Outcome<MaxCombo> test = comparison.maxCombo();
    Outcome<String> sentence =
        test != null
            ? test.map(new EstimateTables(trial)::sentence)
            : comparison.estimates().get(0).outcome().map(this::sentence);
    return sentence
        .reported()
        .orElseGet(
            () ->
                "The primary estimate, %s, is withheld. %s"
                    .formatted(
                        CoxWords.primary(trial.settings()),
                        CoxWords.explanation(sentence.withheld().orElseThrow())));
  }

  private String sentence(Estimate estimate) {
    TimeWeight weight = trial.settings().weights().get(0);
    return "Under the primary weight, %s%s, the hazard ratio is %s (%s interval %s; two-sided %s)."
        .formatted(
            weight.name(),
            weight.equals(TimeWeight.CONSTANT) ? ", which is the ordinary Cox model" : "",
            Numbers.ratio(estimate.hazardRatio().estimate()),
            trial.level(),
            Numbers.limits(estimate.hazardRatio()),
            Numbers.pStatement(estimate.pTwoSided()));
  }

  private Facts facts() {
    Facts facts = Facts.NONE;
    for (int arm : new int[] {1, 0}) {
      facts = facts.and(trial.arm(arm) + (arm == 0 ? " (reference)" : ""), arm(arm));
    }
    String ordinary = TimeWeight.CONSTANT.name();
    if (!CoxWords.primary(trial.settings()).equals(ordinary)
        && comparison.hazardRatio(ordinary).isPresent()) {
      facts =
          facts.and(
              "Ordinary Cox model",
              "Hazard ratio ",
              Numbers.interval(comparison.hazardRatio(ordinary).orElseThrow()));
    }
    Double horizon = trial.settings().rmstHorizon();
    Optional<RestrictedMeans> means = comparison.reportedMeans();
    if (horizon != null && means.isPresent()) {
      facts =
          facts.and(
              "Restricted mean",
              "Up to ",
              trial.namedTime(horizon),
              ", ",
              trial.quotedArm(1),
              " less ",
              trial.quotedArm(0),
              " is ",
              Numbers.interval(means.get().difference().interval(), trial.timeDecimals()),
              trial.unit());
    }
    return comparison.withheld() == null ? facts.and("Withheld", withheldAlone()) : facts;
  }

  private String arm(int arm) {
    Disclosure.Arm counts = trial.shown().arm(arm);
    Median median = counts.median();
    return (counts.subjects() == null
            ? "Counts masked"
            : Words.plural(counts.subjects(), "subject"))
        + (counts.events() == null ? "" : ", " + Words.plural(counts.events(), "event"))
        + (median == null ? "" : "; " + median(median.estimate()));
  }

  private String median(@Nullable Double median) {
    return (trial.study().propensity() instanceof Propensity.Separated
            ? "unadjusted median "
            : trial.robust() ? "weighted median " : "median ")
        + trial.time(median)
        + (median == null ? "" : trial.unit());
  }

  private Text withheldAlone() {
    List<String> withheld =
        Stream.of(
                comparison.estimates().stream()
                    .flatMap(each -> named(each.weight().name(), each.outcome())),
                Stream.ofNullable(comparison.maxCombo()).flatMap(each -> named("max-combo", each)),
                Stream.ofNullable(comparison.restrictedMeans())
                    .flatMap(each -> named("the restricted mean", each)))
            .flatMap(names -> names)
            .toList();
    return Text.of(
        withheld.isEmpty() ? "Nothing" : Words.list(withheld),
        ". ",
        Text.table(EstimateTables.ESTIMATES),
        " has every weight.");
  }

  private static Stream<String> named(String name, Outcome<?> outcome) {
    return outcome.withheld().stream().map(reason -> name + " (" + CoxWords.brief(reason) + ")");
  }

  private Optional<Callout> cautions() {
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
    if (comparison.reportedMaxCombo().isPresent()) {
      part.limit(
          "A small max-combo p is evidence that the hazards differ at some times, not that survival is better overall in either arm.");
    }
    return trial.settings().propensityCovariates().isEmpty()
        ? part.limit(
            "No covariate was adjusted for. Unless the arms were randomized, they may differ for other reasons.")
        : part.limit(
            "Propensity weights can balance only the covariates named, and only as far as the logistic"
                + " model is right. Confounding by anything else remains.");
  }
}
