package kcor.method.cox;

/**
 * The share of a time's events that is expected in arm 1.
 *
 * @param mean over the tied events
 * @param variance their mean of {@code share (1 − share)}
 */
record Share(double mean, double variance) {
  /** From here on the Euler–Maclaurin sums below are exact to about 13 digits. */
  private static final double LARGE = 64;

  /**
   * Efron's terms for m tied events. The j-th, counted from 0, sees a risk set from which j/m of
   * each has gone, so arm 1's share of it is {@code a + (p − a) x / (x − j)}. The cost does not
   * grow with m, which a week's deaths or a frequency can make millions.
   *
   * @param p arm 1's share of the whole risk set
   * @param a its share of the risk of those with the event
   * @param x the risk set, in units of their mean risk
   */
  static Share efron(double p, double a, double x, double m) {
    double sum = 0;
    double squares = 0;
    double left = m;
    while (left > 0 && (m < LARGE || x - (left - 1) < LARGE)) {
      left--;
      double inverse = 1 / (x - left);
      sum += inverse;
      squares += inverse * inverse;
    }
    if (left > 0) {
      double low = 1 / (x - left + 0.5);
      double high = 1 / (x + 0.5);
      sum += StrictMath.log1p(left * low) - gap(low, high, 2) / 24 + 7 * gap(low, high, 4) / 960;
      squares += left * low * high - gap(low, high, 3) / 12 + 7 * gap(low, high, 5) / 240;
    }
    double shift = (p - a) * x;
    double meanShift = shift * sum / m;
    double variance = a * (1 - a) + (1 - 2 * a) * meanShift - shift * shift * squares / m;
    return new Share(a + meanShift, Math.max(0, variance));
  }

  private static double gap(double one, double other, int power) {
    return StrictMath.pow(one, power) - StrictMath.pow(other, power);
  }
}
