package kcor.report.kcor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Cohort;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Comparison.Reported;
import kcor.method.kcor.GroupPair;
import kcor.model.IsoWeek;
import kcor.model.Verdict;
import kcor.report.document.Cell;
import kcor.report.document.Table;
import kcor.report.document.Text;

/** Tables of one value, with a row for each birth band and a column for each pair or group. */
record BandGrids(Study study, String id, String title, Text caption) {
  private static final int MOST_COLUMNS = 4;

  /** A withheld comparison says so, and one that failed its gates is marked. */
  List<Table> ofPairs(Predicate<Comparison> shown, Function<Reported, Cell> value) {
    List<GroupPair> pairs = study.settings().comparisons();
    List<Row> rows =
        study.comparisons().stream()
            .filter(shown)
            .map(each -> new Row(each.enrollment(), each.band()))
            .distinct()
            .toList();
    return tables(
        rows,
        pairs,
        study.names()::pair,
        (row, pair) ->
            study.results().comparison(row.enrollment, row.band.label(), pair)
                    instanceof Reported reported
                ? EstimateCells.marked(reported, value.apply(reported))
                : Cell.verdict(Verdict.FAIL, "Withheld"));
  }

  List<Table> ofGroups(Function<Cohort, Cell> value) {
    List<Row> rows =
        study.cohorts().stream()
            .map(each -> new Row(each.enrollment(), each.band()))
            .distinct()
            .toList();
    return tables(
        rows,
        study.settings().groups(),
        study.names()::group,
        (row, group) ->
            value.apply(study.results().cohort(row.enrollment, row.band.label(), group)));
  }

  private record Row(IsoWeek enrollment, Band band) {}

  private <T> List<Table> tables(
      List<Row> rows, List<T> columns, Function<T, String> heading, BiFunction<Row, T, Cell> cell) {
    List<List<T>> parts = Study.inParts(columns, MOST_COLUMNS);
    List<Table> tables = new ArrayList<>();
    for (List<T> part : parts) {
      PartNumber number = new PartNumber(tables.size(), parts.size());
      Table.Builder table =
          Table.of(number.id(id), number.title(title))
              .caption(caption)
              .columns("Birth years")
              .columns(part.stream().map(heading).toList());
      for (Row row : rows) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.text(Names.band(row.band))));
        part.forEach(column -> cells.add(cell.apply(row, column)));
        table.group(study.heading(row.enrollment)).row(cells);
      }
      tables.add(table.build());
    }
    return tables;
  }
}
