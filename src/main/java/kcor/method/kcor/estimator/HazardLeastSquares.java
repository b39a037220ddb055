package kcor.method.kcor.estimator;

/**
 * Least squares of weekly hazards h on {@code g/(1 + θx)}, for θ from 0 to 100, by Newton's method
 * kept inside a bracket of the minimum.
 */
final class HazardLeastSquares {
  private static final double LARGEST = 100;
  private static final int MAX_ITERATIONS = 100;

  /** Newton's method squares the error, so a step this short leaves far under 1e-8. */
  private static final double LAST_STEP = 1e-6;

  private static final double ROUNDING = 1e-11;

  private final double[] hazard;
  private final double[] baseline;
  private final double[] exposedTo;
  private int points;
  private double gradient;
  private double curvature;

  HazardLeastSquares(int mostPoints) {
    hazard = new double[mostPoints];
    baseline = new double[mostPoints];
    exposedTo = new double[mostPoints];
  }

  void clear() {
    points = 0;
  }

  void add(double h, double g, double x) {
    hazard[points] = h;
    baseline[points] = g;
    exposedTo[points++] = x;
  }

  double theta(double start) {
    // The bracket starts outside the range, so that a minimum on a bound is tried exactly.
    double low = -1;
    double high = LARGEST + 1;
    double theta = start;
    for (int iteration = 0; iteration < MAX_ITERATIONS && high - low > ROUNDING; iteration++) {
      differentiate(theta);
      if (gradient >= 0 ? theta == 0 : theta == LARGEST) {
        return theta;
      }
      if (gradient >= 0) {
        high = theta;
      } else {
        low = theta;
      }
      double newton = curvature > 0 ? clamped(theta - gradient / curvature) : Double.NaN;
      if (Math.abs(newton - theta) < LAST_STEP) {
        return newton;
      }
      theta = newton > low && newton < high ? newton : clamped((low + high) / 2);
    }
    return theta;
  }

  /** The root mean square of each residual over its hazard, to which a tiny floor is added. */
  double relativeError(double theta, double floor) {
    double squares = 0;
    for (int i = 0; i < points; i++) {
      double relative =
          (hazard[i] - baseline[i] / (1 + theta * exposedTo[i])) / (hazard[i] + floor);
      squares += relative * relative;
    }
    return Math.sqrt(squares / points);
  }

  private static double clamped(double theta) {
    return Math.max(0, Math.min(LARGEST, theta));
  }

  /** The first two derivatives in θ of half the sum of squares. */
  private void differentiate(double theta) {
    double first = 0;
    double second = 0;
    for (int i = 0; i < points; i++) {
      double depletion = 1 / (1 + theta * exposedTo[i]);
      double model = baseline[i] * depletion;
      double residual = hazard[i] - model;
      double u = exposedTo[i] * depletion;
      first += residual * model * u;
      second += (model - 2 * residual) * model * u * u;
    }
    gradient = first;
    curvature = second;
  }
}
