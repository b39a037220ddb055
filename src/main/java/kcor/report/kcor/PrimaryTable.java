package kcor.report.kcor;

import java.util.ArrayList;
import java.util.List;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Comparison.Reported;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.gate.Gate;
import kcor.model.Verdict;
import kcor.report.document.Cell;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** The first page's table: a row for each comparison, or for each band of a lone comparison. */
final class PrimaryTable {
  /** More would push the figure and the limits off the page. */
  private static final int MOST_ROWS = 6;

  private static final int MOST_BANDS = 3;

  private final Study study;
  private final boolean byBand;

  PrimaryTable(Study study) {
    this.study = study;
    byBand =
        study.headlines().size() == 1
            && !study.hasOneBand()
            && study.settings().bands().size() <= MOST_BANDS;
  }

  Table table() {
    List<Comparison> rows =
        byBand
            ? study.comparisons().stream()
                .filter(each -> each.band().kind() != Band.Kind.ALL)
                .toList()
            : study.headlines();
    Table.Builder table =
        Table.of("kcor-primary", "Primary KCOR estimates")
            .caption(
                "The Kirsch Cumulative Outcomes Ratio (KCOR) of ",
                byBand ? study.names().pairInSentence(rows.get(0).pair()) : "each pair of groups",
                " at " + study.horizon(),
                byBand || study.hasOneBand() ? "" : ", pooled over birth bands",
                study.settings().hasBirthYears() ? "" : ", unadjusted for age",
                ", with " + study.level() + " intervals. ",
                study.direction())
            .columns(byBand ? "Birth years" : "Comparison")
            .columns(study.estimandColumns())
            .columns("Warnings");
    for (Comparison comparison : rows.subList(0, Math.min(MOST_ROWS, rows.size()))) {
      table.group(study.heading(comparison.enrollment()));
      if (byBand && Study.isPooled(comparison)) {
        table.strongRow(row(comparison));
      } else {
        table.row(row(comparison));
      }
    }
    String caveat = BandsHeld.caveat(study);
    return table
        .note(
            "The plain ratio keeps the groups’ baseline difference. The anchored ratio divides it by"
                + " its level in the anchor weeks, and the window-referenced ratio by its level in ",
            study.theWindow() + ", ",
            study.settings().quietWindowsInProse() + ". ",
            rest(rows.size() - MOST_ROWS),
            caveat)
        .build();
  }

  private Text rest(int rowsLeft) {
    Text all = Text.table(EstimatesSection.TABLE);
    if (rowsLeft > 0) {
      return Text.of(all, " has " + Words.plural(rowsLeft, "more comparison") + ". ");
    }
    return Text.of(
        all, byBand || study.hasOneBand() ? "" : " has every band, and", " names the gates. ");
  }

  private List<Cell> row(Comparison comparison) {
    Cell warnings = warnings(comparison);
    List<Cell> row = new ArrayList<>();
    row.add(
        Cell.text(byBand ? Names.band(comparison.band()) : study.names().pair(comparison.pair())));
    for (Estimand estimand : study.estimands()) {
      Cell cell = EstimateCells.interval(comparison, estimand);
      boolean marked = estimand == study.primary() && warnings.verdict() == Verdict.WARN;
      row.add(marked ? new Cell(cell.text(), cell.value(), Verdict.WARN) : cell);
    }
    row.add(warnings);
    return row;
  }

  private Cell warnings(Comparison comparison) {
    if (!comparison.passesGates() || !(comparison instanceof Reported reported)) {
      return EstimateCells.gates(comparison);
    }
    List<String> warnings = new ArrayList<>();
    if (reported.referenceCheck().verdict() == Verdict.FAIL) {
      warnings.add("reference check failed");
    }
    if (!reported.dissentingFits(study.primary()).isEmpty()) {
      warnings.add("another fit differs");
    }
    List<Gate> gates = GateWording.withVerdict(comparison, Verdict.WARN);
    if (!gates.isEmpty()) {
      warnings.add(
          gates.size() == 1
              ? Names.gate(gates.get(0)) + " warns"
              : gates.size() + "\u00a0gates warn");
    }
    long leftOut =
        comparison.diagnostics().weights().stream().filter(band -> !band.pooled()).count();
    if (leftOut > 0) {
      warnings.add(leftOut + (leftOut == 1 ? "\u00a0band" : "\u00a0bands") + " left out");
    }
    return warnings.isEmpty()
        ? Cell.text("None")
        : Cell.verdict(Verdict.WARN, Words.capitalized(String.join("; ", warnings)));
  }
}
