package kcor.report.kcor;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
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
  private static final int MOST_COLUMNS = 6;
  private static final int MOST_PASSING_ROWS = 8;
  private static final Set<Gate> OF_DATA = Set.of(Gate.FIXED_COHORT, Gate.QUIET_WINDOW);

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

  /** Each cohort's checks, in two tables where they are too many for one, and then each pair's. */
  List<Table> tables() {
    Map<Boolean, List<Measure>> ofCohorts =
        GatesSection.measures(study).stream().collect(Collectors.partitioningBy(this::isOfCohort));
    List<Measure> own = ofCohorts.getOrDefault(true, List.of());
    List<Measure> first =
        own.stream()
            .filter(each -> own.size() <= MOST_COLUMNS || OF_DATA.contains(each.gate()))
            .toList();
    List<Measure> rest = own.stream().filter(each -> !first.contains(each)).toList();
    return Stream.of(
            table("kcor-window-checks", "Each cohort’s checks", first),
            table("kcor-fit-checks", "Each fit’s checks", rest),
            table(
                "kcor-pair-checks",
                "Each comparison’s checks",
                ofCohorts.getOrDefault(false, List.of())))
        .flatMap(Optional::stream)
        .toList();
  }

  private boolean isOfCohort(Measure measure) {
    return study.cohorts().stream()
        .flatMap(cohort -> cohort.gates().checks().stream())
        .anyMatch(check -> check.measure() == measure);
  }

  private Optional<Table> table(String id, String title, List<Measure> measures) {
    List<Checked> rows =
        subjects.stream()
            .filter(each -> each.checks().stream().anyMatch(check -> isShown(check, measures)))
            .toList();
    Table.Builder table =
        Table.of(id, title)
            .caption(
                "Observed values under their thresholds: ▲ warns, ✗ fails, ○ could not be computed. ",
                Text.table("kcor-thresholds"),
                " defines each check.",
                thresholds.anyChanged()
                    ? " The protocol changed any marked " + Thresholds.CHANGED + "."
                    : "",
                study.isLarge()
                    ? " Only rows with a failure are printed. The workbook has them all."
                    : "")
            .columns("Birth years")
            .columns(measures.stream().map(each -> MeasureWording.of(each).name()).toList())
            .keyRow(row("Warns if", measures, each -> threshold(thresholds.warns(each))))
            .keyRow(row("Fails if", measures, each -> threshold(thresholds.fails(each))));
    List<Checked> passed = rows.stream().filter(each -> passes(each, measures)).toList();
    boolean condensed = passed.size() > MOST_PASSING_ROWS;
    for (Checked checked : rows) {
      if (condensed && passes(checked, measures)) {
        continue;
      }
      table
          .group(checked.heading())
          .row(
              row(
                  Names.shortBand(checked.band()),
                  measures,
                  each -> checked.check(each).map(this::cell).orElse(Cell.text(""))));
    }
    if (condensed) {
      Comparator<Check> byValue =
          Comparator.comparing(each -> Objects.requireNonNull(each.value()));
      table
          .group(
              (passed.size() == rows.size() ? "All " : "The other ")
                  + passed.size()
                  + ", which pass these checks; the workbook has each")
          .row(row("Lowest", measures, each -> least(passed, each, byValue)))
          .row(row("Highest", measures, each -> least(passed, each, byValue.reversed())));
    }
    return rows.isEmpty() ? Optional.empty() : Optional.of(table.build());
  }

  private static boolean passes(Checked checked, List<Measure> measures) {
    return checked.checks().stream()
        .allMatch(each -> each.verdict() == Verdict.PASS || !measures.contains(each.measure()));
  }

  /** Masked if any of the values is, since it might be the one. */
  private Cell least(List<Checked> rows, Measure measure, Comparator<Check> order) {
    List<Check> checks =
        rows.stream()
            .flatMap(each -> each.check(measure).stream())
            .filter(each -> each.value() != null)
            .toList();
    return checks.stream().anyMatch(study.disclosure()::hides)
        ? EstimateCells.MASKED
        : checks.stream().min(order).map(this::cell).orElse(Cell.text(""));
  }

  private boolean isShown(Check check, List<Measure> measures) {
    return measures.contains(check.measure())
        && (!study.isLarge() || check.verdict() == Verdict.FAIL);
  }

  private static List<Cell> row(String name, List<Measure> measures, Function<Measure, Cell> cell) {
    return Stream.concat(Stream.of(Cell.text(name)), measures.stream().map(cell)).toList();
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
