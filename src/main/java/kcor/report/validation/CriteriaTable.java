package kcor.report.validation;

import java.util.ArrayList;
import java.util.List;
import kcor.analysis.validation.Criterion;
import kcor.model.Verdict;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import kcor.report.document.Table;

/** The claims, which alone decide whether a validation passes. */
final class CriteriaTable {
  private CriteriaTable() {}

  static Table of(List<Criterion> criteria) {
    boolean widened = criteria.stream().anyMatch(each -> !each.allowed().equals(each.claimed()));
    Table.Builder table =
        Table.of("criteria", "The methods’ claims")
            .caption(
                "They are fixed in the program, and alone decide whether the validation passes."
                    + " Ratios are read on counts without sampling noise. “Accumulation” is the"
                    + " time origin that starts the model’s clock at the end of the skip.")
            .columns("Scenario", "Measure", "Claimed")
            .columns(widened ? List.of("Allowed") : List.of())
            .columns("Observed", "Verdict");
    if (widened) {
      table.note(
          "With under " + Numbers.count(Criterion.FULL_RUN) + " data sets a claim is widened for",
          " Monte Carlo error, so that a figure truly on its edge would fall outside in ",
          Numbers.percent(Criterion.FALSE_ALARM),
          " of runs of this size.");
    }
    for (Criterion criterion : criteria) {
      List<Object> cells = new ArrayList<>();
      cells.addAll(
          List.of(criterion.scenario(), criterion.measure(), range(criterion.claimed(), 0)));
      if (widened) {
        cells.add(range(criterion.allowed(), 1));
      }
      cells.addAll(List.of(Cell.percent(criterion.observed(), 1), verdict(criterion)));
      table.row(cells);
    }
    return table.build();
  }

  private static Cell verdict(Criterion criterion) {
    if (!criterion.isMet()) {
      return Cell.verdict(Verdict.FAIL, "Not met");
    }
    return criterion.isMetOutright()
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
