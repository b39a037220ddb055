package kcor.report.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import kcor.analysis.validation.ScenarioResult;
import kcor.analysis.validation.ScenarioResult.CurvePoint;
import kcor.method.kcor.FitMethod;
import kcor.model.Keys;
import kcor.report.chart.Axis;
import kcor.report.chart.Layer;
import kcor.report.chart.Panel;
import kcor.report.chart.PanelChart;
import kcor.report.chart.Points;
import kcor.report.chart.Series;
import kcor.report.document.Figure;
import kcor.simulation.Parameter;
import kcor.simulation.Parameters;
import kcor.simulation.Scenario;

/** The KCOR scenarios' figures. */
final class ScenarioFigures {
  private static final int COLUMNS = 3;

  private ScenarioFigures() {}

  /** A fit has the same colour and marker in every figure. */
  static Series series(FitMethod fit) {
    return new Series(Runs.shortName(fit) + " fit", List.of(FitMethod.values()).indexOf(fit));
  }

  /** A figure for each family. Scenarios that differ only in size have the gamma null's curve. */
  static List<Figure> curves(Runs runs) {
    List<Figure> figures = new ArrayList<>();
    for (Scenario.Family family : Scenario.Family.values()) {
      List<Panel> panels =
          runs.scenarios().stream()
              .filter(scenario -> scenario.family() == family)
              .filter(scenario -> !scenario.parameters().set().containsKey(Parameter.SIZE))
              .map(scenario -> panel(scenario, runs.of(scenario)))
              .toList();
      if (!panels.isEmpty()) {
        PanelChart chart =
            new PanelChart(
                Axis.linear("Weeks since enrollment").including(0),
                Axis.log("Anchored ratio").including(0.95).including(1.05),
                panels,
                Math.min(COLUMNS, panels.size()),
                false);
        figures.add(
            Figure.of(
                "curves-" + Keys.of(family),
                ScenarioTables.name(family) + ": estimated and true curves",
                chart,
                "For each scenario, each fit’s anchored curve and the true curve over time.",
                "The anchored ratio on counts without sampling noise, with the gates off. A gap"
                    + " from the truth is bias that no number of people removes. Each panel has"
                    + " its own scale."));
      }
    }
    return figures;
  }

  private static Panel panel(Scenario scenario, List<ScenarioResult> results) {
    Parameters parameters = scenario.parameters();
    List<Layer> layers = new ArrayList<>();
    layers.add(
        new Layer.Span(
            "Quiet window",
            parameters.number(Parameter.WINDOW_FROM),
            parameters.number(Parameter.WINDOW_TO)));
    layers.add(new Layer.VerticalRule("Horizon", parameters.number(Parameter.HORIZON)));
    for (ScenarioResult result : results) {
      Points estimate =
          points(result.curve(), point -> Objects.requireNonNullElse(point.estimate(), Double.NaN));
      layers.add(new Layer.Line(series(result.fit()), estimate));
    }
    Points truth = points(results.get(0).curve(), CurvePoint::truth);
    layers.add(new Layer.Line(Series.neutral("Truth"), truth));
    return new Panel(scenario.title(), layers);
  }

  private static Points points(List<CurvePoint> curve, ToDoubleFunction<CurvePoint> value) {
    return Points.of(
        curve.size(), i -> curve.get(i).week(), i -> value.applyAsDouble(curve.get(i)));
  }
}
