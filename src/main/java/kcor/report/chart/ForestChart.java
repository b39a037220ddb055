package kcor.report.chart;

import java.util.List;
import kcor.model.Interval;

/**
 * Estimates with their intervals, one to a row. Up to 45 rows fit a page.
 *
 * @param reference where the line of no difference stands
 * @param valueHeading the heading of the column of printed values
 */
public record ForestChart(Axis axis, double reference, String valueHeading, List<Row> rows)
    implements Chart {
  /** One line of the plot. */
  public sealed interface Row {
    String label();
  }

  /** The name of the rows below it. */
  public record Heading(String label) implements Row {}

  /**
   * An estimate.
   *
   * @param text the estimate as it is printed beside the plot
   * @param summary whether it is a pooled or primary estimate, drawn as a diamond and in bold
   */
  public record Estimate(String label, Interval interval, String text, boolean summary)
      implements Row {}

  /** A row with words in place of an estimate, such as "Withheld: drift". */
  public record Note(String label, String text) implements Row {}

  public ForestChart {
    rows = List.copyOf(rows);
  }
}
