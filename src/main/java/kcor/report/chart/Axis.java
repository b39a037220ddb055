package kcor.report.chart;

import java.util.ArrayList;
import java.util.List;

/**
 * What an axis measures. Its range follows the data unless it is fixed.
 *
 * @param included values that the range reaches whatever the data are
 * @param fixed whether the range is that of {@code included} alone
 */
public record Axis(String label, Scale scale, List<Double> included, boolean fixed) {
  /** How values are placed and labelled. */
  public enum Scale {
    LINEAR,
    /** Shares from 0 to 1, labelled as percentages. */
    PERCENT,
    /** For ratios. Values that are not positive are left out. */
    LOG,
    /** Values are {@link kcor.model.IsoWeek#index()}, labelled with months and years. */
    CALENDAR
  }

  public Axis {
    included = List.copyOf(included);
  }

  public static Axis linear(String label) {
    return new Axis(label, Scale.LINEAR, List.of(), false);
  }

  public static Axis percent(String label) {
    return new Axis(label, Scale.PERCENT, List.of(), false);
  }

  public static Axis log(String label) {
    return new Axis(label, Scale.LOG, List.of(), false);
  }

  public static Axis calendar(String label) {
    return new Axis(label, Scale.CALENDAR, List.of(), false);
  }

  /** This axis, made to reach a value such as 0 or 1. */
  public Axis including(double value) {
    List<Double> values = new ArrayList<>(included);
    values.add(value);
    return new Axis(label, scale, values, fixed);
  }

  /** This axis with a fixed range. What lies beyond it is cut off. */
  public Axis between(double from, double to) {
    return new Axis(label, scale, List.of(from, to), true);
  }
}
