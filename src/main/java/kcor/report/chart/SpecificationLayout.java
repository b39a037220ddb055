package kcor.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import kcor.report.chart.Mark.Anchor;
import kcor.report.chart.SpecificationCurve.Curve;
import kcor.report.chart.SpecificationCurve.Variant;

/** Lays out a {@link SpecificationCurve}. */
final class SpecificationLayout {
  private static final double PLOT_HEIGHT = 120;
  private static final double GUTTER = 6;
  private static final double SMALLEST_RADIUS = 1.1;

  private final SpecificationCurve chart;
  private final RowLabels labels;
  private final Legend legend;
  private final Ruler y;
  private final List<Tick> ticks;
  private final List<String> title;
  private final double titleWidth;
  private final double left;
  private final int columns;
  private final double width;

  SpecificationLayout(SpecificationCurve chart) {
    this.chart = chart;
    List<Layer> all = chart.curves().stream().flatMap(each -> estimates(each).stream()).toList();
    labels = new RowLabels(chart.choices());
    legend = new Legend(all);
    y = Extent.upwards(chart.axis(), all).ruler();
    ticks = Ticks.upwards(y, PLOT_HEIGHT);
    title = Lettering.BODY.wrap(chart.axis().label(), PLOT_HEIGHT, 3);
    titleWidth = title.size() * Lettering.LINE_HEIGHT + 4 + Frame.labelsBeside(ticks);
    left = Math.ceil(Math.max(labels.right(), titleWidth));
    int curves = chart.curves().size();
    columns = curves == 4 ? 2 : Math.max(1, Math.min(3, curves));
    width = (Drawing.WIDTH - 1 - left + GUTTER) / columns - GUTTER;
  }

  /** Gives the height taken. */
  double draw(Canvas canvas) {
    double bottom = legend.draw(canvas, left);
    List<Curve> curves = chart.curves();
    for (int first = 0; first < curves.size(); first += columns) {
      List<List<String>> titles =
          curves.subList(first, Math.min(curves.size(), first + columns)).stream()
              .map(each -> Lettering.STRONG.wrap(each.title(), width, 2))
              .toList();
      double heading = Lettering.LINE_HEIGHT * titles.stream().mapToInt(List::size).max().orElse(0);
      double top = bottom + heading + 3;
      for (int column = 0; column < titles.size(); column++) {
        double x = left + column * (width + GUTTER);
        canvas.text(
            titles.get(column),
            Lettering.STRONG,
            x + width / 2,
            bottom + heading / 2,
            Anchor.MIDDLE);
        draw(
            canvas,
            curves.get(first + column),
            new Rectangle2D.Double(x, top, width, PLOT_HEIGHT),
            column == 0);
      }
      bottom = top + PLOT_HEIGHT + GUTTER + labels.height() + GUTTER;
    }
    return canvas.title(
        "Variants, in order of their estimate", Lettering.BODY, left, Drawing.WIDTH - 1, bottom);
  }

  private void draw(Canvas canvas, Curve curve, Rectangle2D area, boolean labelled) {
    int variants = curve.variants().size();
    Ruler x = new Ruler(Axis.Scale.LINEAR, -1, variants);
    double radius =
        Math.max(SMALLEST_RADIUS, Math.min(LayerPlot.MARKER_RADIUS, width / (variants + 1) / 2));
    Frame above = new Frame(area, x, List.of(), y, ticks);
    Rectangle2D rows =
        new Rectangle2D.Double(area.getX(), area.getMaxY() + GUTTER, width, labels.height());
    Frame below =
        new Frame(rows, x, List.of(), Ruler.ofRows(chart.choices().size()), labels.guides());
    List<Layer> marks = new ArrayList<>();
    for (int i = 0; i < chart.choices().size(); i++) {
      int row = i;
      String choice = chart.choices().get(row);
      marks.addAll(dots(curve, each -> each.choices().contains(choice) ? row : Double.NaN));
    }
    LayerPlot.draw(canvas, above, estimates(curve), legend, radius);
    LayerPlot.draw(canvas, below, marks, legend, radius);
    if (labelled) {
      above.labelY(canvas);
      canvas.uprightText(title, left - titleWidth, area.getCenterY());
      labels.draw(canvas, below);
    }
  }

  private static List<Layer> estimates(Curve curve) {
    List<Layer> layers = new ArrayList<>(curve.rules());
    layers.addAll(dots(curve, Variant::estimate));
    return layers;
  }

  /** A layer for each series, with the variants in the order of their estimates. */
  private static List<Layer.Dots> dots(Curve curve, ToDoubleFunction<Variant> height) {
    List<Variant> ranked =
        curve.variants().stream().sorted(Comparator.comparingDouble(Variant::estimate)).toList();
    List<Layer.Dots> layers = new ArrayList<>();
    for (Series series : ranked.stream().map(Variant::series).distinct().toList()) {
      IntToDoubleFunction own =
          rank ->
              ranked.get(rank).series().equals(series)
                  ? height.applyAsDouble(ranked.get(rank))
                  : Double.NaN;
      layers.add(new Layer.Dots(series, Points.of(ranked.size(), rank -> rank, own)));
    }
    return layers;
  }
}
