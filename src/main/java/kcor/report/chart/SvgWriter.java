package kcor.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.List;
import kcor.model.Keys;
import kcor.report.markup.Markup;

/**
 * Writes marks as SVG. Presentation attributes stand in for styles, which a strict content security
 * policy forbids, and nothing has an id, so any number of charts can share a page.
 */
final class SvgWriter {
  private static final String COMMANDS = "mlqcz";
  private static final int[] POINTS_OF_COMMAND = {1, 1, 2, 3, 0};

  private final StringBuilder svg = new StringBuilder();

  private SvgWriter() {}

  /** The marks, which span a width and a height, shown at a scale. */
  static String write(List<Mark> marks, double height, double scale, String textAlternative) {
    SvgWriter writer = new SvgWriter();
    writer.open(height, scale, textAlternative);
    Mark.Label style = null;
    for (Mark mark : marks) {
      if (mark instanceof Mark.Ink ink) {
        writer.ink(ink);
      }
    }
    for (Mark mark : marks) {
      if (mark instanceof Mark.Label label) {
        if (style == null
            || style.lettering() != label.lettering()
            || style.anchor() != label.anchor()) {
          writer.svg.append(style == null ? "" : "</g>");
          writer.openStyle(label);
          style = label;
        }
        writer.label(label);
      }
    }
    return writer.svg.append(style == null ? "" : "</g>").append("</svg>").toString();
  }

  private void open(double height, double scale, String textAlternative) {
    svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"");
    svg.append(Markup.escape(textAlternative));
    svg.append('"');
    attribute("width", Drawing.WIDTH * 4 / 3);
    attribute("height", height * scale * 4 / 3);
    svg.append(" viewBox=\"0 0 ");
    tenths(Math.round(10 * Drawing.WIDTH / scale));
    svg.append(' ');
    tenths(Math.round(10 * height));
    svg.append("\" font-family=\"DejaVu Sans,Verdana,sans-serif\" stroke-linejoin=\"round\"")
        .append(" text-rendering=\"geometricPrecision\" fill=\"none\">")
        .append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>");
  }

  private void ink(Mark.Ink ink) {
    BasicStroke stroke = ink.stroke();
    svg.append("<path");
    color(stroke == null ? "fill" : "stroke", ink.color());
    if (ink.color().getAlpha() < 255) {
      attribute("opacity", ink.color().getAlpha() / 255.0);
    }
    if (stroke != null) {
      attribute("stroke-width", stroke.getLineWidth());
      float[] dashes = stroke.getDashArray();
      if (dashes != null) {
        svg.append(" stroke-dasharray=\"");
        for (float dash : dashes) {
          listed(Math.round(10 * dash));
        }
        svg.append('"');
      }
    }
    svg.append(" d=\"");
    path(ink.path());
    svg.append("\"/>");
  }

  /** Relative moves between places rounded to a tenth of a point, so that no error builds up. */
  private void path(Path2D path) {
    double[] points = new double[6];
    long[] current = new long[2];
    long[] start = new long[2];
    int previous = -1;
    for (PathIterator each = path.getPathIterator(null); !each.isDone(); each.next()) {
      int command = each.currentSegment(points);
      if (command != previous || command == PathIterator.SEG_MOVETO) {
        svg.append(COMMANDS.charAt(command));
      }
      int numbers = 2 * POINTS_OF_COMMAND[command];
      for (int i = 0; i < numbers; i++) {
        listed(Math.round(10 * points[i]) - current[i % 2]);
      }
      for (int i = 0; i < 2; i++) {
        current[i] = numbers == 0 ? start[i] : Math.round(10 * points[numbers - 2 + i]);
        start[i] = command == PathIterator.SEG_MOVETO ? current[i] : start[i];
      }
      previous = command;
    }
  }

  private void openStyle(Mark.Label label) {
    Lettering lettering = label.lettering();
    svg.append("<g");
    color("fill", lettering.color());
    attribute("font-size", lettering.font().getSize2D());
    svg.append(lettering == Lettering.STRONG ? " font-weight=\"bold\"" : "")
        .append(" text-anchor=\"")
        .append(Keys.of(label.anchor()))
        .append("\">");
  }

  private void label(Mark.Label label) {
    svg.append(label.upright() ? "<text transform=\"rotate(-90)\"" : "<text");
    attribute("x", label.upright() ? -label.y() : label.x());
    attribute("y", label.upright() ? label.x() : label.y());
    svg.append('>');
    svg.append(Markup.escape(label.text()));
    svg.append("</text>");
  }

  private void color(String name, Color color) {
    String hex = Integer.toHexString(color.getRGB() | 0xff000000).substring(2);
    svg.append(' ').append(name).append("=\"#").append(hex).append('"');
  }

  private void attribute(String name, double value) {
    svg.append(' ').append(name).append("=\"");
    tenths(Math.round(10 * value));
    svg.append('"');
  }

  private void listed(long tenths) {
    if (tenths >= 0 && Character.isDigit(svg.charAt(svg.length() - 1))) {
      svg.append(' ');
    }
    tenths(tenths);
  }

  private void tenths(long tenths) {
    long size = Math.abs(tenths);
    svg.append(tenths < 0 ? "-" : "").append(size / 10);
    if (size % 10 != 0) {
      svg.append('.').append(size % 10);
    }
  }
}
