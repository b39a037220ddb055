package kcor.report.chart;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import kcor.report.chart.Mark.Anchor;

/** Lays out a {@link HeatMap}. Tints stay light, so that the printed values can be read. */
final class HeatMapLayout {
  private static final double CELL_HEIGHT = 13;
  private static final double GAP = 10;
  private static final Color BELOW_ONE = new Color(0x6fb1e0);
  private static final Color ABOVE_ONE = new Color(0xf5a35c);

  /** The full tint means at least this ratio, so that trivial differences stay pale. */
  private static final double LEAST_FULL_TINT = 1.5;

  private final HeatMap chart;
  private final double fullTint;
  private final double textWidth;

  HeatMapLayout(HeatMap chart) {
    this.chart = chart;
    double furthest = Math.log(LEAST_FULL_TINT);
    double widest = Lettering.SMALL.widest(chart.columns());
    for (HeatMap.Grid grid : chart.grids()) {
      for (HeatMap.Cell cell : grid.cells()) {
        furthest = Math.max(furthest, Math.abs(logRatio(cell)));
        widest = Math.max(widest, Lettering.SMALL.width(cell.text()));
      }
    }
    fullTint = furthest;
    textWidth = widest;
  }

  /** Gives the height taken. */
  double draw(Canvas canvas) {
    double gridHeight = chart.rows().size() * CELL_HEIGHT;
    List<String> rowTitle = Lettering.BODY.wrap(chart.rowTitle(), gridHeight + 30, 3);
    double labelWidth = Math.min(90, Lettering.SMALL.widest(chart.rows()));
    double left = rowTitle.size() * Lettering.LINE_HEIGHT + labelWidth + 10;
    double room = Drawing.WIDTH - 1 - left + GAP;
    int fitting = (int) (room / (chart.columns().size() * (textWidth + 4) + GAP));
    int across = Math.max(1, Math.min(chart.grids().size(), fitting));
    double width = room / across - GAP;
    double top = drawKey(canvas, left);
    double bottom = top;
    for (int first = 0; first < chart.grids().size(); first += across) {
      List<HeatMap.Grid> grids =
          chart.grids().subList(first, Math.min(first + across, chart.grids().size()));
      double gridTop = bottom;
      for (int i = 0; i < grids.size(); i++) {
        double x = left + i * (width + GAP);
        String title = grids.get(i).title();
        gridTop =
            Math.max(gridTop, canvas.title(title, Lettering.STRONG, x, x + width, bottom) + 2);
      }
      for (int i = 0; i < grids.size(); i++) {
        drawGrid(canvas, grids.get(i), left + i * (width + GAP), gridTop, width);
      }
      for (int row = 0; row < chart.rows().size(); row++) {
        List<String> label = Lettering.SMALL.wrap(chart.rows().get(row), labelWidth, 1);
        canvas.text(
            label, Lettering.SMALL, left - 4, gridTop + (row + 0.5) * CELL_HEIGHT, Anchor.END);
      }
      bottom = gridTop + gridHeight + Frame.LABELS_BELOW + 3;
    }
    canvas.uprightText(rowTitle, 0, (top + bottom) / 2);
    return canvas.title(chart.columnTitle(), Lettering.BODY, left, Drawing.WIDTH, bottom);
  }

  private double drawKey(Canvas canvas, double left) {
    double x = left;
    for (int side = -1; side <= 1; side += 2) {
      String label = side < 0 ? "Below 1" : "Above 1; a deeper tint is further from 1";
      canvas.fill(new Rectangle2D.Double(x, 2, Legend.SWATCH_WIDTH, 8), tint(0.6 * side));
      x += Legend.SWATCH_WIDTH + 4;
      canvas.text(List.of(label), Lettering.BODY, x, 6, Anchor.START);
      x += Lettering.BODY.width(label) + 12;
    }
    return 18;
  }

  private void drawGrid(Canvas canvas, HeatMap.Grid grid, double left, double top, double width) {
    int columns = chart.columns().size();
    double cellWidth = width / Math.max(1, columns);
    List<Rectangle2D> boxes = new ArrayList<>();
    for (HeatMap.Cell cell : grid.cells()) {
      int row = boxes.size() / columns;
      double x = left + boxes.size() % columns * cellWidth;
      Rectangle2D box = new Rectangle2D.Double(x, top + row * CELL_HEIGHT, cellWidth, CELL_HEIGHT);
      canvas.fill(box, tint(logRatio(cell) / fullTint));
      boxes.add(box);
    }
    double height = chart.rows().size() * CELL_HEIGHT;
    canvas.outline(new Rectangle2D.Double(left, top, width, height), Pen.FRAME);
    for (int i = 0; i < boxes.size(); i++) {
      Rectangle2D box = boxes.get(i);
      if (grid.cells().get(i).primary()) {
        canvas.outline(box, Pen.EMPHASIS);
      }
      List<String> text = Lettering.SMALL.wrap(grid.cells().get(i).text(), cellWidth - 1, 1);
      canvas.text(text, Lettering.SMALL, box.getCenterX(), box.getCenterY(), Anchor.MIDDLE);
    }
    for (int column = 0; column < columns; column++) {
      List<String> label = Lettering.SMALL.wrap(chart.columns().get(column), cellWidth - 1, 1);
      double x = left + (column + 0.5) * cellWidth;
      canvas.text(label, Lettering.SMALL, x, top + height + 7, Anchor.MIDDLE);
    }
  }

  private static double logRatio(HeatMap.Cell cell) {
    Double ratio = cell.ratio();
    return ratio != null && ratio > 0 && Double.isFinite(ratio) ? Math.log(ratio) : 0;
  }

  /** From full blue at −1, through white, to full orange at 1. */
  private static Color tint(double depth) {
    Color full = depth < 0 ? BELOW_ONE : ABOVE_ONE;
    return new Color(
        fade(full.getRed(), depth), fade(full.getGreen(), depth), fade(full.getBlue(), depth));
  }

  private static int fade(int channel, double depth) {
    return (int) Math.round(255 - Math.abs(depth) * (255 - channel));
  }
}
