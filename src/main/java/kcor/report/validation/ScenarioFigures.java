package kcor.report.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kcor.analysis.controls.Share;
import kcor.analysis.validation.ScenarioResult;
import kcor.analysis.validation.ScenarioResult.CurvePoint;
import kcor.analysis.validation.ValidationPlan;
import kcor.model.Keys;
import kcor.report.chart.Axis;
import kcor.report.chart.DotChart;
import kcor.report.chart.Layer;
import kcor.report.chart.Panel;
import kcor.report.chart.PanelChart;
import kcor.report.chart.Points;
import kcor.report.chart.Series;
import kcor.report.document.Figure;
import kcor.report.document.Text;
import kcor.simulation.Parameter;
import kcor.simulation.Parameters;
import kcor.simulation.Scenario;

/** The KCOR scenarios' figures. */
final class ScenarioFigures {
  private static final int COLUMNS = 3;

  private ScenarioFigures() {}

  static Figure outcomes(List<ScenarioResult> results) {
    List<DotChart.Row> rows = new ArrayList<>();
    for (ScenarioResult result : results) {
      rows.add(
          new DotChart.Row(
              result.label(),
              List.of(
                  value(result.ratio().bootstrap().reportedYetWrong()),
                  value(result.anchored().bootstrap().reportedYetWrong()),
                  value(result.anchored().bootstrap().withheld()))));
    }
    DotChart chart =
        new DotChart(
            Axis.percent("Share of data sets").including(0).including(1),
            List.of(
                new Series("Plain ratio wrong", 0),
                new Series("Anchored ratio wrong", 1),
                new Series("Withheld", 2)),
            rows,
            List.of(new Layer.VerticalRule("Nominal 5%", 1 - ValidationPlan.LEVEL)));
    return Figure.of(
        "outcomes",
        "Reported yet wrong, and withheld",
        chart,
        "A dot plot of each scenario’s shares, which the performance tables give as numbers.",
        "The share of each scenario’s data sets that passed the gates with a 95% interval that"
            + " missed the truth, and the share that the gates withheld. The numbers are in ",
        Text.table("performance-anchored"),
        " and ",
        Text.table("performance-ratio"),
        ".");
  }

  private static double value(Share share) {
    return Objects.requireNonNullElse(share.value(), Double.NaN);
  }

  /** A figure for each family. Scenarios that differ only in size have the gamma null's curve. */
  static List<Figure> curves(List<ScenarioResult> results) {
    List<Figure> figures = new ArrayList<>();
    for (Scenario.Family family : Scenario.Family.values()) {
      List<Panel> panels =
          results.stream()
              .filter(result -> result.scenario().family() == family)
              .filter(result -> !result.scenario().parameters().set().containsKey(Parameter.SIZE))
              .map(ScenarioFigures::panel)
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
                "For each scenario, the anchored KCOR curve and the true curve over time.",
                "The anchored ratio on counts without sampling noise, with the gates off. A gap"
                    + " between the lines is bias that no number of people removes. Each panel has"
                    + " its own scale."));
      }
    }
    return figures;
  }

  private static Panel panel(ScenarioResult result) {
    List<CurvePoint> curve = result.curve();
    Parameters parameters = result.scenario().parameters();
    Points truth = Points.of(curve.size(), i -> curve.get(i).week(), i -> curve.get(i).truth());
    Points estimate =
        Points.of(
            curve.size(),
            i -> curve.get(i).week(),
            i -> Objects.requireNonNullElse(curve.get(i).estimate(), Double.NaN));
    return new Panel(
        result.label(),
        List.of(
            new Layer.Span(
                "Quiet window",
                parameters.number(Parameter.WINDOW_FROM),
                parameters.number(Parameter.WINDOW_TO)),
            new Layer.VerticalRule("Horizon", parameters.number(Parameter.HORIZON)),
            new Layer.Line(new Series("KCOR", 1), estimate),
            new Layer.Line(Series.neutral("Truth"), truth)));
  }
}
