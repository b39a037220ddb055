package kcor.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * Draws layers in a frame, with JFreeChart. Its plots are not safe to share between threads, so
 * each lives for one call. The class {@code JFreeChart} is avoided, since loading it starts Swing.
 */
final class LayerPlot {
  static final double MARKER_RADIUS = 2.2;

  private static final org.jfree.chart.ui.Layer BEHIND = org.jfree.chart.ui.Layer.BACKGROUND;

  private final Frame frame;
  private final Legend legend;
  private final double radius;
  private final DefaultXYDataset dataset = new DefaultXYDataset();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, false);
  private final XYPlot plot = new XYPlot();

  private LayerPlot(Frame frame, Legend legend, double radius) {
    this.radius = radius;
    this.frame = frame;
    this.legend = legend;
  }

  static void draw(Canvas canvas, Frame frame, List<? extends Layer> layers, Legend legend) {
    draw(canvas, frame, layers, legend, MARKER_RADIUS);
  }

  /** With dots of this radius. */
  static void draw(
      Canvas canvas, Frame frame, List<? extends Layer> layers, Legend legend, double radius) {
    LayerPlot plot = new LayerPlot(frame, legend, radius);
    layers.stream()
        .sorted(Comparator.comparing(layer -> !(layer instanceof Layer.Shadow)))
        .forEach(plot::add);
    plot.drawOn(canvas);
  }

  private void drawOn(Canvas canvas) {
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDrawOutlines(false);
    plot.setDataset(dataset);
    plot.setRenderer(renderer);
    plot.setDomainAxis(new RulerAxis(frame.x(), frame.xTicks()));
    plot.setRangeAxis(new RulerAxis(frame.y(), frame.yTicks()));
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setBackgroundPaint(null);
    plot.setDomainGridlinePaint(Pen.GRID.color());
    plot.setDomainGridlineStroke(Pen.GRID.stroke());
    plot.setRangeGridlinePaint(Pen.GRID.color());
    plot.setRangeGridlineStroke(Pen.GRID.stroke());
    plot.setOutlinePaint(Pen.FRAME.color());
    plot.setOutlineStroke(Pen.FRAME.stroke());
    Graphics2D graphics = new CanvasGraphics(canvas, frame.area());
    plot.draw(graphics, (Rectangle2D) frame.area().clone(), null, null, null);
  }

  private void add(Layer layer) {
    if (layer instanceof Layer.Line line) {
      addLine(line.series(), line.points());
    } else if (layer instanceof Layer.Shadow shadow) {
      for (Points stretch : thinning(shadow.points()).stretches()) {
        renderer.setSeriesLinesVisible(addSeries(Pen.of(shadow.series()).shadow(), stretch), true);
      }
    } else if (layer instanceof Layer.Steps steps) {
      addLine(steps.series(), Thinning.corners(steps.points()));
    } else if (layer instanceof Layer.Dots dots) {
      addMarkers(dots.series(), dots.points(), Pen.marker(dots.series(), 0, 0, radius));
    } else if (layer instanceof Layer.CensoringMarks marks) {
      addMarkers(marks.series(), marks.points(), Pen.censoringMark(0, 0));
    } else if (layer instanceof Layer.Band band) {
      addBand(band);
    } else if (layer instanceof Layer.Span span) {
      IntervalMarker marker = new IntervalMarker(span.from(), span.to(), legend.shade(span));
      marker.setOutlinePaint(null);
      plot.addDomainMarker(marker, BEHIND);
    } else if (layer instanceof Layer.VerticalRule rule) {
      plot.addDomainMarker(marker(rule.x(), rule.label()));
    } else if (layer instanceof Layer.HorizontalRule rule) {
      plot.addRangeMarker(marker(rule.y(), rule.label()), BEHIND);
    }
  }

  private ValueMarker marker(double value, String label) {
    Pen pen = legend.rulePen(label);
    return new ValueMarker(value, pen.color(), pen.stroke());
  }

  /** A stretch of one point would be no line at all, so it gets a dot. */
  private void addLine(Series series, Points points) {
    for (Points stretch : thinning(points).stretches()) {
      if (stretch.size() == 1) {
        addMarkers(series, stretch, Pen.marker(series, 0, 0, 1));
      } else {
        renderer.setSeriesLinesVisible(addSeries(Pen.of(series), stretch), true);
      }
    }
  }

  private void addMarkers(Series series, Points points, Shape marker) {
    int index = addSeries(Pen.of(series), thinning(points).markers());
    renderer.setSeriesShapesVisible(index, true);
    renderer.setSeriesShape(index, marker);
  }

  private int addSeries(Pen pen, Points points) {
    double[][] values = new double[2][points.size()];
    Arrays.setAll(values[0], points::x);
    Arrays.setAll(values[1], points::y);
    int index = dataset.getSeriesCount();
    dataset.addSeries(index, values);
    renderer.setSeriesPaint(index, pen.color(), false);
    renderer.setSeriesStroke(index, pen.stroke(), false);

    return index;
  }

  private void addBand(Layer.Band band) {
    List<Points> lower = thinning(edge(band, band.lower())).stretches();
    List<Points> upper = thinning(edge(band, band.upper())).stretches();
    for (int stretch = 0; stretch < lower.size(); stretch++) {
      Points out = lower.get(stretch);
      Points back = upper.get(stretch);
      double[] polygon = new double[2 * (out.size() + back.size())];
      for (int i = 0; i < out.size(); i++) {
        polygon[2 * i] = out.x(i);
        polygon[2 * i + 1] = out.y(i);
      }
      for (int i = 0; i < back.size(); i++) {
        polygon[polygon.length - 2 - 2 * i] = back.x(i);
        polygon[polygon.length - 1 - 2 * i] = back.y(i);
      }
      Color tint = Pen.of(band.series()).tint();
      renderer.addAnnotation(new XYPolygonAnnotation(polygon, null, null, tint), BEHIND);
    }
  }

  /** Both edges get the same gaps. On a log axis, a limit of zero runs off the bottom. */
  private Points edge(Layer.Band band, Points limits) {
    double floor = frame.y().scale() == Axis.Scale.LOG ? Double.MIN_NORMAL : -Double.MAX_VALUE;
    Points edge =
        Points.of(
            limits.size(),
            band.lower()::x,
            i ->
                Double.isFinite(band.lower().y(i)) && Double.isFinite(band.upper().y(i))
                    ? Math.max(floor, limits.y(i))
                    : Double.NaN);
    return band.stepped() ? Thinning.corners(edge) : edge;
  }

  private Thinning thinning(Points points) {
    return new Thinning(points, frame::placeX, frame::placeY);
  }
}
