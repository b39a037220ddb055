package kcor.report.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import kcor.analysis.controls.Share;
import kcor.analysis.validation.ScenarioResult;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.FitMethod;
import kcor.report.chart.Axis;
import kcor.report.chart.DotChart;
import kcor.report.chart.Layer;
import kcor.report.document.Cell;
import kcor.report.document.Figure;
import kcor.report.document.Numbers;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;
import kcor.report.kcor.Names;
import kcor.simulation.Parameter;
import kcor.simulation.Scenario;

/** The fits side by side, on the same data sets. */
record FitsOverview(Runs runs) {
  static final String TOO_MANY = Numbers.percent(ScenarioResult.MISLED_ABOVE);

  Table tally() {
    Table.Builder table =
        Table.of("fits", "The fits in " + Words.plural(runs.scenarios().size(), "scenario"))
            .caption(
                "The number of scenarios in which each thing happened. They are chosen to be hard,"
                    + " so the numbers do not say how often a real study is misled.")
            .columns("Fit", "Misled: plain ratio", "Misled: anchored", "Misled: window-referenced")
            .columns("Misled in any", "Of those, unflagged", "Mostly withheld")
            .note(
                "Misled: over " + TOO_MANY + " of the data sets passed the gates with a 95%",
                " interval that missed the truth. Unflagged: as many did so without a failed"
                    + " reference check.");
    for (FitMethod fit : runs.fits()) {
      table.row(
          Runs.shortName(fit),
          count(fit, each -> each.isMisled(Estimand.RATIO)),
          count(fit, each -> each.isMisled(Estimand.ANCHORED)),
          count(fit, each -> each.isMisled(Estimand.WINDOW_REFERENCED)),
          count(fit, ScenarioResult::isMisled),
          count(fit, ScenarioResult::isMisledUnflagged),
          count(fit, Findings::isMostlyWithheld));
    }
    return table.build();
  }

  private Cell count(FitMethod fit, Predicate<ScenarioResult> property) {
    return Cell.count(runs.where(fit, property).size());
  }

  Figure figure() {
    List<DotChart.Row> rows = new ArrayList<>();
    for (Scenario scenario : runs.scenarios()) {
      rows.add(
          new DotChart.Row(
              scenario.title(),
              runs.of(scenario).stream()
                  .map(each -> Objects.requireNonNullElse(each.mostWrong().value(), Double.NaN))
                  .toList()));
    }
    DotChart chart =
        new DotChart(
            Axis.percent("Data sets reported yet wrong").including(0).including(1),
            runs.fits().stream().map(ScenarioFigures::series).toList(),
            rows,
            List.of(
                new Layer.VerticalRule("Misled beyond " + TOO_MANY, ScenarioResult.MISLED_ABOVE)));
    return Figure.of(
        "outcomes",
        "Where each fit is misled",
        chart,
        "A dot plot of each fit’s share of data sets reported yet wrong, in each scenario. The table of the fits by scenario gives the numbers.",
        "The share of data sets that passed the gates with a 95% interval that missed the truth,"
            + " for the worst of the three ratios. A fit that withholds is never wrong, so read it"
            + " with ",
        Text.table("overview"),
        ".");
  }

  Table byScenario() {
    Table.Builder table =
        Table.of("overview", "The fits by scenario")
            .caption(
                "Shares of all data sets, in percent. Wrong: reported with an interval that missed"
                    + " the truth, for the worst of the three ratios; bold where the fit is misled.")
            .columns("Scenario")
            .columns(headings("Wrong"))
            .columns(headings("Withheld"));
    for (Scenario scenario : runs.scenarios()) {
      List<ScenarioResult> results = runs.of(scenario);
      List<Object> cells = new ArrayList<>(List.of(scenario.title()));
      results.forEach(each -> cells.add(points(each.mostWrong(), each.isMisled())));
      results.forEach(each -> cells.add(points(each.withheld(), false)));
      table.group(ScenarioTables.name(scenario.family())).row(cells);
    }
    return table.build();
  }

