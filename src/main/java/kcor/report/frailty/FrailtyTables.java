package kcor.report.frailty;

import java.util.ArrayList;
import java.util.List;
import kcor.analysis.frailty.FrailtyResults;
import kcor.analysis.frailty.FrailtyResults.GridPoint;
import kcor.method.frailty.FamilyResult;
import kcor.method.frailty.FrailtySettings;
import kcor.model.Interval;
import kcor.model.Uncertainty;
import kcor.model.Verdict;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** The adjustment's estimates, as tables. */
final class FrailtyTables {
  private final FrailtyResults.Computed results;
  private final String level;

  FrailtyTables(FrailtyResults.Computed results, Uncertainty uncertainty) {
    this.results = results;
    this.level = Numbers.percent(uncertainty.level());
  }

  Table estimates() {
    Table.Builder table =
        Table.of("frailty-estimates", "Hazard ratio adjusted for survival bias, by frailty family")
            .caption(
                "The ratio of exposed to unexposed at equal frailty that would show as ",
                Numbers.interval(results.marginal()),
                " among survivors. The plug-in interval carries that ratio’s uncertainty alone; the"
                    + " simulated one carries that of every figure given with limits.")
            .columns(
                "Frailty family",
                "Adjusted ratio (" + level + " simulated interval)",
                "Adjusted ratio (" + level + " plug-in interval)",
                "Warnings");
    for (FamilyResult result : results.families()) {
      String name = FrailtyWords.name(result.family());
      if (result instanceof FamilyResult.Adjusted adjusted) {
        List<?> row = List.of(name, adjusted.simulated(), adjusted.plugIn(), warnings(adjusted));
        if (result.equals(results.families().get(0))) {
          table.strongRow(row);
        } else {
          table.row(row);
        }
        noteGaps(table, name, adjusted);
      } else {
        table.row(name, Cell.verdict(Verdict.FAIL, "No solution"), null, "");
        table.note(name, ": ", FrailtyWords.reason((FamilyResult.Unsolved) result));
      }
    }
    if (!results.marginal().hasLimits()) {
      table.note("The marginal ratio was given without limits, so no interval is computed.");
    }
    return table.build();
  }

  private Cell warnings(FamilyResult.Adjusted adjusted) {
    List<String> marks = new ArrayList<>();
    if (adjusted.drawsVerdict() == Verdict.WARN || adjusted.drawsVerdict() == Verdict.FAIL) {
      marks.add("draws with no solution");
    }
    if (results.familyAgreement() == Verdict.WARN) {
      marks.add("families disagree");
    }
    return marks.isEmpty()
        ? Cell.text("None")
        : Cell.verdict(Verdict.WARN, Words.capitalized(String.join("; ", marks)));
  }

  private static void noteGaps(Table.Builder table, String name, FamilyResult.Adjusted adjusted) {
    if (adjusted.draws() > 0 && !adjusted.simulated().hasLimits()) {
      table.note(name, ": ", FrailtyWords.whyNoSimulatedInterval(adjusted));
    }
    if (adjusted.draws() > 0 && !adjusted.plugIn().hasLimits()) {
      table.note(
          name,
          ": One of the marginal ratio’s limits has no solution, so there is no plug-in interval.");
    }
    if (adjusted.upperRoot() != null) {
      table.note(
          name,
          ": A ratio of ",
          Numbers.ratio(adjusted.upperRoot()),
          " fits the same figures. The lower of the two solutions is taken.");
    }
  }

  Table distributions() {
    Table.Builder table =
        Table.of("frailty-distributions", "The frailty distribution that the figures imply")
            .caption(
                Text.math(
                    "Frailty has mean 1 and variance (m + 1)/ν. H_{0} is the baseline cumulative hazard up to the age to which the figures refer."))
            .columns(
                "Frailty family", "ν", "Variance", Text.math("H_{0}"), "Twin recurrence ratio");
    for (FamilyResult.Adjusted adjusted : results.solved()) {
      table.row(
          FrailtyWords.name(adjusted.family()),
          adjusted.nu(),
          adjusted.variance(),
          adjusted.baseline(),
          Cell.ratio(adjusted.twinRecurrence()));
    }
    if (results.solved().stream().anyMatch(adjusted -> adjusted.nu() == null)) {
      table.note(
          "A twin ratio of 1, or a variance of 0, means no frailty in any family: ν is infinite and nothing is adjusted.");
    }
    return table.build();
  }

  Table instrument(FrailtySettings.Instrument instrument) {
    String unit = instrument.unit() == null ? "" : " (" + instrument.unit() + ")";
    Table.Builder table =
        Table.of(
                "frailty-instrument",
                "Instrumental-variable estimate for one unit more of exposure")
            .caption(
                "The log hazard ratio divided by the instrument’s effect on the exposure, ",
                Numbers.plain(instrument.effectOnExposure() * instrument.contrast()),
                unit,
                ", which is taken as exact. Intervals are at " + level + ".")
            .columns(
                "Frailty family",
                "Log ratio (simulated)",
                "Hazard ratio (simulated)",
                "Hazard ratio (plug-in)");
    for (FamilyResult.Adjusted adjusted : results.solved()) {
      Interval logRatio = instrument.logRatioPerUnit(adjusted.simulated());
      table.row(
          FrailtyWords.name(adjusted.family()),
          Cell.interval(logRatio, 3),
          instrument.ratioPerUnit(adjusted.simulated()),
          instrument.ratioPerUnit(adjusted.plugIn()));
    }
    return table
        .row("No adjustment", null, null, instrument.ratioPerUnit(results.marginal()))
        .build();
  }

  Table grid() {
    List<Double> survivals = results.grid().stream().map(GridPoint::survival).distinct().toList();
    Table.Builder table =
        Table.of("frailty-grid", "The adjusted hazard ratio under other twin ratios and survivals")
            .caption(
                "For a marginal ratio of ",
                Numbers.ratio(results.marginal().estimate()),
                " and the first family (",
                FrailtyWords.name(results.settings().families().get(0)),
                "). Each column is a share surviving, S. A twin ratio cannot reach 1/S, and near that bound"
                    + " the adjustment grows without limit. A dash marks figures with no solution.")
            .columns("Twin ratio")
            .columns(survivals.stream().map(share -> "S = " + Numbers.percent(share)).toList());
    for (int first = 0; first < results.grid().size(); first += survivals.size()) {
      List<GridPoint> points = results.grid().subList(first, first + survivals.size());
      List<Cell> cells = new ArrayList<>(List.of(Cell.ratio(points.get(0).twinRecurrence())));
      points.forEach(point -> cells.add(Cell.ratio(point.ratio())));
      table.row(cells);
    }
    return table.build();
  }
}
