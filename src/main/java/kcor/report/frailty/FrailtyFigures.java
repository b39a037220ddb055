package kcor.report.frailty;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import kcor.analysis.frailty.FrailtyResults;
import kcor.method.frailty.Family;
import kcor.method.frailty.FamilyResult;
import kcor.method.frailty.Heterogeneity;
import kcor.method.frailty.WhatIf;
import kcor.report.chart.Axis;
import kcor.report.chart.Layer;
import kcor.report.chart.PanelChart;
import kcor.report.chart.Points;
import kcor.report.chart.Series;
import kcor.report.document.Figure;
import kcor.report.document.Numbers;

/** Figures 2 and 3 of Stensrud (2018), drawn for the user's own numbers. */
final class FrailtyFigures {
  private static final int STEPS = 120;
  private static final int PLOT_HEIGHT = 130;
  private static final double MOST_DEPLETED = 0.95;

  /** Near a twin ratio of 1/S the adjusted ratio runs off any scale. */
  private static final double FURTHEST_ADJUSTMENT = 5;

  private final FrailtyResults.Computed results;
  private final double marginal;
  private final double survival;

  FrailtyFigures(FrailtyResults.Computed results) {
    this.results = results;
    this.marginal = results.marginal().estimate();
    this.survival = results.figures().survival().estimate();
  }

  Figure depletion() {
    List<Layer> layers = new ArrayList<>();
    for (FamilyResult.Adjusted adjusted : results.solved()) {
      layers.add(
          line(
              adjusted.family(),
              0,
              Math.max(MOST_DEPLETED, 1 - survival),
              lost -> WhatIf.marginalRatio(adjusted, 1 - lost).orElse(Double.NaN)));
    }
    layers.add(
        new Layer.Dots(
            Series.neutral("The figures given"),
            Points.of(new double[] {1 - survival}, new double[] {marginal})));
    layers.add(new Layer.HorizontalRule("", 1));
    return Figure.of(
        "frailty-depletion",
        "The marginal hazard ratio as the population is depleted",
        PanelChart.of(
                Axis.percent("Share of the unexposed who have had the event"),
                Axis.log("Marginal hazard ratio").including(1),
                layers)
            .withPlotHeight(PLOT_HEIGHT),
        "One curve for each frailty family, starting at its adjusted ratio and passing through "
            + Numbers.ratio(marginal)
            + " where "
            + Numbers.percent(1 - survival, 0)
            + " have had the event.",
        "Each curve holds its family’s adjusted ratio constant, and shows the ratio that a study of"
            + " survivors would then find. It starts at the adjusted ratio, before anybody has had the event. The"
            + " ratio axis is logarithmic.");
  }

  Figure twinRatio() {
    Heterogeneity heterogeneity = results.settings().heterogeneity();
    boolean fromTwins = heterogeneity.measure() == Heterogeneity.Measure.TWIN_RECURRENCE;
    double given = fromTwins ? heterogeneity.figure().estimate() : 1;
    double last = Math.min(1 / survival, Math.max(3, 2 * given));
    double reach =
        results.solved().stream()
            .mapToDouble(each -> 1.2 * Math.abs(Math.log(each.estimate() / marginal)))
            .reduce(Math.log(FURTHEST_ADJUSTMENT), Math::max);
    List<Layer> layers = new ArrayList<>();
    for (Family family : results.settings().families()) {
      layers.add(
          line(
              family,
              1 + (last - 1) / (10 * STEPS),
              last,
              twins -> {
                double ratio =
                    WhatIf.adjustedRatio(family, marginal, twins, survival).orElse(Double.NaN);
                return Math.abs(Math.log(ratio / marginal)) <= reach ? ratio : Double.NaN;
              }));
    }
    if (fromTwins && given >= 1 && given <= last) {
      layers.add(new Layer.VerticalRule("The twin ratio given", given));
    }
    layers.add(new Layer.HorizontalRule("The marginal ratio", marginal));
    return Figure.of(
        "frailty-twin-ratio",
        "The adjusted hazard ratio against the twin recurrence ratio",
        PanelChart.of(
                Axis.linear("Twin recurrence ratio").including(1),
                Axis.log("Adjusted hazard ratio"),
                layers)
            .withPlotHeight(PLOT_HEIGHT),
        "One curve for each frailty family, showing how far the adjusted ratio moves from the marginal ratio of "
            + Numbers.ratio(marginal)
            + " as the twin recurrence ratio grows from 1.",
        "The marginal ratio is held at "
            + Numbers.ratio(marginal)
            + " and survival at "
            + Numbers.ratio(survival)
            + ". A twin ratio of 1 means no frailty, and so no adjustment. A curve stops where its"
            + " family has no solution, or where it leaves the plotted range. The vertical axis is logarithmic.");
  }

  private Layer line(Family family, double from, double to, DoubleUnaryOperator curve) {
    DoubleUnaryOperator x = step -> from + (to - from) * step / STEPS;
    return new Layer.Line(
        new Series(FrailtyWords.name(family), results.settings().families().indexOf(family)),
        Points.of(STEPS + 1, x::applyAsDouble, step -> curve.applyAsDouble(x.applyAsDouble(step))));
  }
}
