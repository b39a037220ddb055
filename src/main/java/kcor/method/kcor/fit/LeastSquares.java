package kcor.method.kcor.fit;

import kcor.method.kcor.numeric.Logarithm;

/**
 * Least squares of a cumulative hazard H on {@code ln(1 + θkx)/θ}, with k > 0 and θ ≥ 0 (KCOR 6.0
 * specification, 6.3).
 *
 * <p>With {@code b = θk} and {@code u = ln(1 + bx)/b} the model is {@code ku}, so the best k is
 * {@code ΣHu/Σu²} and what remains is to maximize {@code (ΣHu)²/Σu²} over b. That is done by
 * Newton's method in {@code v = ln(1 + b·x_max)}, kept inside a bracket of the maximum.
 *
 * <p>One instance serves one thread for any number of fits, and allocates nothing.
 */
public final class LeastSquares {
  public static final int FEWEST_POINTS = 3;

  /** The search ends where depletion would have cut the hazard by e²⁰ within the window. */
  static final double MOST_DEPLETION = 20;

  /**
   * Under this bx the derivatives of u come from their series, as differences would lose digits.
   */
  private static final double NEARLY_STRAIGHT = 1e-3;

  private static final double ROUNDING = 1e-11;
  private static final double LAST_STEP = 1e-6;
  private static final int MAX_ITERATIONS = 100;

  private double k;
  private double theta;
  private double gradient;
  private double curvature;
  private double logLevelSlope;

  double k() {
    return k;
  }

  public double theta() {
    return theta;
  }

  /**
   * Fits the points from one index to another, both included.
   *
   * @param x rising times, none negative
   * @param guess a value of θk to start from, or 0 for none
   * @return whether there is a best fit, which {@link #k} and {@link #theta} then give
   */
  public boolean fit(double[] x, double[] cumulative, int first, int last, double guess) {
    double parabolic = fitLine(x, cumulative, first, last);
    if (!(k > 0)) {
      return false;
    }
    boolean bends = parabolic * x[last] > ROUNDING;
    return !bends || search(x, cumulative, first, last, guess > 0 ? guess : parabolic);
  }

  /**
   * Fits {@code kx}.
   *
   * @return the Gauss–Newton step in b from there. It is positive exactly when the line's
   *     residuals, weighted by x², sum to less than zero; otherwise θ = 0 is the optimum.
   */
  double fitLine(double[] x, double[] cumulative, int first, int last) {
    double hx = 0;
    double hx2 = 0;
    double x2 = 0;
    double x3 = 0;
    double x4 = 0;
    for (int i = first; i <= last; i++) {
      double square = x[i] * x[i];
      hx += cumulative[i] * x[i];
      hx2 += cumulative[i] * square;
      x2 += square;
      x3 += square * x[i];
      x4 += square * square;
    }
    k = hx / x2;
    theta = 0;
    return -2 * (hx2 - k * x3) / (k * (x4 - x3 * x3 / x2));
  }

  private boolean search(double[] x, double[] cumulative, int first, int last, double start) {
    double low = 0;
    double high = MOST_DEPLETION;
    double v = Math.min(Logarithm.ofOnePlus(start * x[last]), high / 2);
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double b = (StrictMath.exp(v) - 1) / x[last];
      profile(x, cumulative, first, last, b);
      if (gradient > 0) {
        low = v;
      } else {
        high = v;
      }
      double bPerV = b + 1 / x[last];
      double bending = curvature * bPerV + gradient;
      double step = -gradient / bending;
      if (bending < 0 && Math.abs(step) < LAST_STEP) {
        k *= 1 + logLevelSlope * bPerV * step;
        theta = Math.max(0, b + bPerV * step) / k;
        return true;
      }
      if (high - low < ROUNDING) {
        theta = b / k;
        return high < MOST_DEPLETION;
      }
      v = bending < 0 && v + step > low && v + step < high ? v + step : (low + high) / 2;
    }
    return false;
  }

  /** The best k at b, and the derivatives in b of {@code ln k} and {@code ln(ΣHu/√Σu²)}. */
  private void profile(double[] x, double[] cumulative, int first, int last, double b) {
    double inverse = 1 / b;
    double hu = 0;
    double hu1 = 0;
    double hu2 = 0;
    double uu = 0;
    double uu1 = 0;
    double uu2 = 0;
    for (int i = first; i <= last; i++) {
      double y = b * x[i];
      double u = Logarithm.ofOnePlus(y) * inverse;
      double u1;
      double u2;
      if (y < NEARLY_STRAIGHT) {
        u1 = x[i] * x[i] * (-1.0 / 2 + y * (2.0 / 3 + y * (-3.0 / 4 + y * (4.0 / 5))));
        u2 = x[i] * x[i] * x[i] * (2.0 / 3 + y * (-3.0 / 2 + y * (12.0 / 5)));
      } else {
        double depleted = x[i] / (1 + y);
        u1 = (depleted - u) * inverse;
        u2 = -(depleted * depleted + 2 * u1) * inverse;
      }
      hu += cumulative[i] * u;
      hu1 += cumulative[i] * u1;
      hu2 += cumulative[i] * u2;
      uu += u * u;
      uu1 += u * u1;
      uu2 += u1 * u1 + u * u2;
    }
    double top = hu1 / hu;
    double bottom = uu1 / uu;
    k = hu / uu;
    gradient = top - bottom;
    curvature = hu2 / hu - top * top - uu2 / uu + 2 * bottom * bottom;
    logLevelSlope = top - 2 * bottom;
  }
}
