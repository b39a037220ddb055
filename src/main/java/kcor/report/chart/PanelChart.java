package kcor.report.chart;

import java.util.List;

/**
 * One plot, or a grid of small ones filled row by row, with one legend and one x range. Up to seven
 * rows fit a page.
 *
 * @param sharedY whether all panels have the same y range
 */
public record PanelChart(Axis x, Axis y, List<Panel> panels, int columns, boolean sharedY)
    implements Chart {
  public PanelChart {
    if (columns < 1) {
      throw new IllegalArgumentException("A grid needs a column");
    }
    panels = List.copyOf(panels);
  }

  /** A chart of one plot. */
  public static PanelChart of(Axis x, Axis y, List<Layer> layers) {
    return new PanelChart(x, y, List.of(new Panel("", layers)), 1, true);
  }
}
