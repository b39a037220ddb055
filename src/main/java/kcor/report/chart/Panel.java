package kcor.report.chart;

import java.util.List;

/**
 * One plot of a {@link PanelChart}.
 *
 * @param title may be empty
 * @param note words shown in the plot when it has no layers, such as "Withheld"
 */
public record Panel(String title, List<Layer> layers, String note) {
  public Panel {
    layers = List.copyOf(layers);
  }

  public Panel(String title, List<Layer> layers) {
    this(title, layers, "");
  }

  /** A panel that keeps its place in the grid, and says why it is empty. */
  public static Panel blank(String title, String note) {
    return new Panel(title, List.of(), note);
  }
}
