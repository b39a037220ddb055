package kcor.report.validation;

import static kcor.report.controls.MonteCarloCells.share;

import java.util.List;
import kcor.analysis.validation.TwinResult;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.simulation.TwinScenario;

/** The frailty-adjusted hazard ratio in the scenarios of Stensrud's Table B.1. */
final class TwinSection {
  private TwinSection() {}

  static Section of(List<TwinResult> results, int dataSets) {
    Table.Builder table =
        Table.of("twins", "Marginal and frailty-adjusted hazard ratios")
            .caption(
                "The estimates, and how often their 95% intervals covered the true ratio. This run"
                    + " gives geometric means, with Monte Carlo standard errors in brackets; the"
                    + " paper gives medians of 500 data sets.")
            .columns(
                "Source",
                "Marginal ratio",
                "Marginal coverage",
                "Adjusted ratio",
                "Adjusted coverage");
    for (TwinResult result : results) {
      TwinScenario scenario = result.scenario();
      TwinScenario.Printed printed = scenario.printed();
      table
          .group(heading(scenario))
          .row(
              "This run",
              Cell.ratio(result.marginal().mean()),
              share(result.marginal().coverage()),
              Cell.ratio(result.adjusted().mean()),
              share(result.adjusted().coverage()))
          .row(
              "The paper",
              Cell.fixed(printed.marginal(), 2),
              Cell.percent(printed.marginalCoverage(), 1),
              Cell.fixed(printed.adjusted(), 2),
              Cell.percent(printed.adjustedCoverage(), 1))
          .row(
              "Theory",
              Cell.ratio(scenario.marginalHazardRatio()),
              null,
              Cell.ratio(scenario.hazardRatio()),
              null);
      int without = dataSets - result.adjusted().coverage().of();
      if (without > 0) {
        table.note(scenario.title(), ": ", without, " data sets gave no adjusted interval.");
      }
    }
    return Section.of("frailty", "The frailty-adjusted hazard ratio")
        .paragraph(
            "These are the scenarios of Table B.1 in Stensrud (2018), simulated afresh. Each arm"
                + " starts with ",
            Numbers.count(TwinScenario.SUBJECTS_AN_ARM),
            " people of gamma frailty and a constant yearly baseline hazard; the paper’s text says ten"
                + " thousand, but its marginal coverage needs a million. Those who survive 50 years are followed for one more, and a Cox model gives their"
                + " marginal hazard ratio. Independent samples of ",
            Numbers.count(TwinScenario.AUXILIARY_SAMPLE),
            " twin pairs and as many people give the twin recurrence ratio and the survival by"
                + " which it is adjusted. The adjustment assumes gamma frailty, which is true here"
                + " and cannot be checked in practice.")
        .add(table.build())
        .build();
  }

  private static String heading(TwinScenario scenario) {
    return (scenario.title() + " (" + scenario.name() + ")")
        + (": true ratio " + Numbers.plain(scenario.hazardRatio()))
        + (", baseline hazard " + Numbers.plain(scenario.baselineHazard()))
        + (", frailty variance " + Numbers.plain(scenario.frailtyVariance()));
  }
}
