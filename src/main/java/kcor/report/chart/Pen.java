package kcor.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;

/**
 * A colour with a dash pattern. Series differ in both and in the shape of their markers, so that
 * they can be told apart in grey. The hues are darkened from Okabe and Ito's (2008).
 */
record Pen(Color color, BasicStroke stroke) {
  static final Pen GRID = of(0xe3e3e3, 0.4f);
  static final Pen FRAME = of(0x8c8c8c, 0.5f);
  static final Pen EMPHASIS = of(0x000000, 1.3f);

  static final Pen NEUTRAL = of(0x000000, 0.6f);
  private static final Pen UNNAMED_RULE = of(0x595959, 0.6f);
  private static final List<Pen> SERIES =
      List.of(
          of(0x00558f, 1),
          of(0xd55e00, 1, 4, 1.5f),
          of(0x008a64, 1.1f, 1.2f, 1.2f),
          of(0x7a2a66, 1, 5, 1.5f, 1.2f, 1.5f),
          of(0xb88400, 1, 8, 2),
          of(0x3d94c9, 1, 2.5f, 2.5f),
          of(0x404040, 1, 5, 1.5f, 1.2f, 1.5f, 1.2f, 1.5f),
          of(0xc2629a, 1.2f, 1.2f, 3));
  private static final List<Pen> NAMED_RULES =
      List.of(
          of(0x333333, 0.7f, 1, 1.6f),
          of(0x333333, 0.7f, 4, 2),
          of(0x333333, 0.7f, 6, 2, 1, 2),
          of(0x333333, 0.7f, 9, 3));
  private static final Color FIRST_SHADE = new Color(0xededed);

  /** Translucent, so that spans that overlap can both be seen. */
  private static final List<Color> LATER_SHADES =
      Stream.of(0x59e0a010, 0x247a2a96, 0x24008a64, 0x24d02020, 0x2e3d94c9)
          .map(argb -> new Color(argb, true))
          .toList();

  private static final int BAND_OPACITY = 51;
  private static final int MARKER_SHAPES = 5;

  private static Pen of(int rgb, float width, float... dashes) {
    float[] pattern = dashes.length == 0 ? null : dashes;
    return new Pen(
        new Color(rgb),
        new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, pattern, 0));
  }

  static Pen of(Series series) {
    return series.style() < 0 ? NEUTRAL : SERIES.get(series.style() % SERIES.size());
  }

  /** The pen of a chart's first, second or later named reference line; unnamed for −1. */
  static Pen ofRule(int index) {
    return index < 0 ? UNNAMED_RULE : NAMED_RULES.get(index % NAMED_RULES.size());
  }

  /** The shade of a chart's first, second or later span. */
  static Color shadeOfSpan(int index) {
    return index < 1 ? FIRST_SHADE : LATER_SHADES.get((index - 1) % LATER_SHADES.size());
  }

  /** A series' marker: circle, square, triangle, diamond or inverted triangle. */
  static Shape marker(Series series, double x, double y, double radius) {
    double wide = 1.3 * radius;
    double side = 0.9 * radius;
    return switch (Math.max(0, series.style()) % MARKER_SHAPES) {
      case 0 -> new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
      case 1 -> new Rectangle2D.Double(x - side, y - side, 2 * side, 2 * side);
      case 2 -> polygon(x, y - wide, x + wide, y + side, x - wide, y + side);
      case 3 -> polygon(x, y - wide, x + wide, y, x, y + wide, x - wide, y);
      default -> polygon(x, y + wide, x - wide, y - side, x + wide, y - side);
    };
  }

  static Shape censoringMark(double x, double y) {
    return new Rectangle2D.Double(x - 0.3, y - 2.2, 0.6, 4.4);
  }

  /** The closed shape through corners given as x, y, x, y and so on. */
  static Shape polygon(double... corners) {
    Path2D path = new Path2D.Double();
    path.moveTo(corners[0], corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      path.lineTo(corners[i], corners[i + 1]);
    }
    path.closePath();
    return path;
  }

  /** Opaque, so that a shadow is no darker where it crosses itself. */
  Pen shadow() {
    int rgb = paler(color.getRed()) << 16 | paler(color.getGreen()) << 8 | paler(color.getBlue());
    return of(rgb, 2.8f);
  }

  private static int paler(int channel) {
    return 255 - (255 - channel) * 3 / 10;
  }

  Color tint() {
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), BAND_OPACITY);
  }
}
