package kcor.report.chart;

import java.util.List;
import java.util.stream.IntStream;
import kcor.report.chart.Mark.Anchor;

/** The column of names beside a plot whose rows are those of a table. */
final class RowLabels {
  private static final double WIDEST = 190;

  private final List<String> labels;
  private final double width;

  RowLabels(List<String> labels) {
    this.labels = labels;
    this.width = Math.ceil(Math.min(WIDEST, Lettering.BODY.widest(labels)));
  }

  /** Where the plot may begin. */
  double right() {
    return width + Frame.OVERHANG;
  }

  /** The height of all rows. They are taller if any name takes two lines. */
  double height() {
    double row = Lettering.BODY.widest(labels) > width ? 21 : 12;
    return row * Math.max(1, labels.size());
  }

  void draw(Canvas canvas, Frame frame) {
    for (int row = 0; row < labels.size(); row++) {
      List<String> lines = Lettering.BODY.wrap(labels.get(row), width, 2);
      canvas.text(lines, Lettering.BODY, frame.area().getX() - 5, frame.placeY(row), Anchor.END);
    }
  }

  /** A grid line along each row. */
  List<Tick> guides() {
    return IntStream.range(0, labels.size()).mapToObj(row -> new Tick(row, "")).toList();
  }
}
