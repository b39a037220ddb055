package kcor.report.chart;

import java.util.List;

/**
 * Values of a few series for each of some named rows, as in a covariate balance plot.
 *
 * @param rules reference lines; those with one label share an entry in the legend
 */
public record DotChart(
    Axis axis, List<Series> series, List<Row> rows, List<Layer.VerticalRule> rules)
    implements Chart {
  /** One value for each series; one that is not finite is left out. */
  public record Row(String label, List<Double> values) {
    public Row {
      values = List.copyOf(values);
    }
  }

  public DotChart {
    series = List.copyOf(series);
    rows = List.copyOf(rows);
    rules = List.copyOf(rules);
    for (Row row : rows) {
      if (row.values().size() != series.size()) {
        throw new IllegalArgumentException("Each series needs one value in each row");
      }
    }
  }
}
