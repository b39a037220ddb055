package kcor.report.pdf;

import java.awt.Color;
import kcor.report.chart.Typeface;

/** A typeface at a size in points, in a colour. */
record Pen(Typeface face, float size, Color color) {
  /** DejaVu is wide. Its own condensed cut is the same outlines at this share of the width. */
  static final float CONDENSED = 0.9f;

  static final Pen BODY = new Pen(Typeface.REGULAR, 9.3f, Ink.TEXT);
  static final Pen CAPTION = BODY.sized(8.3f);
  static final Pen NOTE = BODY.sized(7.5f).colored(Ink.MUTED);

  private static final float LINE_SPACING = 1.38f;

  Pen in(Typeface other) {
    return new Pen(other, size, color);
  }

  Pen bold() {
    return in(Typeface.BOLD);
  }

  Pen sized(float points) {
    return new Pen(face, points, color);
  }

  Pen colored(Color other) {
    return new Pen(face, size, other);
  }

  float width(String text) {
    return EmbeddedFonts.of(face).getWidthPoint(text, size) * CONDENSED;
  }

  float lineHeight() {
    return size * LINE_SPACING;
  }

  /** From the top of a line down to its baseline. */
  float ascent() {
    return size * 1.02f;
  }
}
