package kcor.method.cox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A weight over the event times, scaled to a largest value of 1.
 *
 * @param points the first and last times, and those at which the weight has visibly moved
 */
public record WeightProfile(TimeWeight weight, List<Point> points) {
  private static final double VISIBLE_CHANGE = 0.004;

  /** The weight of an event at this time. */
  public record Point(double time, double value) {}

  public WeightProfile {
    points = List.copyOf(points);
  }

  static WeightProfile of(TimeWeight weight, EventTimes times) {
    double[] values = times.isUndefined(weight) ? new double[0] : times.weights(weight);
    double largest = Arrays.stream(values).max().orElse(0);
    Arrays.setAll(values, k -> largest > 0 ? values[k] / largest : 0);
    List<Point> points = new ArrayList<>();
    double shown = 0;
    for (int k = 0; k < values.length; k++) {
      if (k == 0 || k == values.length - 1 || Math.abs(values[k] - shown) >= VISIBLE_CHANGE) {
        shown = values[k];
        points.add(new Point(times.time(k), shown));
      }
    }
    return new WeightProfile(weight, points);
  }
}
