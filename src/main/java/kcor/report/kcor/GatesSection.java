package kcor.report.kcor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kcor.analysis.kcor.Comparison;
import kcor.method.kcor.gate.Check;
import kcor.method.kcor.gate.Gate;
import kcor.method.kcor.gate.Measure;
import kcor.model.Verdict;
import kcor.report.document.Numbers;
import kcor.report.document.Place;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;
import org.jspecify.annotations.Nullable;

/** The diagnostic gates: verdicts, what failures mean, thresholds, and the values behind them. */
final class GatesSection {
  static final String ID = "kcor-gates";

  private final Study study;
  private final Thresholds thresholds;

  GatesSection(Study study) {
    this.study = study;
    this.thresholds = new Thresholds(study);
  }

  /** The checks of this fit that this study made. */
  static List<Measure> measures(Study study) {
    Set<Measure> made =
        Checked.all(study).stream()
            .flatMap(each -> each.checks().stream())
            .map(Check::measure)
            .collect(Collectors.toSet());
    return Stream.of(Measure.values()).filter(made::contains).toList();
  }

  /** Their gates, but for the one that judges the pooling. */
  static List<Gate> gates(Study study) {
    return measures(study).stream()
        .map(Measure::gate)
        .filter(each -> each != Gate.POOLED_WEIGHT)
        .distinct()
        .sorted()
        .toList();
  }

  Section section() {
    return Section.of(ID, "KCOR diagnostic gates")
        .paragraph(
            "A comparison takes the worse verdict of its two cohorts. It passes only if no gate"
                + " fails or goes unevaluated; the gate on the shared environment is advisory, and"
                + " only warns. ",
            study.isExploratory()
                ? "This protocol does not enforce the gates, so estimates that did not pass are shown."
                : "If it does not pass, its estimates, curves, raw ratios and variants are all withheld.",
            " The gates look for signs that one of the method’s five assumptions is broken, and"
                + " cannot show that it holds:")
        .bullets(GateWording.ASSUMPTIONS)
        .add(verdicts())
        .add(new GateAdvice(study, thresholds).section())
        .add(
            Section.of("Thresholds and observed values")
                .at(Place.APPENDIX)
                .paragraph(
                    "The KCOR papers call for gates but give few thresholds. The defaults are KCOR"
                        + " Workbench’s own, and are not validated standards. ",
                    thresholds.anyChanged()
                        ? Text.strong(
                            "The protocol changed those marked " + Thresholds.CHANGED + ".")
                        : "The protocol changed none of them.")
                .add(definitions())
                .add(new CheckTables(study, thresholds).tables())
                .build())
        .build();
  }

  private Table verdicts() {
    List<Gate> gates = gates(study);
    Table.Builder table =
        Table.of("kcor-gates", "Gate verdicts")
            .caption(
                "Each comparison’s verdict at each diagnostic gate, with the assumptions that the"
                    + " gate guards.",
                study.hasOneBand() ? "" : pooledRows(),
                study.isLarge()
                    ? " A band that is not listed passed every gate, and is reported."
                    : "")
            .columns("Birth years")
            .columns(gates.stream().map(gate -> GateWording.of(gate).title()).toList())
            .columns("Result");
    for (Comparison comparison : study.comparisons().stream().filter(this::isListed).toList()) {
      List<@Nullable Object> row = new ArrayList<>();
      row.add(Names.shortBand(comparison.band()));
      gates.forEach(gate -> row.add(comparison.gates().verdicts().get(gate)));
      row.add(result(comparison));
      table.group(study.heading(comparison)).row(row);
    }
    return table.build();
  }

  private String pooledRows() {
    return " A pooled row shows the worst verdicts of the bands that pass, if they carry "
        + Numbers.percent(study.settings().gates().minPooledWeight())
        + " of the weight. If not, it fails, and shows the worst of all bands that have any weight.";
  }

  private boolean isListed(Comparison comparison) {
    return !study.isLarge()
        || study.isHeadline(comparison)
        || comparison.gates().verdicts().values().stream().anyMatch(each -> each != Verdict.PASS);
  }

  private static Text result(Comparison comparison) {
    if (comparison.passesGates()) {
      return Text.of("Reported");
    }
    return Text.strong(comparison instanceof Comparison.Withheld ? "Withheld" : "Not passed");
  }

  private Table definitions() {
    // The thresholds stand over the observed values, which a large study may not print.
    boolean withThresholds = study.isLarge() || thresholds.anyChanged();
    Table.Builder table =
        Table.of("kcor-thresholds", "What each gate checks")
            .caption(
                "A fold is a factor in either direction, and z is a departure over its standard"
                    + " error. A check of every 4 weeks shows those with the largest |z|, among"
                    + " those at fault if any are.",
                gates(study).contains(Gate.STABILITY)
                    ? " The stability gate moves each end of the window by "
                        + thresholds.windowShift()
                        + "."
                    : "")
            .columns("Gate", "Check")
            .columns(withThresholds ? List.of("Warns if", "Fails if") : List.of());
    for (Measure measure : measures(study)) {
      MeasureWording wording = MeasureWording.of(measure);
      List<Object> row = new ArrayList<>();
      row.add(GateWording.of(measure.gate()).title());
      row.add(Text.of(Text.strong(wording.name()), ": ", wording.definition()));
      if (withThresholds) {
        row.add(CheckTables.threshold(thresholds.warns(measure)));
        row.add(CheckTables.threshold(thresholds.fails(measure)));
      }
      table.row(row);
    }
    return table.build();
  }
}
