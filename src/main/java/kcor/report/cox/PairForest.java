package kcor.report.cox;

import java.util.ArrayList;
import java.util.List;
import kcor.analysis.cox.CoxResults.Pair;
import kcor.analysis.kcor.Band;
import kcor.method.cox.ArmComparison;
import kcor.method.cox.Estimate;
import kcor.method.kcor.Estimand;
import kcor.report.chart.Axis;
import kcor.report.chart.ForestChart;
import kcor.report.document.Figure;
import kcor.report.kcor.Names;

/** KCOR and the conventional ratios in one forest plot, cut down until it fits a page. */
final class PairForest {
  private final Pairs pairs;

  PairForest(Pairs pairs) {
    this.pairs = pairs;
  }

  /** KCOR must have reported a pair. */
  Figure figure() {
    List<Pair> reported = pairs.all().stream().filter(Pairs::isReported).toList();
    List<Pair> shown = reported;
    for (Band.Kind kind : List.of(Band.Kind.ALL, Band.Kind.BIRTH_YEARS)) {
      List<Pair> others = shown.stream().filter(each -> each.kcor().band().kind() != kind).toList();
      shown = fits(rows(shown, 1)) || others.isEmpty() ? shown : others;
    }
    while (!fits(rows(shown, 1))) {
      shown = shown.subList(0, shown.size() - 1);
    }
    int weights = pairs.settings().weights().size();
    while (!fits(rows(shown, weights))) {
      weights--;
    }
    String names = CoxWords.names(pairs.settings().weights().subList(0, weights));
    boolean whole = shown.size() == reported.size() && weights == pairs.settings().weights().size();
    return Figure.of(
        "cox-beside-kcor",
        "KCOR beside the conventional hazard ratios",
        new ForestChart(
            Axis.log("Ratio (log scale)"),
            1,
            "Ratio (" + pairs.level() + " interval)",
            rows(shown, weights)),
        "A forest plot of KCOR’s estimate and the Cox hazard ratio for each pair that KCOR"
            + " reported, with the values printed beside it.",
        "Each diamond is KCOR’s primary estimate. Below it stand its other ratio, and the Cox hazard ratio under ",
        names,
        ". ",
        Pairs.DIRECTION,
        " ",
        pairs.referencedDirection(),
        " Withheld pairs are not drawn",
        whole ? "." : ", and some further rows are left to the table.");
  }

  private static boolean fits(List<ForestChart.Row> rows) {
    return rows.size() <= EstimateTables.MOST_FOREST_ROWS;
  }

  private List<ForestChart.Row> rows(List<Pair> shown, int weights) {
    List<ForestChart.Row> rows = new ArrayList<>();
    String previous = "";
    for (Pair pair : shown) {
      if (!pairs.heading(pair).equals(previous)) {
        previous = pairs.heading(pair);
        rows.add(new ForestChart.Heading(previous));
      }
      for (Estimand estimand : pairs.estimands()) {
        rows.add(kcorRow(pair, estimand));
      }
      for (ArmComparison.Weighted each : pair.conventional().estimates().subList(0, weights)) {
        rows.add(
            EstimateTables.forestRow(
                "Cox, " + each.weight().name(), each.outcome().map(Estimate::hazardRatio), false));
      }
    }
    return rows;
  }

  private ForestChart.Row kcorRow(Pair pair, Estimand estimand) {
    boolean primary = estimand == pairs.primary();
    String label = (primary ? Pairs.band(pair) + ": " : "") + "KCOR, " + Names.estimand(estimand);
    return Pairs.kcor(pair, estimand)
        .map(ratio -> EstimateTables.forestRow(label, ratio, primary))
        .orElseGet(() -> new ForestChart.Note(label, "Undefined"));
  }
}
