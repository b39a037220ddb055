package kcor.method.cox;

import java.util.Arrays;
import java.util.List;

/** A column of the propensity model, with a value for each row: a number, or a factor's level. */
public final class Covariate {
  private final String name;
  private final List<String> levels;
  private final double[] values;

  private Covariate(String name, List<String> levels, double[] values) {
    this.name = name;
    this.levels = levels;
    this.values = values;
  }

  public static Covariate numeric(String name, double[] values) {
    return new Covariate(name, List.of(), values.clone());
  }

  /** Each code is an index into the levels. */
  public static Covariate factor(String name, List<String> levels, int[] codes) {
    return new Covariate(
        name, List.copyOf(levels), Arrays.stream(codes).asDoubleStream().toArray());
  }

  public String name() {
    return name;
  }

  /** None for a number. */
  public List<String> levels() {
    return levels;
  }

  /** The number, or the index of the level. */
  public double value(int row) {
    return values[row];
  }

  public boolean isFactor() {
    return !levels.isEmpty();
  }
}
