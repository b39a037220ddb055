package kcor.report.chart;

import java.awt.BasicStroke;
import java.awt.Graphics;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.jfree.chart.util.LineUtils;

/**
 * Takes down on a canvas what JFreeChart draws in a plot. Shapes are cut at the plot's edge here,
 * so that no output needs a clipping path, nor an SVG the id of one.
 */
final class CanvasGraphics extends DefaultGraphics2D {
  /** Shapes no larger than this are markers, which are shown whole or not at all. */
  private static final double MARKER_SIZE = 8;

  private static final double ROUNDING = 0.01;

  private final Canvas canvas;
  private final Rectangle2D edge;

  CanvasGraphics(Canvas canvas, Rectangle2D area) {
    super(false);
    this.gc = new GraphicContext();
    // JFreeChart saves and restores this hint, and Batik will not restore one that was unset.
    gc.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    this.canvas = canvas;
    this.edge =
        new Rectangle2D.Double(
            area.getX() - ROUNDING,
            area.getY() - ROUNDING,
            area.getWidth() + 2 * ROUNDING,
            area.getHeight() + 2 * ROUNDING);
  }

  @Override
  public void clip(Shape ignored) {}

  /** Batik's own copy would draw nothing, and print each call on standard output. */
  @Override
  public Graphics create() {
    return new CanvasGraphics(canvas, edge);
  }

  @Override
  public void dispose() {}

  @Override
  public void draw(Shape shape) {
    Rectangle2D bounds = shape.getBounds2D();
    canvas.ink(isWhole(bounds) ? shape : cut(shape), getColor(), (BasicStroke) getStroke());
  }

  @Override
  public void fill(Shape shape) {
    if (isWhole(shape.getBounds2D())) {
      canvas.fill(shape, getColor());
    } else {
      Area inside = new Area(shape);
      inside.intersect(new Area(edge));
      canvas.fill(inside, getColor());
    }
  }

  private boolean isWhole(Rectangle2D bounds) {
    if (Math.max(bounds.getWidth(), bounds.getHeight()) <= MARKER_SIZE) {
      return edge.contains(bounds.getCenterX(), bounds.getCenterY());
    }
    return edge.contains(bounds.getMinX(), bounds.getMinY())
        && edge.contains(bounds.getMaxX(), bounds.getMaxY());
  }

  private Shape cut(Shape line) {
    Path2D inside = new Path2D.Double();
    double[] to = new double[6];
    Point2D from = new Point2D.Double();
    for (PathIterator path = line.getPathIterator(null, 0.1); !path.isDone(); path.next()) {
      boolean isLine = path.currentSegment(to) == PathIterator.SEG_LINETO;
      Line2D segment = new Line2D.Double(from.getX(), from.getY(), to[0], to[1]);
      if (isLine && LineUtils.clipLine(segment, edge)) {
        inside.append(segment, segment.getP1().equals(inside.getCurrentPoint()));
      }
      from.setLocation(to[0], to[1]);
    }
    return inside;
  }
}
