package kcor.report.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import kcor.report.chart.FlowDiagram.Count;
import kcor.report.chart.Mark.Anchor;

/** Lays out a {@link FlowDiagram}. */
final class FlowLayout {
  private static final double STAGE_WIDTH = 190;
  private static final double SPINE = 1 + STAGE_WIDTH / 2;
  private static final double SIDE_LEFT = 170;
  private static final double RIGHT = Drawing.WIDTH - 1;
  private static final double PADDING = 5;
  private static final double GAP = 8;
  private static final double ARROW = 16;
  private static final int GROUPS_ACROSS = 4;
  private static final Color STAGE_TINT = new Color(0xeaf2f8);

  private final Canvas canvas;

  FlowLayout(Canvas canvas) {
    this.canvas = canvas;
  }

  /** Gives the height taken. */
  double draw(FlowDiagram chart) {
    double y = 1;
    for (int i = 0; i < chart.stages().size(); i++) {
      FlowDiagram.Stage stage = chart.stages().get(i);
      double bottom = boxes(List.of(stage.count()), 1, y, STAGE_WIDTH);
      y = stage.leftOut().isEmpty() ? bottom : leftOut(stage.leftOut(), bottom + GAP);
      if (i + 1 < chart.stages().size()) {
        y += stage.leftOut().isEmpty() ? ARROW : GAP;
        arrowDown(SPINE, bottom, y);
      } else {
        y = groups(chart.groups(), bottom, y);
      }
    }
    return y;
  }

  /** Rows of boxes hang from bars, which a line down the left edge joins. */
  private double groups(List<Count> groups, double stageBottom, double top) {
    if (groups.isEmpty()) {
      return top;
    }
    int across = Math.min(GROUPS_ACROSS, groups.size());
    double left = groups.size() > across ? 1 + GAP : 1;
    double width = Math.min(STAGE_WIDTH, (RIGHT - left + GAP) / across - GAP);
    double y = top;
    canvas.line(SPINE, stageBottom, SPINE, top + GAP, Pen.FRAME);
    for (int first = 0; first < groups.size(); first += across) {
      List<Count> row = groups.subList(first, Math.min(groups.size(), first + across));
      double bar = y + GAP;
      double from = groups.size() > across ? 1 : left + width / 2;
      canvas.line(from, top + GAP, from, bar, Pen.FRAME);
      canvas.line(from, bar, left + (row.size() - 1) * (width + GAP) + width / 2, bar, Pen.FRAME);
      for (int i = 0; i < row.size(); i++) {
        arrowDown(left + i * (width + GAP) + width / 2, bar, bar + GAP + 2);
      }
      y = boxes(row, left, bar + GAP + 2, width);
    }
    return y;
  }

  private double boxes(List<Count> counts, double left, double top, double width) {
    List<List<String>> labels =
        counts.stream()
            .map(count -> Lettering.BODY.wrap(count.label(), width - 2 * PADDING, 4))
            .toList();
    double text = labels.stream().mapToInt(List::size).max().orElse(0) * Lettering.LINE_HEIGHT;
    double height = text + Lettering.LINE_HEIGHT + 2 * PADDING;
    for (int i = 0; i < counts.size(); i++) {
      Rectangle2D box = new Rectangle2D.Double(left + i * (width + GAP), top, width, height);
      canvas.fill(box, STAGE_TINT);
      canvas.outline(box, Pen.FRAME);
      double x = box.getCenterX();
      canvas.text(labels.get(i), Lettering.BODY, x, top + PADDING + text / 2, Anchor.MIDDLE);
      List<String> count = Lettering.STRONG.wrap(counts.get(i).count(), width - 2 * PADDING, 1);
      double y = box.getMaxY() - PADDING - Lettering.LINE_HEIGHT / 2;
      canvas.text(count, Lettering.STRONG, x, y, Anchor.MIDDLE);
    }
    return top + height;
  }

  private double leftOut(List<Count> counts, double top) {
    double countWidth =
        Math.min(90, Lettering.STRONG.widest(counts.stream().map(Count::count).toList()));
    double labelWidth = RIGHT - SIDE_LEFT - countWidth - 2 * PADDING - GAP;
    double y = top + PADDING;
    for (Count count : counts) {
      List<String> label = Lettering.BODY.wrap(count.label(), labelWidth, 3);
      double height = Math.max(1, label.size()) * Lettering.LINE_HEIGHT + 2;
      canvas.text(label, Lettering.BODY, SIDE_LEFT + PADDING, y + height / 2, Anchor.START);
      List<String> number = Lettering.STRONG.wrap(count.count(), countWidth, 1);
      canvas.text(number, Lettering.STRONG, RIGHT - PADDING, y + height / 2, Anchor.END);
      y += height;
    }
    Rectangle2D box = new Rectangle2D.Double(SIDE_LEFT, top, RIGHT - SIDE_LEFT, y + PADDING - top);
    canvas.outline(box, Pen.FRAME);
    double middle = box.getCenterY();
    canvas.line(SPINE, middle, SIDE_LEFT, middle, Pen.FRAME);
    canvas.fill(
        Pen.polygon(SIDE_LEFT, middle, SIDE_LEFT - 5, middle - 2.5, SIDE_LEFT - 5, middle + 2.5),
        Pen.FRAME.color());
    return box.getMaxY();
  }

  private void arrowDown(double x, double from, double to) {
    canvas.line(x, from, x, to, Pen.FRAME);
    canvas.fill(Pen.polygon(x, to, x - 2.5, to - 5, x + 2.5, to - 5), Pen.FRAME.color());
  }
}
