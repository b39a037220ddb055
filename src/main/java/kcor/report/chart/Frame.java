package kcor.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;
import kcor.report.chart.Mark.Anchor;

/** A plot's place on the canvas, with its two axes. */
record Frame(Rectangle2D area, Ruler x, List<Tick> xTicks, Ruler y, List<Tick> yTicks) {
  /** How far a tick's label may reach beyond the side of its plot. */
  static final double OVERHANG = 11;

  /** The room that the labels under a plot take. */
  static final double LABELS_BELOW = 14;

  private static final double TICK_LENGTH = 2.5;

  /** A plot whose y axis is the rows of a table. */
  static Frame ofRows(Rectangle2D area, Ruler x, int rows) {
    return new Frame(area, x, Ticks.across(x, area.getWidth()), Ruler.ofRows(rows), List.of());
  }

  /** The room that labels take to the left of a plot. */
  static double labelsBeside(List<Tick> ticks) {
    return Lettering.SMALL.widest(Tick.labels(ticks)) + 2 * TICK_LENGTH + 1;
  }

  double placeX(double value) {
    return area.getMinX() + x.share(value) * area.getWidth();
  }

  double placeY(double value) {
    return area.getMaxY() - y.share(value) * area.getHeight();
  }

  void labelX(Canvas canvas, double overhang) {
    double bottom = area.getMaxY();
    for (Tick tick : xTicks) {
      double place = placeX(tick.value());
      canvas.line(place, bottom, place, bottom + TICK_LENGTH, Pen.FRAME);
    }
    for (Tick tick : xTicks) {
      double place = placeX(tick.value());
      double reach = Math.abs(place - area.getCenterX()) + Lettering.SMALL.width(tick.label()) / 2;
      if (reach <= area.getWidth() / 2 + overhang) {
        canvas.text(List.of(tick.label()), Lettering.SMALL, place, bottom + 8, Anchor.MIDDLE);
      }
    }
  }

  /** Labels the x axis, puts its title under it, and gives the level under that. */
  double labelX(Canvas canvas, String title) {
    labelX(canvas, OVERHANG);
    return titleX(canvas, title);
  }

  /** The title is centred on the plot as far as the sides of the drawing allow. */
  double titleX(Canvas canvas, String title) {
    double half = Math.min(area.getCenterX(), Drawing.WIDTH - area.getCenterX());
    return canvas.title(
        title,
        Lettering.BODY,
        area.getCenterX() - half,
        area.getCenterX() + half,
        area.getMaxY() + LABELS_BELOW + 1);
  }

  void labelY(Canvas canvas) {
    double left = area.getMinX();
    for (Tick tick : yTicks) {
      canvas.line(left - TICK_LENGTH, placeY(tick.value()), left, placeY(tick.value()), Pen.FRAME);
    }
    for (Tick tick : yTicks) {
      double right = left - 2 * TICK_LENGTH;
      canvas.text(List.of(tick.label()), Lettering.SMALL, right, placeY(tick.value()), Anchor.END);
    }
  }
}
