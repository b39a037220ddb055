package kcor.report.kcor;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import kcor.method.kcor.gate.Check;
import kcor.method.kcor.gate.Gate;
import kcor.method.kcor.gate.Measure;
import kcor.model.Interval;
import kcor.model.Verdict;
import kcor.report.document.Cell;
import kcor.report.document.Table;
import kcor.report.document.Text;

/** The observed value of every check, under its thresholds. */
final class CheckTables {
  private final Study study;
  private final Thresholds thresholds;
  private final List<Checked> subjects;

  CheckTables(Study study, Thresholds thresholds) {
    this.study = study;
    this.thresholds = thresholds;
    this.subjects = Checked.all(study);
  }

  static Cell threshold(String words) {
    return Cell.text(words.isEmpty() ? "Never" : words);
  }

  List<Table> tables() {
    return Stream.of(
            table(
                "kcor-window-checks",
                "Each cohort’s checks of ",
                Gate.FIXED_COHORT,
                Gate.QUIET_WINDOW),
            table("kcor-fit-checks", "Each fit’s checks of ", Gate.LINEARITY, Gate.STABILITY),
            table(
                "kcor-pair-checks",
                "Each comparison’s checks of ",
                Gate.SHARED_ENVIRONMENT,
                Gate.DRIFT,
                Gate.TIME_AXIS,
                Gate.POOLED_WEIGHT))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Table> table(String id, String subject, Gate... gates) {
    List<Gate> shown =
        Stream.of(gates).filter(each -> each != Gate.POOLED_WEIGHT || !study.hasOneBand()).toList();
    List<Measure> measures =
        Stream.of(Measure.values()).filter(each -> shown.contains(each.gate())).toList();
    List<Checked> rows =
        subjects.stream()
            .filter(each -> each.checks().stream().anyMatch(check -> isShown(check, shown)))
            .toList();
    Table.Builder table =
        Table.of(id, subject + GateWording.list(shown))
            .caption(
                "Observed values under their thresholds: ▲ warns, ✗ fails, ○ could not be computed. ",
                Text.table("kcor-thresholds"),
                " defines each check.",
                study.isLarge()
                    ? " Only rows with a failure are printed. The workbook has them all."
                    : "")
            .columns("Birth years", shown.contains(Gate.DRIFT) ? "Groups" : "Group")
            .columns(measures.stream().map(each -> MeasureWording.of(each).name()).toList())
            .keyRow(row("Warns if", "", measures, each -> threshold(thresholds.warns(each))))
            .keyRow(row("Fails if", "", measures, each -> threshold(thresholds.fails(each))));
    for (Checked checked : rows) {
      table
          .group(study.hasOneEnrollment() ? "Observed" : study.heading(checked.enrollment()))
          .row(
              row(
                  Names.shortBand(checked.band()),
                  checked.groups(),
                  measures,
                  each -> checked.check(each).map(this::cell).orElse(Cell.text(""))));
    }
    return rows.isEmpty() ? Optional.empty() : Optional.of(table.build());
  }

  private boolean isShown(Check check, List<Gate> gates) {
    return gates.contains(check.gate()) && (!study.isLarge() || check.verdict() == Verdict.FAIL);
  }

  private static List<Cell> row(
      String first, String second, List<Measure> measures, Function<Measure, Cell> cell) {
    return Stream.concat(
            Stream.of(Cell.text(first), Cell.text(second)), measures.stream().map(cell))
        .toList();
  }

  private Cell cell(Check check) {
    Verdict verdict = check.verdict() == Verdict.PASS ? null : check.verdict();
    Double value = check.value();
    if (study.disclosure().hides(check)) {
      return new Cell(EstimateCells.MASKED.text(), null, verdict);
    }
    if (value == null) {
      return new Cell(Text.of("None"), null, verdict);
    }
    String printed = MeasureWording.of(check.measure()).observed(check);
    return new Cell(Text.of(printed), Interval.withoutLimits(value), verdict);
  }
}
