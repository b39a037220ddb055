package kcor.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kcor.report.chart.Mark.Anchor;

/** Lays out a {@link PanelChart}. */
final class PanelLayout {
  private static final double ROW_GAP = 7;
  private static final double LEAST_PLOT_HEIGHT = 44;
  private static final double ROOM_FOR_LEGEND_AND_TITLE = 60;

  private final PanelChart chart;
  private final int columns;
  private final int rows;
  private final double titleHeight;
  private final double plotHeight;
  private final List<Layer> layers = new ArrayList<>();
  private final List<Ruler> yRulers = new ArrayList<>();
  private final List<List<Tick>> yTicks = new ArrayList<>();

  PanelLayout(PanelChart chart) {
    this.chart = chart;
    List<Panel> panels = chart.panels();
    columns = Math.max(1, Math.min(chart.columns(), panels.size()));
    rows = Math.max(1, (panels.size() + columns - 1) / columns);
    int titleLines = 0;
    for (Panel panel : panels) {
      layers.addAll(panel.layers());
      titleLines = Math.max(titleLines, title(panel).size());
    }
    titleHeight = titleLines == 0 ? 0 : titleLines * Lettering.LINE_HEIGHT + 3;
    // Four rows take over half a page anyway, and so may as well fill it.
    boolean tall = rows >= 4 || (columns == 1 && rows > 1);
    double wanted =
        Objects.requireNonNullElse(
            chart.plotHeight(), tall ? 125 : Math.max(66, 200 / Math.pow(columns, 0.85)));
    double room = (Drawing.MAX_HEIGHT - ROOM_FOR_LEGEND_AND_TITLE) / rows - titleHeight - ROW_GAP;
    plotHeight = Math.floor(Math.max(LEAST_PLOT_HEIGHT, Math.min(wanted, room)));
    Ruler shared = Extent.upwards(chart.y(), chart.sharedY() ? layers : List.of()).ruler();
    for (Panel panel : panels) {
      Ruler ruler = chart.sharedY() ? shared : Extent.upwards(chart.y(), panel.layers()).ruler();
      yRulers.add(ruler);
      yTicks.add(Ticks.upwards(ruler, plotHeight));
    }
  }

  private List<String> title(Panel panel) {
    return Lettering.STRONG.wrap(panel.title(), (Drawing.WIDTH - 60) / columns - 12, 3);
  }

  /** Gives the height taken. */
  double draw(Canvas canvas) {
    double pitch = titleHeight + plotHeight + ROW_GAP;
    List<String> yTitle = Lettering.BODY.wrap(chart.y().label(), rows * pitch, 3);
    double labels = Math.ceil(yTicks.stream().mapToDouble(Frame::labelsBeside).max().orElse(0));
    double left = Math.ceil(yTitle.size() * Lettering.LINE_HEIGHT) + 4 + labels;
    double gap = chart.sharedY() ? 12 : labels + 6;
    double right = Drawing.WIDTH - Frame.OVERHANG;
    double width = Math.floor(Math.max(12, (right - left + gap) / columns - gap));
    Legend legend = new Legend(layers);
    double top = Math.ceil(legend.draw(canvas, left));
    Ruler x = Extent.across(chart.x(), layers).ruler();
    List<Tick> xTicks = Ticks.across(x, width);
    for (int i = 0; i < chart.panels().size(); i++) {
      int row = i / columns;
      Rectangle2D area =
          new Rectangle2D.Double(
              left + i % columns * (width + gap),
              Math.ceil(top + row * pitch + titleHeight),
              width,
              plotHeight);
      drawPanel(canvas, i, new Frame(area, x, xTicks, yRulers.get(i), yTicks.get(i)), legend, gap);
    }
    double bottom = top + rows * pitch - ROW_GAP;
    canvas.uprightText(yTitle, 0, (top + titleHeight + bottom) / 2);
    return canvas.title(
        chart.x().label(), Lettering.BODY, left, right, bottom + Frame.LABELS_BELOW + 2);
  }

  private void drawPanel(Canvas canvas, int index, Frame frame, Legend legend, double gap) {
    Panel panel = chart.panels().get(index);
    Rectangle2D area = frame.area();
    List<String> title = title(panel);
    double titleMiddle = area.getY() - 2 - title.size() * Lettering.LINE_HEIGHT / 2;
    canvas.text(title, Lettering.STRONG, area.getCenterX(), titleMiddle, Anchor.MIDDLE);
    if (panel.layers().isEmpty()) {
      canvas.outline(area, Pen.GRID);
      List<String> note = Lettering.NOTE.wrap(panel.note(), area.getWidth() - 8, 4);
      canvas.text(note, Lettering.NOTE, area.getCenterX(), area.getCenterY(), Anchor.MIDDLE);
    } else {
      LayerPlot.draw(canvas, frame, panel.layers(), legend);
    }
    if (layers.isEmpty()) {
      return;
    }
    if (chart.sharedY() ? index % columns == 0 : !panel.layers().isEmpty()) {
      frame.labelY(canvas);
    }
    if (index + columns >= chart.panels().size()) {
      frame.labelX(canvas, columns == 1 ? Frame.OVERHANG : Math.min(Frame.OVERHANG, gap / 2 - 1));
    }
  }
}
