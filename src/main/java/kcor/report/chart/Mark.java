package kcor.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Path2D;
import org.jspecify.annotations.Nullable;

/** One thing on a laid-out chart, in points from its top left corner. */
sealed interface Mark {
  /** Which part of a text stands at its x. */
  enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1);

    final double share;

    Anchor(double share) {
      this.share = share;
    }
  }

  /** A shape, outlined with the stroke or, without one, filled. */
  record Ink(Path2D path, Color color, @Nullable BasicStroke stroke) implements Mark {}

  /**
   * A line of text, whose baseline passes through x and y.
   *
   * @param upright whether it is turned to read upwards
   */
  record Label(String text, Lettering lettering, double x, double y, Anchor anchor, boolean upright)
      implements Mark {}
}
