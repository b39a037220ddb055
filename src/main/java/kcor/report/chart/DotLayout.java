package kcor.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Lays out a {@link DotChart}. */
final class DotLayout {
  private DotLayout() {}

  /** Gives the height taken. */
  static double draw(DotChart chart, Canvas canvas) {
    List<DotChart.Row> rows = chart.rows();
    List<Layer> layers = new ArrayList<>(chart.rules());
    for (int i = 0; i < chart.series().size(); i++) {
      int column = i;
      Points points = Points.of(rows.size(), row -> rows.get(row).values().get(column), row -> row);
      layers.add(new Layer.Dots(chart.series().get(i), points));
    }
    RowLabels labels = new RowLabels(rows.stream().map(DotChart.Row::label).toList());
    Legend legend = new Legend(layers);
    double left = labels.right();
    double width = Drawing.WIDTH - Frame.OVERHANG - left;
    Rectangle2D area =
        new Rectangle2D.Double(left, legend.draw(canvas, left), width, labels.height());
    Ruler x = Extent.across(chart.axis(), layers).ruler();
    Frame frame =
        new Frame(area, x, Ticks.across(x, width), Ruler.ofRows(rows.size()), labels.guides());
    LayerPlot.draw(canvas, frame, layers, legend);
    labels.draw(canvas, frame);
    return frame.labelX(canvas, chart.axis().label());
  }
}
