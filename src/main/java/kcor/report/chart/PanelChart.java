package kcor.report.chart;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One plot, or a grid of small ones filled row by row, with one legend and one x range. Up to seven
 * rows fit a page.
 *
 * @param sharedY whether all panels have the same y range
 * @param plotHeight of each panel, in points; null for one that suits the grid
 */
public record PanelChart(
    Axis x, Axis y, List<Panel> panels, int columns, boolean sharedY, @Nullable Double plotHeight)
    implements Chart {
  public PanelChart {
    if (columns < 1) {
      throw new IllegalArgumentException("A grid needs a column");
    }
    panels = List.copyOf(panels);
  }

  public PanelChart(Axis x, Axis y, List<Panel> panels, int columns, boolean sharedY) {
    this(x, y, panels, columns, sharedY, null);
  }

  public PanelChart withPlotHeight(double points) {
    return new PanelChart(x, y, panels, columns, sharedY, points);
  }

  /** A chart of one plot. */
  public static PanelChart of(Axis x, Axis y, List<Layer> layers) {
    return new PanelChart(x, y, List.of(new Panel("", layers)), 1, true);
  }
}
