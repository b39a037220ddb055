package kcor.report.validation;

import static kcor.report.controls.MonteCarloCells.bias;
import static kcor.report.controls.MonteCarloCells.share;

import java.util.List;
import kcor.analysis.controls.Accuracy;
import kcor.analysis.controls.Performance;
import kcor.analysis.validation.ScenarioResult;
import kcor.method.kcor.Estimand;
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

  static Table definitions(List<ScenarioResult> results) {
    Table.Builder table =
        Table.of("scenarios", "The scenarios")
            .caption(
                "Each with the flags of ",
                Text.code("kcor simulate"),
                " in which it differs from the gamma null, its kind of frailty and the shape of its effect aside.")
            .columns("Scenario", "What is simulated", "Differs by");
    for (ScenarioResult result : results) {
      if (result.timeOrigin() == TimeOrigin.ENROLLMENT) {
        Scenario scenario = result.scenario();
        String flags = scenario.parameters().flags();
        table
            .group(name(scenario.family()))
            .row(scenario.name(), scenario.description(), flags.isEmpty() ? null : flags);
      }
    }
    return table.build();
  }

  static Table performance(List<ScenarioResult> results, Estimand estimand) {
    Table.Builder table =
        Table.of(
                "performance-" + Keys.of(estimand),
                "Performance of the " + Names.estimand(estimand))
            .caption(
                "At the horizon, with 95% bootstrap intervals. In the rows in bold, KCOR is misled"
                    + " and the gates miss it.")
            .columns(
                "Scenario", "Truth", "Bias", "Coverage", "Power", "Withheld", "Reported yet wrong")
            .note(MonteCarloCells.MEASURES);
    for (ScenarioResult result : results) {
      Performance performance = result.of(estimand).bootstrap();
      List<?> cells =
          List.of(
              result.label(),
              Cell.ratio(performance.truth()),
              bias(performance.reported()),
              share(performance.reported().coverage()),
              share(performance.power()),
              share(performance.withheld()),
              share(performance.reportedYetWrong()));
      table.group(name(result.scenario().family()));
      if (result.isMisled(estimand)) {
        table.strongRow(cells);
      } else {
        table.row(cells);
      }
    }
    return table.build();
  }

  static Table withoutGates(List<ScenarioResult> results) {
    Table.Builder table =
        Table.of("without-gates", "What the gates withheld")
            .caption(
                "The share of data sets that each gate withheld, and the bias and coverage that"
                    + " all data sets would have shown without the gates. Several gates can"
                    + " withhold one data set. Brackets hold Monte Carlo standard errors.")
            .columns(
                "Scenario",
                "Withheld by",
                "Plain: bias",
                "Plain: coverage",
                "Anchored: bias",
                "Anchored: coverage");
    for (ScenarioResult result : results) {
      Accuracy plain = result.ratio().bootstrap().ungated();
      Accuracy anchored = result.anchored().bootstrap().ungated();
      table
          .group(name(result.scenario().family()))
          .row(
              result.label(),
              MonteCarloCells.gates(result.anchored().bootstrap()),
              bias(plain),
              share(plain.coverage()),
              bias(anchored),
              share(anchored.coverage()));
    }
    return table.build();
  }

  static Table calibration(List<ScenarioResult> gammaNulls) {
    Table.Builder table =
        Table.of("calibration", "Intervals under the gamma null")
            .caption(
                "Coverage of 95% intervals in all data sets, whatever the gates said. The bootstrap"
                    + " refits k and θ in each replicate; the delta method holds θ fixed. Brackets"
                    + " hold Monte Carlo standard errors.")
            .columns(
                "Time origin",
                "Estimand",
                "Truth",
                "Bias",
                "Bootstrap coverage",
                "Delta-method coverage",
                "Withheld");
    for (ScenarioResult result : gammaNulls) {
      for (Estimand estimand : Estimand.values()) {
        Performance bootstrap = result.of(estimand).bootstrap();
        table.row(
            result.timeOrigin() == TimeOrigin.ENROLLMENT ? "Enrollment (default)" : "Accumulation",
            Words.capitalized(Names.estimand(estimand)),
            Cell.ratio(bootstrap.truth()),
            bias(bootstrap.ungated()),
            share(bootstrap.ungated().coverage()),
            share(result.of(estimand).delta().coverage()),
            share(bootstrap.withheld()));
      }
    }
    return table.build();
  }
}