  Table referenceCheck() {
    Table.Builder table =
        Table.of("reference-check", "What the reference check flags")
            .caption(
                "Shares of all data sets, in percent. The true shift is the ratio of hazards in the"
                    + " quiet window over that in the anchor weeks. Fails: whatever the gates said."
                    + " Missed: reported, wrong and unflagged, for the worst of the three ratios;",
                " bold where it passes " + TOO_MANY + " beyond chance.")
            .columns("Scenario", "True shift")
            .columns(headings("Fails"))
            .columns(headings("Missed"));
    for (Scenario scenario : runs.scenarios()) {
      List<ScenarioResult> results = runs.of(scenario);
      double shift = truth(results, Estimand.ANCHORED) / truth(results, Estimand.WINDOW_REFERENCED);
      List<Object> cells = new ArrayList<>(List.of(scenario.title(), Cell.ratio(shift)));
      results.forEach(each -> cells.add(points(each.referenceCheckFails(), false)));
      results.forEach(each -> cells.add(points(each.mostUnflagged(), each.isMisledUnflagged())));
      table.group(ScenarioTables.name(scenario.family())).row(cells);
    }
    return table.build();
  }

  private List<String> headings(String measure) {
    return runs.fits().stream().map(fit -> measure + ": " + Runs.shortName(fit)).toList();
  }

  /** A sentence for each true ratio that lies on the other side of 1 from its effect. */
  List<String> reversals() {
    List<String> sentences = new ArrayList<>();
    for (Scenario scenario : runs.scenarios()) {
      for (Estimand estimand : Estimand.values()) {
        ScenarioResult result = runs.of(scenario).get(0);
        if (Findings.isReversed(result, estimand)) {
          sentences.add(
              (scenario.title() + ": the hazard is multiplied by ")
                  + Numbers.plain(scenario.parameters().number(Parameter.EFFECT))
                  + (", yet the true " + Names.estimand(estimand) + " is ")
                  + (Numbers.ratio(result.of(estimand).bootstrap().truth()) + "."));
        }
      }
    }
    return sentences;
  }

  boolean hasFalseEffects() {
    return !falseEffects().rows().isEmpty();
  }

  Table falseEffects() {
    Table.Builder table =
        Table.of("false-effects", "Differences without an effect")
            .caption(
                "The exposure does nothing, yet this share of the data sets, in percent, was",
                " reported with an interval that excludes 1. It is bold where it passes "
                    + TOO_MANY
                    + " beyond chance.")
            .columns("Scenario", "Truth")
            .columns(runs.fits().stream().map(Runs::shortName).toList());
    for (Estimand estimand : Estimand.values()) {
      for (Scenario scenario : runs.scenarios()) {
        List<ScenarioResult> results = runs.of(scenario);
        if (results.stream().anyMatch(each -> each.findsFalseEffect(estimand))) {
          List<Object> cells =
              new ArrayList<>(List.of(scenario.title(), Cell.ratio(truth(results, estimand))));
          for (ScenarioResult each : results) {
            cells.add(
                points(
                    each.of(estimand).bootstrap().excludesOne(), each.findsFalseEffect(estimand)));
          }
          table.group(Words.capitalized(Names.estimand(estimand))).row(cells);
        }
      }
    }
    return table.build();
  }

  private static double truth(List<ScenarioResult> ofOneScenario, Estimand estimand) {
    return ofOneScenario.get(0).of(estimand).bootstrap().truth();
  }

  private static Cell points(Share share, boolean strong) {
    Double value = share.value();
    Cell cell = Cell.fixed(value == null ? null : 100 * value, 0);
    return strong
        ? new Cell(Text.of(Text.strong(cell.text().toString())), cell.value(), null)
        : cell;
  }
}
