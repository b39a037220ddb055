package kcor.report.cox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kcor.method.cox.ArmComparison;
import kcor.method.cox.Estimate;
import kcor.method.cox.MaxCombo;
import kcor.method.cox.Outcome;
import kcor.method.cox.Outcome.Reason;
import kcor.method.cox.TimeWeight;
import kcor.model.Interval;
import kcor.report.chart.Axis;
import kcor.report.chart.ForestChart;
import kcor.report.document.Cell;
import kcor.report.document.Figure;
import kcor.report.document.Numbers;
import kcor.report.document.Table;
import kcor.report.document.Text;

/** The hazard ratios and tests of a study of subjects. */
final class EstimateTables {
  static final String ESTIMATES = "cox-estimates";

  static final int MOST_FOREST_ROWS = 45;

  private final Trial trial;

  EstimateTables(Trial trial) {
    this.trial = trial;
  }

  static Table weights(List<TimeWeight> weights) {
    Table.Builder table =
        Table.of("cox-weights", "The time weights")
            .caption(
                Text.math(
                    "S and G are the Kaplan–Meier estimates for events and for censoring, in both"
                        + " arms together, just before each event. Y_{0} and Y_{1} are the numbers at risk."))
            .columns("Weight", "Family", "Formula", "What it stresses");
    for (TimeWeight weight : weights) {
      CoxWords.Scheme scheme = CoxWords.scheme(weight);
      table.row(weight.name(), scheme.family(), Text.math(scheme.formula()), scheme.stress());
    }
    return table.build();
  }

  Table estimates() {
    Table.Builder table =
        Table.of(ESTIMATES, "Hazard ratios and tests under each weight")
            .caption(estimatesCaption())
            .columns("Weight", "Hazard ratio (" + trial.level() + " interval)")
            .columns(trial.robust() ? "Robust SE of its logarithm" : "Resampling interval")
            .columns("z", "p, one-sided", "p, two-sided");
    List<Reason> reasons = new ArrayList<>();
    for (ArmComparison.Weighted each : trial.comparison().estimates()) {
      String name = each.weight().name();
      each.outcome().withheld().ifPresent(reasons::add);
      List<?> cells =
          each.outcome()
              .reported()
              .<List<?>>map(estimate -> cells(name, estimate))
              .orElseGet(
                  () ->
                      Arrays.asList(
                          name,
                          CoxWords.withheld(each.outcome().withheld().orElseThrow()),
                          null,
                          null,
                          null,
                          null));
      if (name.equals(CoxWords.primary(trial.settings()))) {
        table.strongRow(cells);
      } else {
        table.row(cells);
      }
    }
    return CoxWords.explained(table, reasons);
  }

  private String estimatesCaption() {
    return trial.direction()
        + trial.ratioNotes()
        + (trial.robust()
            ? " Intervals come from martingale resampling, and z is minus the log ratio over that standard error."
            : " The first interval is asymptotic, and z is the weighted log-rank statistic.")
        + " A positive z, and a small one-sided p, point to a lower hazard in "
        + trial.quotedArm(1)
        + "."
        + (trial.settings().weights().size() > 1
            ? " Nothing here is corrected for the use of several weights."
            : "");
  }

  private List<Object> cells(String name, Estimate estimate) {
    return List.of(
        name,
        estimate.hazardRatio(),
        trial.robust()
            ? Cell.fixed(estimate.resampledSe(), 4)
            : new Cell(Text.of(Numbers.limits(estimate.resampled())), estimate.resampled(), null),
        Cell.fixed(estimate.z(), 3),
        CoxWords.oneSided(estimate.pOneSided()),
        Cell.pValue(estimate.pTwoSided()));
  }

  Table simultaneous(MaxCombo test) {
    Table.Builder table =
        Table.of("cox-max-combo", "The combined weights, with simultaneous intervals")
            .caption(
                "These ",
                trial.level(),
                " intervals hold for all the rows at once, and so for the selected one. They reach ",
                Numbers.fixed(test.criticalValue(), 3),
                " resampled standard errors, in place of ",
                Numbers.fixed(trial.protocol().uncertainty().criticalValue(), 3),
                ". ",
                trial.direction())
            .columns("Weight", "z", "Hazard ratio (simultaneous interval)");
    for (MaxCombo.Member member : test.members()) {
      String name = member.weight().name();
      if (member.equals(test.selected())) {
        table.strongRow(name + ", selected", Cell.fixed(member.z(), 3), member.simultaneous());
      } else {
        table.row(name, Cell.fixed(member.z(), 3), member.simultaneous());
      }
    }
    return table.build();
  }

  /** The test's outcome, with the side of each p. */
  String sentence(MaxCombo test) {
    return "The max-combo test of "
        + CoxWords.names(trial.settings().maxCombo())
        + " gives "
        + Numbers.pStatement(Math.min(test.pOneSided(), Math.nextDown(1.0)))
        + " one-sided (for a lower hazard in "
        + trial.quotedArm(1)
        + ") and "
        + Numbers.pStatement(test.pTwoSided())
        + " two-sided. It selects "
        + test.selected().weight().name()
        + ", the weight most favourable to that arm (z = "
        + Numbers.fixed(test.selected().z(), 3)
        + "), whose hazard ratio is "
        + Numbers.ratio(test.selected().simultaneous().estimate())
        + " (simultaneous "
        + trial.level()
        + " interval "
        + Numbers.limits(test.selected().simultaneous())
        + ").";
  }

  Figure forest() {
    List<ForestChart.Row> rows = new ArrayList<>();
    if (trial.comparison().reportedMaxCombo().isPresent()) {
      rows.add(new ForestChart.Heading("Each weight on its own"));
    }
    for (ArmComparison.Weighted each : trial.comparison().estimates()) {
      String name = each.weight().name();
      boolean primary = name.equals(CoxWords.primary(trial.settings()));
      rows.add(forestRow(name, each.outcome().map(Estimate::hazardRatio), primary));
    }
    trial.comparison().reportedMaxCombo().ifPresent(test -> addMembers(rows, test));
    return Figure.of(
        "cox-forest",
        "Hazard ratios under each weight",
        new ForestChart(
            Axis.log("Hazard ratio, " + trial.contrast()),
            1,
            "Ratio (" + trial.level() + " interval)",
            rows),
        "A forest plot of the hazard ratio under "
            + CoxWords.names(trial.settings().weights())
            + ", with the values printed beside it.",
        trial.direction(),
        " A diamond marks the primary estimate. The axis is logarithmic.");
  }

  private static void addMembers(List<ForestChart.Row> rows, MaxCombo test) {
    rows.add(new ForestChart.Heading("Max-combo, simultaneous"));
    boolean allFit = rows.size() + test.members().size() <= MOST_FOREST_ROWS;
    for (MaxCombo.Member member : allFit ? test.members() : List.of(test.selected())) {
      rows.add(
          forestRow(member.weight().name(), member.simultaneous(), member.equals(test.selected())));
    }
  }

  static ForestChart.Row forestRow(String label, Outcome<Interval> ratio, boolean primary) {
    return ratio instanceof Outcome.Reported<Interval> shown
        ? forestRow(label, shown.value(), primary)
        : new ForestChart.Note(
            label, "Withheld: " + CoxWords.brief(ratio.withheld().orElseThrow()));
  }

  static ForestChart.Row forestRow(String label, Interval ratio, boolean primary) {
    return new ForestChart.Estimate(label, ratio, Numbers.interval(ratio), primary);
  }
}
