package kcor.report.cox;

import java.util.ArrayList;
import java.util.List;
import kcor.analysis.cox.CoxResults.Pair;
import kcor.method.cox.ArmComparison;
import kcor.method.cox.Estimate;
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
    if (!fits(rows(shown, 1)) && shown.stream().anyMatch(Pairs::isPooled)) {
      shown = shown.stream().filter(Pairs::isPooled).toList();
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
        "Diamonds are KCOR’s ",
        Names.estimand(pairs.primary()),
        ". Below each stands the Cox hazard ratio under ",
        names,
        ". ",
        Pairs.DIRECTION,
        " Withheld pairs are not drawn",
        whole ? "." : ", nor what would not fit the page.");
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
      String label = Pairs.band(pair) + ": KCOR";
      rows.add(
          Pairs.kcor(pair, pairs.primary())
              .map(ratio -> EstimateTables.forestRow(label, ratio, true))
              .orElseGet(() -> new ForestChart.Note(label, "Undefined")));
      for (ArmComparison.Weighted each : pair.conventional().estimates().subList(0, weights)) {
        rows.add(
            EstimateTables.forestRow(
                "Cox, " + each.weight().name(), each.outcome().map(Estimate::hazardRatio), false));
      }
    }
    return rows;
  }
}
