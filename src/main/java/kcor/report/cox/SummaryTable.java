package kcor.report.cox;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import kcor.method.cox.ArmComparison;
import kcor.method.cox.GateCheck;
import kcor.method.cox.GateCheck.Gate;
import kcor.method.cox.MaxCombo;
import kcor.method.cox.Median;
import kcor.method.cox.Outcome;
import kcor.method.cox.Propensity;
import kcor.method.cox.RestrictedMeans;
import kcor.method.cox.TimeWeight;
import kcor.model.Verdict;
import kcor.report.document.Cell;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** The first page's table: the main estimates, each with the warnings that bear on it. */
final class SummaryTable {
  private static final Set<Gate> OF_RATIOS = EnumSet.complementOf(EnumSet.of(Gate.FOLLOW_UP));
  private static final Set<Gate> OF_CURVES =
      EnumSet.of(Gate.ARM_EVENTS, Gate.BALANCE, Gate.CASE_WEIGHTS, Gate.RISK_SETS);

  private final Trial trial;
  private final ArmComparison comparison;
  private final Table.Builder table;

  private SummaryTable(Trial trial) {
    this.trial = trial;
    comparison = trial.comparison();
    table =
        Table.of("cox-summary", "The main estimates")
            .caption(
                trial.direction(),
                comparison.reportedMeans().isPresent()
                    ? " A positive difference means a longer time in the first."
                    : "",
                trial.study().strata() == null ? "" : " Only the ratios are stratified.",
                " ",
                Text.table(EstimateTables.ESTIMATES),
                " has every time weight.",
                trial.weighting())
            .columns(
                "Estimate", "Value (" + trial.level() + " interval)", "p, two-sided", "Warnings");
  }

  static Table of(Trial trial) {
    SummaryTable summary = new SummaryTable(trial);
    summary.addRatios();
    summary.addMean();
    summary.addMedian(1);
    summary.addMedian(0);
    return summary.table.build();
  }

  private void addRatios() {
    Outcome<MaxCombo> test = comparison.maxCombo();
    if (test instanceof Outcome.Reported<MaxCombo> shown) {
      addCombined(shown.value());
    } else if (test != null) {
      table.strongRow(withheld("Hazard ratio, max-combo", test));
    }
    for (ArmComparison.Weighted each : comparison.estimates()) {
      boolean ordinary = each.weight().equals(TimeWeight.CONSTANT);
      String name = "Hazard ratio, " + (ordinary ? "ordinary Cox model" : each.weight().name());
      List<?> row =
          each.outcome()
              .reported()
              .<List<?>>map(
                  estimate ->
                      List.of(
                          name,
                          estimate.hazardRatio(),
                          Cell.pValue(estimate.pTwoSided()),
                          warnings(OF_RATIOS)))
              .orElseGet(() -> withheld(name, each.outcome()));
      if (each.weight().name().equals(CoxWords.primary(trial.settings()))) {
        table.strongRow(row);
      } else if (ordinary) {
        table.row(row);
      }
    }
  }

  /** The two-sided p may rest on a weight that points the other way, which then stands below. */
  private void addCombined(MaxCombo test) {
    table.strongRow(
        "Hazard ratio, max-combo: " + test.selected().weight().name(),
        test.selected().simultaneous(),
        Cell.pValue(test.pTwoSided()),
        warnings(OF_RATIOS));
    MaxCombo.Member farthest =
        test.members().stream()
            .max(Comparator.comparingDouble(each -> Math.abs(each.z())))
            .orElseThrow();
    if (farthest.z() < test.selected().z()) {
      table.row(
          "Hazard ratio, least favourable weight: " + farthest.weight().name(),
          farthest.simultaneous(),
          "",
          warnings(OF_RATIOS));
    }
  }

  private void addMean() {
    Double horizon = trial.settings().rmstHorizon();
    Outcome<RestrictedMeans> means = comparison.restrictedMeans();
    if (horizon == null || means == null) {
      return;
    }
    String name = "Difference in mean time free of the event, up to " + trial.namedTime(horizon);
    table.row(
        means instanceof Outcome.Reported<RestrictedMeans> shown
            ? List.of(
                name,
                Cell.interval(shown.value().difference().interval(), trial.timeDecimals()),
                Cell.pValue(shown.value().pTwoSided()),
                warnings(OF_CURVES))
            : withheld(name, means));
  }

  private void addMedian(int arm) {
    Median median = trial.shown().arm(arm).median();
    String kind =
        trial.study().propensity() instanceof Propensity.Separated
            ? "Unadjusted median"
            : trial.robust() ? "Weighted median" : "Median";
    table.row(
        trial.inUnit(kind + " time") + ", " + trial.arm(arm),
        median == null ? SurvivalTables.MASKED : SurvivalTables.median(trial, arm, median),
        "",
        median == null ? "" : warnings(OF_CURVES));
  }

  private static List<?> withheld(String name, Outcome<?> outcome) {
    return List.of(name, CoxWords.withheld(outcome.withheld().orElseThrow()), "", "");
  }

  private Cell warnings(Set<Gate> bearing) {
    List<String> marks = new ArrayList<>();
    Verdict worst = Verdict.WARN;
    for (GateCheck check : comparison.gates()) {
      if (bearing.contains(check.gate())
          && (check.verdict() == Verdict.WARN || check.verdict() == Verdict.FAIL)) {
        marks.add(CoxWords.mark(check.gate()));
        worst = worst.worse(check.verdict());
      }
    }
    if (bearing.equals(OF_CURVES) && trial.mayHaveCompetingEvents()) {
      marks.add("other outcomes censored");
    }
    return marks.isEmpty()
        ? Cell.text("None")
        : Cell.verdict(worst, Words.capitalized(String.join("; ", marks)));
  }
}
