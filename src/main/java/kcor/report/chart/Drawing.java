package kcor.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.util.List;
import kcor.model.Internal;

/** A chart laid out once, in points. Any thread may make one, and any may paint it. */
public final class Drawing {
  /** The width of every drawing. */
  public static final double WIDTH = 480;

  /** No drawing is taller. A chart that needs more is shrunk. */
  public static final double MAX_HEIGHT = 620;

  private static final double BOTTOM_MARGIN = 2;

  private final List<Mark> marks;
  private final double fullHeight;
  private final double scale;

  private Drawing(List<Mark> marks, double fullHeight) {
    this.marks = marks;
    this.fullHeight = fullHeight;
    this.scale = Math.min(1, MAX_HEIGHT / fullHeight);
  }

  public static Drawing of(Chart chart) {
    ChartFonts.prepareAwt();
    Canvas canvas = new Canvas();
    double height = layOut(chart, canvas);
    return new Drawing(canvas.marks(), Math.ceil(height) + BOTTOM_MARGIN);
  }

  private static double layOut(Chart chart, Canvas canvas) {
    if (chart instanceof PanelChart panels) {
      return new PanelLayout(panels).draw(canvas);
    } else if (chart instanceof SurvivalChart survival) {
      return SurvivalLayout.draw(survival, canvas);
    } else if (chart instanceof ForestChart forest) {
      return new ForestLayout(forest).draw(canvas);
    } else if (chart instanceof DotChart dots) {
      return DotLayout.draw(dots, canvas);
    } else if (chart instanceof HeatMap heatMap) {
      return new HeatMapLayout(heatMap).draw(canvas);
    } else if (chart instanceof SpecificationCurve curve) {
      return new SpecificationLayout(curve).draw(canvas);
    }
    return new FlowLayout(canvas).draw((FlowDiagram) chart);
  }

  /** Loads the fonts and the chart library, which a run can do while it reads and computes. */
  public static void warmUp() {
    of(sampleChart()).svg("");
  }

  /** A small chart to warm renderers up with. */
  @Internal
  public static Chart sampleChart() {
    Layer line = new Layer.Line(new Series("Line", 0), Points.of(2, i -> 20 * i, i -> i + 1));
    return PanelChart.of(Axis.calendar("Week"), Axis.log("Ratio"), List.of(line));
  }

  public double height() {
    return Math.min(MAX_HEIGHT, fullHeight);
  }

  /** Every line of text in the drawing, as it was given. */
  public List<String> texts() {
    return labels().stream().map(Mark.Label::text).toList();
  }

  List<Mark.Label> labels() {
    return marks.stream().filter(Mark.Label.class::isInstance).map(Mark.Label.class::cast).toList();
  }

  /**
   * Paints with the top left corner at the origin, by fill, draw and drawString alone. A character
   * that the font lacks is painted as U+FFFD.
   */
  public void paint(Graphics2D graphics) {
    AffineTransform original = graphics.getTransform();
    graphics.scale(scale, scale);
    for (Mark mark : marks) {
      if (mark instanceof Mark.Ink ink) {
        paintInk(graphics, ink);
      }
    }
    for (Mark.Label label : labels()) {
      paintLabel(graphics, label);
    }
    graphics.setTransform(original);
  }

  private static void paintInk(Graphics2D graphics, Mark.Ink ink) {
    graphics.setColor(ink.color());
    if (ink.stroke() == null) {
      graphics.fill(ink.path());
    } else {
      graphics.setStroke(ink.stroke());
      graphics.draw(ink.path());
    }
  }

  private static void paintLabel(Graphics2D graphics, Mark.Label label) {
    Lettering lettering = label.lettering();
    String text = lettering.withinFont(label.text());
    double lead = label.anchor().share * lettering.width(text);
    graphics.setColor(lettering.color());
    graphics.setFont(lettering.font());
    if (label.upright()) {
      AffineTransform level = graphics.getTransform();
      graphics.transform(AffineTransform.getQuadrantRotateInstance(-1));
      graphics.drawString(text, (float) (-label.y() - lead), (float) label.x());
      graphics.setTransform(level);
    } else {
      graphics.drawString(text, (float) (label.x() - lead), (float) label.y());
    }
  }

  /**
   * An {@code svg} element that serves as a file or inline. It has no ids and no styles.
   *
   * @param textAlternative what a screen reader says
   */
  public String svg(String textAlternative) {
    return SvgWriter.write(marks, fullHeight, scale, textAlternative);
  }

  /** A PNG file at 300 dots an inch. */
  public byte[] png() {
    return PngWriter.write(WIDTH, height(), this::paint);
  }
}
