package kcor.report.chart;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Points in order of x. A y that is not finite is a gap. Long series are thinned when drawn. */
public final class Points {
  private final double[] x;
  private final double[] y;

  private Points(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  public static Points of(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException("Each x needs one y");
    }
    return new Points(x.clone(), y.clone());
  }

  /** The points numbered from 0 to {@code size − 1}. */
  public static Points of(int size, IntToDoubleFunction x, IntToDoubleFunction y) {
    Points points = new Points(new double[size], new double[size]);
    Arrays.setAll(points.x, x);
    Arrays.setAll(points.y, y);
    return points;
  }

  public int size() {
    return x.length;
  }

  public double x(int i) {
    return x[i];
  }

  public double y(int i) {
    return y[i];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Points points
        && Arrays.equals(x, points.x)
        && Arrays.equals(y, points.y);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(x) + Arrays.hashCode(y);
  }
}
