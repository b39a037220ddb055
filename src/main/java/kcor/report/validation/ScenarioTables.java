package kcor.report.validation;

import static kcor.report.controls.MonteCarloCells.bias;
import static kcor.report.controls.MonteCarloCells.share;

import java.util.List;
import kcor.analysis.controls.Accuracy;
import kcor.analysis.controls.Performance;
import kcor.analysis.validation.ScenarioResult;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.TimeOrigin;
import kcor.model.Keys;
import kcor.report.controls.MonteCarloCells;
import kcor.report.document.Cell;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;
import kcor.report.kcor.Names;
import kcor.simulation.Scenario;

/** The KCOR scenarios' definitions and measured performance. */
final class ScenarioTables {
  private ScenarioTables() {}

  static String name(Scenario.Family family) {
    return switch (family) {
      case NO_EFFECT, EXAMPLE -> "No effect";
      case INJECTED_EFFECT -> "Injected effects";
      case EFFECT_SHAPE -> "Effects of three shapes";
      case BROKEN_ASSUMPTION -> "Broken assumptions";
    };
  }

  static Table definitions(List<Scenario> scenarios) {
    Table.Builder table =
        Table.of("scenarios", "The scenarios")
            .caption(
                "Each with its name for ",
                Text.code("kcor simulate"),
                ", and the flags in which it differs from “Frailty alone”, its kind of frailty and the shape of its effect aside.")
            .columns("Scenario", "What is simulated", "Name and flags");
    for (Scenario scenario : scenarios) {
      table
          .group(name(scenario.family()))
          .row(
              scenario.title(),
              scenario.description(),
              (scenario.name() + " " + scenario.parameters().flags()).strip());
    }
    return table.build();
  }

  static Table performance(Runs runs, FitMethod fit, Estimand estimand) {
    Table.Builder table =
        Table.of(
                "performance-" + Keys.of(estimand) + "-" + Keys.of(fit),
                "The " + Names.estimand(estimand) + " under " + Runs.name(fit))
            .caption(
                "At the horizon, with 95% bootstrap intervals. In the rows in bold, the fit is"
                    + " misled and the gates miss it.")
            .columns("Scenario", "Truth", "Bias", "Coverage", "Power")
            .columns("Reported yet wrong", "Wrong and unflagged")
            .note(MonteCarloCells.MEASURES);
    for (ScenarioResult result : runs.under(fit)) {
      Performance performance = result.of(estimand).bootstrap();
      List<?> cells =
          List.of(
              Runs.title(result),
              Cell.ratio(performance.truth()),
              bias(performance.reported()),
              share(performance.reported().coverage()),
              share(performance.power()),
              share(performance.reportedYetWrong()),
              share(result.of(estimand).unflagged()));
      table.group(name(result.scenario().family()));
      if (result.isMisled(estimand)) {
        table.strongRow(cells);
      } else {
        table.row(cells);
      }
    }
    return table.build();
  }

  static Table withoutGates(Runs runs, FitMethod fit) {
    Table.Builder table =
        Table.of("without-gates-" + Keys.of(fit), "What the gates withheld under " + Runs.name(fit))
            .caption(
                "The share of data sets withheld, in all and by each gate, and the plain ratio’s"
                    + " bias and coverage had none been withheld. Several gates can"
                    + " withhold one data set. Brackets hold Monte Carlo standard errors.")
            .columns("Scenario", "Withheld", "By", "Bias", "Coverage");
    for (ScenarioResult result : runs.under(fit)) {
      Accuracy plain = result.ratio().bootstrap().ungated();
      table
          .group(name(result.scenario().family()))
          .row(
              Runs.title(result),
              share(result.withheld()),
              MonteCarloCells.gates(result.anchored().bootstrap()),
              bias(plain),
              share(plain.coverage()));
    }
    return table.build();
  }

  static Table calibration(List<ScenarioResult> gammaNulls) {
    Table.Builder table =
        Table.of("calibration", "Intervals where frailty alone differs")
            .caption(
                "95% intervals in all data sets, whatever the gates said. The bootstrap repeats the"
                    + " fit in each replicate; the delta method holds θ fixed. The margin is the"
                    + " bootstrap interval’s median half-width. Brackets hold Monte Carlo standard errors.")
            .columns(
                "Estimand",
                "Truth",
                "Bias",
                "Margin",
                "Bootstrap coverage",
                "Delta-method coverage");
    for (ScenarioResult result : gammaNulls) {
      table.group(
          Words.capitalized(Runs.name(result.fit()))
              + (result.timeOrigin() == TimeOrigin.ENROLLMENT ? "" : " (accumulation)"));
      for (Estimand estimand : Estimand.values()) {
        ScenarioResult.Measures measures = result.of(estimand);
        table.row(
            Words.capitalized(Names.estimand(estimand)),
            Cell.ratio(measures.bootstrap().truth()),
            bias(measures.bootstrap().ungated()),
            Cell.percent(measures.margin(), 1),
            share(measures.bootstrap().ungated().coverage()),
            share(measures.delta().coverage()));
      }
    }
    return table.build();
  }
}
