package kcor.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import kcor.report.chart.SpecificationCurve.Variant;

/** Lays out a {@link SpecificationCurve}. */
final class SpecificationLayout {
  private static final double PLOT_HEIGHT = 130;

  private final SpecificationCurve chart;
  private final List<Variant> ranked;

  SpecificationLayout(SpecificationCurve chart) {
    this.chart = chart;
    ranked =
        chart.variants().stream().sorted(Comparator.comparingDouble(Variant::estimate)).toList();
  }

  /** Gives the height taken. */
  double draw(Canvas canvas) {
    List<Layer> estimates = new ArrayList<>(chart.rules());
    List<Layer> choices = new ArrayList<>();
    for (Series series : chart.variants().stream().map(Variant::series).distinct().toList()) {
      estimates.add(dots(series, Variant::estimate));
      for (int i = 0; i < chart.choices().size(); i++) {
        int row = i;
        String choice = chart.choices().get(row);
        choices.add(dots(series, each -> each.choices().contains(choice) ? row : Double.NaN));
      }
    }
    RowLabels labels = new RowLabels(chart.choices());
    Ruler x = new Ruler(Axis.Scale.LINEAR, -1, ranked.size());
    Ruler y = Extent.upwards(chart.axis(), estimates).ruler();
    List<Tick> ticks = Ticks.upwards(y, PLOT_HEIGHT);
    List<String> title = Lettering.BODY.wrap(chart.axis().label(), PLOT_HEIGHT, 3);
    double titleWidth = title.size() * Lettering.LINE_HEIGHT + 4 + Frame.labelsBeside(ticks);
    double left = Math.ceil(Math.max(labels.right(), titleWidth));
    double width = Drawing.WIDTH - 1 - left;
    Legend legend = new Legend(estimates);

    Rectangle2D above = new Rectangle2D.Double(left, legend.draw(canvas, left), width, PLOT_HEIGHT);
    Frame curve = new Frame(above, x, List.of(), y, ticks);
    LayerPlot.draw(canvas, curve, estimates, legend);
    curve.labelY(canvas);
    canvas.uprightText(title, left - titleWidth, above.getCenterY());

    Rectangle2D below = new Rectangle2D.Double(left, above.getMaxY() + 6, width, labels.height());
    Frame table =
        new Frame(below, x, List.of(), Ruler.ofRows(chart.choices().size()), labels.guides());
    LayerPlot.draw(canvas, table, choices, legend);
    labels.draw(canvas, table);
    return canvas.title(
        "Variants, in order of their estimate",
        Lettering.BODY,
        left,
        left + width,
        below.getMaxY() + 4);
  }

  private Layer dots(Series series, ToDoubleFunction<Variant> height) {
    return new Layer.Dots(
        series,
        Points.of(
            ranked.size(),
            rank -> rank,
            rank ->
                ranked.get(rank).series().equals(series)
                    ? height.applyAsDouble(ranked.get(rank))
                    : Double.NaN));
  }
}
