package kcor.report.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kcor.model.Interval;
import kcor.model.IsoWeek;

/** One chart of each kind, with every label made from one text and every value from a function. */
record SampleCharts(String text, int size, IntToDoubleFunction value) {
  static final SampleCharts ORDINARY =
      new SampleCharts("Dose", 150, i -> 1 + 0.4 * Math.sin(i / 9.0) + 0.002 * i);

  List<Chart> all() {
    return List.of(
        panels(Axis.log(text), 3, true),
        panels(Axis.linear(text), 4, false),
        survival(),
        forest(),
        dots(),
        heatMap(),
        specifications(),
        flow());
  }

  private Series series(int style) {
    return new Series(text + " " + style, style);
  }

  private Points points(double start, double factor) {
    return Points.of(size, i -> start + i, i -> factor * value.applyAsDouble(i));
  }

  private int few() {
    return Math.min(size, 5);
  }

  PanelChart panels(Axis y, int columns, boolean sharedY) {
    int start = IsoWeek.of(2021, 24).index();
    List<Panel> panels = new ArrayList<>();
    for (int i = 0; i < few(); i++) {
      panels.add(
          new Panel(
              text + " " + i,
              List.of(
                  new Layer.Span("Quiet window", start + 52, start + 148),
                  new Layer.Band(series(0), points(start, 0.8), points(start, 1.2), false),
                  new Layer.Line(series(0), points(start, 1)),
                  new Layer.Line(series(i + 1), points(start, 1.5 + i)),
                  new Layer.HorizontalRule("", 1),
                  new Layer.VerticalRule("Anchor", start + 5),
                  new Layer.VerticalRule("Horizon", start + 81))));
    }
    panels.add(Panel.blank(text, "Withheld: " + text));
    return new PanelChart(Axis.calendar(text), y, panels, columns, sharedY);
  }

  SurvivalChart survival() {
    List<Double> ticks = SurvivalChart.ticksUpTo(size - 1);
    List<String> counts = Collections.nCopies(ticks.size(), "1,000,000");
    return new SurvivalChart(
        Axis.linear(text),
        Axis.percent(text).between(0, 1),
        List.of(
            new Layer.Band(series(0), points(0, 0.5), points(0, 0.9), true),
            new Layer.Steps(series(0), points(0, 0.7)),
            new Layer.Steps(series(1), points(0, 0.3)),
            new Layer.CensoringMarks(series(1), points(0, 0.3))),
        ticks,
        List.of(
            new SurvivalChart.AtRisk(series(0), counts),
            new SurvivalChart.AtRisk(series(1), counts)));
  }

  ForestChart forest() {
    List<ForestChart.Row> rows = new ArrayList<>();
    for (int i = 0; i < few(); i++) {
      double estimate = value.applyAsDouble(9 * i);
      rows.add(new ForestChart.Heading(text + " " + i));
      if (Double.isFinite(2 * estimate)) {
        Interval interval = Interval.of(1, 0.5, 2).map(each -> each * estimate);
        rows.add(new ForestChart.Estimate(text, interval, "1.000 (0.500 to 2.000)", i == 0));
      }
      rows.add(new ForestChart.Note(text, "Withheld: " + text));
    }
    return new ForestChart(Axis.log(text), 1, text, rows);
  }

  DotChart dots() {
    return new DotChart(
        Axis.linear(text),
        List.of(series(0), series(1)),
        IntStream.range(0, few())
            .mapToObj(i -> new DotChart.Row(text, List.of(value.applyAsDouble(9 * i), 0.05)))
            .toList(),
        List.of(new Layer.VerticalRule("Limit", 0.1), new Layer.VerticalRule("Limit", -0.1)));
  }

  HeatMap heatMap() {
    List<String> labels = Collections.nCopies(few(), text);
    List<HeatMap.Cell> cells =
        IntStream.range(0, few() * few())
            .mapToObj(i -> new HeatMap.Cell(value.applyAsDouble(2 * i), "1.234", i == 7))
            .toList();
    return new HeatMap(
        text, labels, text, labels, Collections.nCopies(3, new HeatMap.Grid(text, cells)));
  }

  SpecificationCurve specifications() {
    List<String> choices = List.of(text + " 0", text + " 1", text + " 2");
    SpecificationCurve.Curve curve =
        new SpecificationCurve.Curve(
            text,
            List.of(new Layer.HorizontalRule("Primary", 1.1)),
            IntStream.range(0, Math.min(size, 70))
                .mapToObj(
                    i ->
                        new SpecificationCurve.Variant(
                            value.applyAsDouble(i), series(i % 2), List.of(choices.get(i % 3))))
                .toList());
    return new SpecificationCurve(
        Axis.log(text), choices, Collections.nCopies(Math.min(6, few()), curve));
  }

  FlowDiagram flow() {
    FlowDiagram.Count count = new FlowDiagram.Count(text, "9,999");
    List<FlowDiagram.Count> counts = Collections.nCopies(few(), count);
    return new FlowDiagram(
        List.of(new FlowDiagram.Stage(count, counts), new FlowDiagram.Stage(count, List.of())),
        counts);
  }
}
