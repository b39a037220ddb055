package kcor.report.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import kcor.model.Interval;
import kcor.report.chart.ForestChart.Estimate;
import kcor.report.chart.ForestChart.Heading;
import kcor.report.chart.ForestChart.Note;
import kcor.report.chart.Mark.Anchor;

/** Lays out a {@link ForestChart}: names, the plot, and the printed values. */
final class ForestLayout {
  private static final double INDENT = 8;
  private static final double WIDEST_LABEL = 170;
  private static final double WIDEST_VALUE = 150;
  private static final double ROW_PADDING = 3;
  private static final Series ESTIMATES = new Series("", 0);

  private final ForestChart chart;
  private final double indent;
  private final double labelWidth;
  private final double valueWidth;
  private final Ruler ruler;

  ForestLayout(ForestChart chart) {
    this.chart = chart;
    indent = chart.rows().stream().anyMatch(Heading.class::isInstance) ? INDENT : 0;
    Extent extent = new Extent(chart.axis());
    extent.add(chart.reference());
    double labels = 40;
    double values = Math.min(100, Lettering.STRONG.width(chart.valueHeading()));
    for (ForestChart.Row row : chart.rows()) {
      labels = Math.max(labels, lettering(row).width(row.label()));
      if (row instanceof Estimate estimate) {
        Interval interval = estimate.interval();
        extent.add(interval.estimate());
        extent.add(Objects.requireNonNullElse(interval.lower(), Double.NaN));
        extent.add(Objects.requireNonNullElse(interval.upper(), Double.NaN));
      }
      values = Math.max(values, lettering(row).width(text(row)));
    }
    labelWidth = Math.ceil(Math.min(WIDEST_LABEL, labels));
    valueWidth = Math.ceil(Math.min(WIDEST_VALUE, values));
    ruler = extent.ruler();
  }

  /** Gives the height taken. */
  double draw(Canvas canvas) {
    double left = indent + labelWidth + Frame.OVERHANG;
    double width = Drawing.WIDTH - valueWidth - Frame.OVERHANG - left;
    List<String> heading = Lettering.STRONG.wrap(chart.valueHeading(), valueWidth + width, 1);
    canvas.text(heading, Lettering.STRONG, Drawing.WIDTH, 6, Anchor.END);
    double top = 14;
    double height = Math.max(12, chart.rows().stream().mapToDouble(this::height).sum()) + 4;
    Frame frame = Frame.ofRows(new Rectangle2D.Double(left, top, width, height), ruler, 1);
    List<Layer> reference = List.of(new Layer.VerticalRule("", chart.reference()));
    LayerPlot.draw(canvas, frame, reference, new Legend(reference));
    double y = top + 2;
    for (ForestChart.Row row : chart.rows()) {
      drawRow(canvas, frame, row, y + height(row) / 2);
      y += height(row);
    }
    return frame.labelX(canvas, chart.axis().label());
  }

  private void drawRow(Canvas canvas, Frame frame, ForestChart.Row row, double y) {
    canvas.text(label(row), lettering(row), row instanceof Heading ? 0 : indent, y, Anchor.START);
    if (row instanceof Estimate estimate) {
      drawEstimate(canvas, frame, estimate, y);
    }
    canvas.text(
        value(row),
        row instanceof Note ? Lettering.NOTE : lettering(row),
        Drawing.WIDTH,
        y,
        Anchor.END);
  }

  private void drawEstimate(Canvas canvas, Frame frame, Estimate estimate, double y) {
    Interval interval = estimate.interval();
    Pen pen = Pen.of(ESTIMATES);
    Double lower = interval.lower();
    Double upper = interval.upper();
    if (lower != null && upper != null) {
      canvas.line(placeWithin(frame, lower), y, placeWithin(frame, upper), y, pen);
      pointBeyond(canvas, frame, lower, y);
      pointBeyond(canvas, frame, upper, y);
    }
    if (!ruler.shows(interval.estimate())) {
      pointBeyond(canvas, frame, interval.estimate(), y);
      return;
    }
    double x = frame.placeX(interval.estimate());
    if (estimate.summary()) {
      canvas.fill(Pen.polygon(x, y - 4, x + 4, y, x, y + 4, x - 4, y), Color.BLACK);
    } else {
      canvas.fill(Pen.marker(ESTIMATES, x, y, 2.4), pen.color());
    }
  }

  /** An arrowhead at the edge stands for a value that lies beyond it. */
  private void pointBeyond(Canvas canvas, Frame frame, double value, double y) {
    if (!ruler.shows(value)) {
      double tip = placeWithin(frame, value);
      double base = tip + (tip < frame.area().getCenterX() ? 5 : -5);
      canvas.fill(Pen.polygon(tip, y, base, y - 2.5, base, y + 2.5), Pen.of(ESTIMATES).color());
    }
  }

  private double placeWithin(Frame frame, double value) {
    return frame.placeX(Math.max(ruler.from(), Math.min(ruler.to(), value)));
  }

  private double height(ForestChart.Row row) {
    return Math.max(1, Math.max(label(row).size(), value(row).size())) * Lettering.LINE_HEIGHT
        + ROW_PADDING;
  }

  private List<String> label(ForestChart.Row row) {
    return lettering(row).wrap(row.label(), labelWidth, 3);
  }

  private List<String> value(ForestChart.Row row) {
    return lettering(row).wrap(text(row), valueWidth, 4);
  }

  /** What stands to the right of the plot. */
  private static String text(ForestChart.Row row) {
    if (row instanceof Estimate estimate) {
      return estimate.text();
    }
    return row instanceof Note note ? note.text() : "";
  }

  private static Lettering lettering(ForestChart.Row row) {
    boolean strong =
        row instanceof Heading || (row instanceof Estimate estimate && estimate.summary());
    return strong ? Lettering.STRONG : Lettering.BODY;
  }
}
