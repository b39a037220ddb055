package kcor.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import kcor.report.chart.Mark.Anchor;

/** Lays out a {@link SurvivalChart}. */
final class SurvivalLayout {
  private static final double PLOT_HEIGHT = 200;
  private static final double ROW_HEIGHT = 11;
  private static final double WIDEST_ARM = 90;

  private SurvivalLayout() {}

  /** Gives the height taken. */
  static double draw(SurvivalChart chart, Canvas canvas) {
    List<Tick> ticks = Tick.evenly(chart.ticks(), false);
    List<String> cells = new ArrayList<>(Tick.labels(ticks));
    chart.atRisk().forEach(row -> cells.addAll(row.counts()));
    double overhang = Math.ceil(Math.min(40, Lettering.SMALL.widest(cells) / 2)) + 1;
    List<String> arms = chart.atRisk().stream().map(row -> row.series().label()).toList();
    double armWidth = Math.min(WIDEST_ARM, Lettering.BODY.widest(arms));

    Ruler y = Extent.upwards(chart.survival(), chart.layers()).ruler();
    List<Tick> yTicks = Ticks.upwards(y, PLOT_HEIGHT);
    List<String> yTitle = Lettering.BODY.wrap(chart.survival().label(), PLOT_HEIGHT, 2);
    double yTitleWidth = yTitle.size() * Lettering.LINE_HEIGHT + 4 + Frame.labelsBeside(yTicks);
    double left = Math.ceil(Math.max(yTitleWidth, Legend.SWATCH_WIDTH + armWidth + overhang + 10));
    Extent times = Extent.across(chart.time(), chart.layers());
    chart.ticks().forEach(times::add);
    Legend legend = new Legend(chart.layers());
    Rectangle2D area =
        new Rectangle2D.Double(
            left, legend.draw(canvas, left), Drawing.WIDTH - overhang - left, PLOT_HEIGHT);
    Frame frame = new Frame(area, times.ruler(), ticks, y, yTicks);
    LayerPlot.draw(canvas, frame, chart.layers(), legend);
    frame.labelY(canvas);
    frame.labelX(canvas, overhang);
    canvas.uprightText(yTitle, left - yTitleWidth, area.getCenterY());
    double bottom = frame.titleX(canvas, chart.time().label());
    return chart.atRisk().isEmpty() ? bottom : drawTable(chart, canvas, frame, bottom + 6);
  }

  private static double drawTable(SurvivalChart chart, Canvas canvas, Frame frame, double top) {
    canvas.text(List.of("Number at risk"), Lettering.STRONG, 0, top, Anchor.START);
    double y = top;
    for (SurvivalChart.AtRisk row : chart.atRisk()) {
      y += ROW_HEIGHT;
      canvas.line(0, y, Legend.SWATCH_WIDTH, y, Pen.of(row.series()));
      List<String> arm = Lettering.BODY.wrap(row.series().label(), WIDEST_ARM, 1);
      canvas.text(arm, Lettering.BODY, Legend.SWATCH_WIDTH + 4, y, Anchor.START);
      for (int i = 0; i < chart.ticks().size(); i++) {
        double time = chart.ticks().get(i);
        if (frame.x().shows(time)) {
          List<String> count = Lettering.SMALL.wrap(row.counts().get(i), 80, 1);
          canvas.text(count, Lettering.SMALL, frame.placeX(time), y, Anchor.MIDDLE);
        }
      }
    }
    return y + ROW_HEIGHT / 2;
  }
}
