package kcor.web.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import kcor.model.IsoWeek;
import kcor.report.chart.Axis;
import kcor.report.chart.Drawing;
import kcor.report.chart.Layer;
import kcor.report.chart.Panel;
import kcor.report.chart.PanelChart;
import kcor.report.chart.Points;
import kcor.report.chart.Series;
import kcor.web.site.Estimates.Estimate;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Two runs' curves in one chart, drawn from their results.json. What a run withheld or masked is
 * not there, and so is not drawn.
 *
 * @param description serves as its caption and its text alternative
 */
record ComparedCurves(PanelChart chart, String description) {
  private static final int MOST_PANELS = 4;

  /** A panel for each leading comparison, with both runs in it. */
  static Optional<ComparedCurves> ofRatios(List<ComparePages.Row> rows, List<Layer> horizons) {
    List<ComparePages.Row> drawable =
        rows.stream().filter(row -> both(row).anyMatch(each -> each.curve().isObject())).toList();
    List<ComparePages.Row> leading =
        drawable.stream().filter(row -> both(row).anyMatch(Estimate::headline)).toList();
    List<Panel> panels = new ArrayList<>();
    for (ComparePages.Row row :
        (leading.isEmpty() ? drawable : leading).stream().limit(MOST_PANELS).toList()) {
      List<Layer> layers = new ArrayList<>(List.of(new Layer.HorizontalRule("", 1)));
      layers.addAll(horizons);
      layers.addAll(ratio(row.a(), "Run A", 0));
      layers.addAll(ratio(row.b(), "Run B", 1));
      panels.add(new Panel(row.name(), layers));
    }
    return panels.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ComparedCurves(
                new PanelChart(
                    Axis.calendar("Week"),
                    Axis.log("Ratio of cumulative hazards").including(1),
                    panels,
                    Math.min(2, panels.size()),
                    true),
                "Each run’s primary ratio over time, with its pointwise interval. A curve that a run withheld is absent."));
  }

  private static Stream<Estimate> both(ComparePages.Row row) {
    return Stream.concat(Stream.ofNullable(row.a()), Stream.ofNullable(row.b()));
  }

  private static List<Layer> ratio(@Nullable Estimate estimate, String run, int style) {
    if (estimate == null || !estimate.curve().isObject()) {
      return List.of();
    }
    JsonNode curve = estimate.curve();
    int first = IsoWeek.parse(curve.path("firstWeek").asString()).orElseThrow().index();
    Function<String, Points> points =
        field ->
            Points.of(
                curve.path(field).size(), i -> first + i, i -> number(curve.path(field).path(i)));
    Series series = new Series(run + ": " + estimate.kind().replaceFirst(" at .*", ""), style);
    return List.of(
        new Layer.Band(series, points.apply("lower"), points.apply("upper"), false),
        new Layer.Line(series, points.apply("estimate")));
  }

  /** A panel for each run, with both arms in it. */
  static Optional<ComparedCurves> ofSurvival(ComparePages.Side a, ComparePages.Side b) {
    List<Panel> panels = List.of(survival("Run A", a), survival("Run B", b));
    return panels.stream().allMatch(panel -> panel.layers().isEmpty())
        ? Optional.empty()
        : Optional.of(
            new ComparedCurves(
                new PanelChart(
                    Axis.linear("Time").including(0),
                    Axis.percent("Event-free").between(0, 1),
                    panels,
                    2,
                    true),
                "Each run’s Kaplan–Meier curves, by arm."));
  }

  private static Panel survival(String run, ComparePages.Side side) {
    JsonNode cox = side.results().path("weightedCox");
    JsonNode curve = cox.path("curves");
    List<Layer> layers = new ArrayList<>();
    for (int arm = 0; arm < 2 && !curve.isEmpty(); arm++) {
      String survival = "/survival/" + arm + "/estimate";
      layers.add(
          new Layer.Steps(
              new Series(
                  side.protocol().groupName(cox.at("/arms/" + arm + "/arm").asString("")), arm),
              Points.of(
                  curve.size(),
                  i -> number(curve.path(i).path("time")),
                  i -> number(curve.path(i).at(survival)))));
    }
    return layers.isEmpty() ? Panel.blank(run, "No curves") : new Panel(run, layers);
  }

  private static double number(JsonNode value) {
    return value.isNumber() ? value.asDouble() : Double.NaN;
  }

  String svg() {
    return Drawing.of(chart).svg(description);
  }
}
