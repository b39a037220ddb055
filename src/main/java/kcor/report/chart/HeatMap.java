package kcor.report.chart;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Grids of ratios, each printed in a cell that is tinted by its distance from 1. The grids share
 * their rows, columns and tints.
 *
 * @param rows from top to bottom
 */
public record HeatMap(
    String columnTitle, List<String> columns, String rowTitle, List<String> rows, List<Grid> grids)
    implements Chart {
  /** One grid, whose title may be empty. Its cells run row by row. */
  public record Grid(String title, List<Cell> cells) {
    public Grid {
      cells = List.copyOf(cells);
    }
  }

  /**
   * One cell.
   *
   * @param ratio null for a cell that has none, and is left white
   * @param primary whether it is the primary analysis, which is framed
   */
  public record Cell(@Nullable Double ratio, String text, boolean primary) {}

  public HeatMap {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
    grids = List.copyOf(grids);
    for (Grid grid : grids) {
      if (grid.cells().size() != columns.size() * rows.size()) {
        throw new IllegalArgumentException("A grid needs a cell for each row and column");
      }
    }
  }
}
