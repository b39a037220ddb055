package kcor.simulation;

/**
 * A factor on the hazard in the weeks from one to another, both included, and 1 outside them.
 *
 * @param peak the factor where it is furthest from 1
 */
public record Episode(Shape shape, double peak, int from, int to) {
  /** How the factor moves through the episode. */
  public enum Shape {
    /** At its peak throughout. */
    STEP,
    /** Rises in equal steps to its peak in the last week. */
    RAMP,
    /** A raised cosine, at its peak in the middle. */
    PULSE
  }

  public double factor(int week) {
    if (week < from || week > to) {
      return 1;
    }
    double position = week - from + 1.0;
    int weeks = to - from + 1;
    double height =
        switch (shape) {
          case STEP -> 1;
          case RAMP -> position / weeks;
          case PULSE -> (1 - Math.cos(2 * Math.PI * position / (weeks + 1))) / 2;
        };
    return 1 + (peak - 1) * height;
  }
}
