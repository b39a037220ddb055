package kcor.report.chart;

import java.util.List;

/**
 * The estimates of many variants of an analysis in rising order, over a table that marks what each
 * variant changed (Simonsohn, Simmons and Nelson 2020).
 *
 * @param choices the rows of that table
 * @param curves side by side, on one axis
 */
public record SpecificationCurve(Axis axis, List<String> choices, List<Curve> curves)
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

  /** The variants of one estimate. */
  public record Curve(String title, List<Layer.HorizontalRule> rules, List<Variant> variants) {
    public Curve {
      rules = List.copyOf(rules);
      variants = List.copyOf(variants);
    }
  }

  public SpecificationCurve {
    choices = List.copyOf(choices);
    curves = List.copyOf(curves);
  }
}
