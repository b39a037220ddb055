package kcor.report.pdf;

import java.awt.Color;
import kcor.report.chart.Drawing;

/** Something on a page. Lengths are in points, with y running down. */
sealed interface Mark {
  /** Text that starts at x, on the baseline y. */
  record Glyphs(float x, float y, Pen pen, String text) implements Mark {}

  /** The number of the page that an anchor falls on, ending at x. */
  record PageNumber(float x, float y, Pen pen, String anchor) implements Mark {}

  /** A filled rectangle, which also serves as a rule. */
  record Box(float x, float y, float width, float height, Color color) implements Mark {}

  /** An area that leads to an anchor when clicked. */
  record Link(float x, float y, float width, float height, String anchor) implements Mark {}

  /** A place that links and bookmarks lead to. */
  record Anchor(String name) implements Mark {}

  /** A chart with its top left corner at the origin. */
  record Picture(Drawing drawing, float scale) implements Mark {}

  /** A strip within a strip or a page. */
  record Placed(float x, float y, Strip strip) implements Mark {}
}
