package kcor.report.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kcor.analysis.validation.Criterion;
import kcor.analysis.validation.ScenarioResult;
import kcor.method.kcor.FitMethod;
import kcor.model.Verdict;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import kcor.report.document.Section;
import kcor.report.document.Table;

/** The claims, which alone decide whether a validation passes. */
final class ClaimsSection {
  private ClaimsSection() {}

  static Section of(List<Criterion> criteria, Runs runs) {
    List<Criterion> listed = new ArrayList<>();
    Map<String, List<Criterion>> ofWindowFit = new LinkedHashMap<>();
    for (Criterion criterion : criteria) {
      ScenarioResult result = runs.labelled(criterion.scenario()).orElse(null);
      if (result != null && result.fit() == FitMethod.WINDOW) {
        ofWindowFit.computeIfAbsent(Runs.title(result), title -> new ArrayList<>()).add(criterion);
      } else {
        listed.add(criterion);
      }
    }
    Section.Builder section =
        Section.of("claims", "The claims")
            .paragraph(
                "They are fixed in the program, and alone decide whether the validation passes.");
    if (isWidened(criteria)) {
      section.paragraph(
          "With under " + Numbers.count(Criterion.FULL_RUN) + " data sets a claim is widened for",
          " Monte Carlo error, so that a figure truly on its edge would fall outside in ",
          Numbers.percent(Criterion.FALSE_ALARM),
          " of runs of this size.");
    }
    if (!listed.isEmpty()) {
      section.add(list(listed, runs));
    }
    if (!ofWindowFit.isEmpty()) {
      section.add(grid(ofWindowFit));
    }
    return section.build();
  }

  private static boolean isWidened(List<Criterion> criteria) {
    return criteria.stream().anyMatch(each -> !each.allowed().equals(each.claimed()));
  }

  private static Table list(List<Criterion> criteria, Runs runs) {
    boolean widened = isWidened(criteria);
    Table.Builder table =
        Table.of("criteria", "Claims of the cumulative fit and the frailty adjustment")
            .caption(
                "Ratios are read on counts without sampling noise. “Accumulation” is the"
                    + " time origin that starts the model’s clock at the end of the skip.")
            .columns("Scenario", "Measure", "Claimed")
            .columns(widened ? List.of("Allowed") : List.of())
            .columns("Observed", "Verdict");
    for (Criterion criterion : criteria) {
      String title = runs.title(criterion);
      List<Object> cells =
          new ArrayList<>(List.of(title, criterion.measure(), range(criterion.claimed(), 0)));
      if (widened) {
        cells.add(range(criterion.allowed(), 1));
      }
      cells.addAll(List.of(Cell.percent(criterion.observed(), 1), verdict(List.of(criterion))));
      table.row(cells);
    }
    return table.build();
  }

  /** The window fit makes the same claims in each scenario, so they are the columns. */
  private static Table grid(Map<String, List<Criterion>> byScenario) {
    List<Criterion> first = byScenario.values().iterator().next();
    Table.Builder table =
        Table.of("criteria-window", "Claims of the window fit")
            .caption("Shares of all data sets.")
            .columns("Scenario")
            .columns(first.stream().map(Criterion::measure).toList())
            .columns("Verdict")
            .keyRow(
                row(
                    "Claimed",
                    first,
                    each -> Cell.number(each.claimed().most(), range(each.claimed(), 0)),
                    ""));
    if (isWidened(first)) {
      table.keyRow(
          row(
              "Allowed",
              first,
              each -> Cell.number(each.allowed().most(), range(each.allowed(), 1)),
              ""));
    }
    byScenario.forEach(
        (title, criteria) ->
            table.row(
                row(title, criteria, each -> Cell.percent(each.observed(), 1), verdict(criteria))));
    return table.build();
  }

  private static List<Object> row(
      String title, List<Criterion> criteria, Function<Criterion, Cell> cell, Object last) {
    List<Object> cells = new ArrayList<>(List.of(title));
    criteria.forEach(each -> cells.add(cell.apply(each)));
    cells.add(last);
    return cells;
  }

  private static Cell verdict(List<Criterion> criteria) {
    if (!criteria.stream().allMatch(Criterion::isMet)) {
      return Cell.verdict(Verdict.FAIL, "Not met");
    }
    return criteria.stream().allMatch(Criterion::isMetOutright)
        ? Cell.verdict(Verdict.PASS, "Met")
        : Cell.verdict(Verdict.WARN, "Within error");
  }

  private static String range(Criterion.Range range, int decimals) {
    String least = Numbers.percent(range.least(), decimals);
    String most = Numbers.percent(range.most(), decimals);
    if (Double.isInfinite(range.most())) {
      return "≥\u00a0" + least;
    }
    return Double.isInfinite(range.least()) ? "≤\u00a0" + most : least + " to " + most;
  }
}
