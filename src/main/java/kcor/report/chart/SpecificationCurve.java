package kcor.report.chart;

import java.util.List;

/**
 * The estimates of many variants of an analysis in rising order, over a table that marks what each
 * variant changed (Simonsohn, Simmons and Nelson 2020).
 *
 * @param choices the rows of that table
 */
public record SpecificationCurve(
    Axis axis, List<Layer.HorizontalRule> rules, List<String> choices, List<Variant> variants)
    implements Chart {
  /**
   * One variant.
   *
   * @param series its kind, such as those that pass their gates
   * @param choices the rows in which it is marked
   */
  public record Variant(double estimate, Series series, List<String> choices) {
    public Variant {
      choices = List.copyOf(choices);
    }
  }

  public SpecificationCurve {
    rules = List.copyOf(rules);
    choices = List.copyOf(choices);
    variants = List.copyOf(variants);
  }
}
