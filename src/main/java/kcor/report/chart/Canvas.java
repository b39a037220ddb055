package kcor.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kcor.report.chart.Mark.Anchor;
import org.jspecify.annotations.Nullable;

/** Collects a chart's marks, from back to front. */
final class Canvas {
  /** From the middle of a line of text down to its baseline. */
  private static final double BASELINE_DROP = 2.6;

  private final List<Mark> marks = new ArrayList<>();

  List<Mark> marks() {
    return List.copyOf(marks);
  }

  void fill(Shape shape, Color color) {
    ink(shape, color, null);
  }

  void outline(Shape shape, Pen pen) {
    ink(shape, pen.color(), pen.stroke());
  }

  void line(double x1, double y1, double x2, double y2, Pen pen) {
    outline(new Line2D.Double(x1, y1, x2, y2), pen);
  }

  /** Opaque shapes that follow one another in one style become one mark, to keep files small. */
  void ink(Shape shape, Color color, @Nullable BasicStroke stroke) {
    if (!marks.isEmpty()
        && marks.get(marks.size() - 1) instanceof Mark.Ink last
        && color.getAlpha() == 255
        && last.color().equals(color)
        && Objects.equals(last.stroke(), stroke)) {
      last.path().append(shape, false);
    } else {
      Path2D path = new Path2D.Double();
      path.append(shape, false);
      marks.add(new Mark.Ink(path, color, stroke));
    }
  }

  /** Lines of text, as a block whose middle is at y. */
  void text(List<String> lines, Lettering lettering, double x, double y, Anchor anchor) {
    double baseline = y + BASELINE_DROP - (lines.size() - 1) * Lettering.LINE_HEIGHT / 2;
    for (String line : lines) {
      marks.add(new Mark.Label(line, lettering, x, baseline, anchor, false));
      baseline += Lettering.LINE_HEIGHT;
    }
  }

  /** Centres a title below a level, between two edges, and gives the level under it. */
  double title(String title, Lettering lettering, double left, double right, double top) {
    List<String> lines = lettering.wrap(title, right - left, 2);
    double height = lines.size() * Lettering.LINE_HEIGHT;
    text(lines, lettering, (left + right) / 2, top + height / 2, Anchor.MIDDLE);
    return top + height;
  }

  /** Lines that read upwards from a left edge, centred on y. */
  void uprightText(List<String> lines, double left, double y) {
    for (int i = 0; i < lines.size(); i++) {
      double baseline = left + (i + 0.5) * Lettering.LINE_HEIGHT + BASELINE_DROP;
      marks.add(new Mark.Label(lines.get(i), Lettering.BODY, baseline, y, Anchor.MIDDLE, true));
    }
  }
}
