package kcor.method.kcor.numeric;

import kcor.model.Internal;

/** The exponential from plain arithmetic, for the same reasons as {@link Logarithm}. */
@Internal
public final class Exponential {
  private static final double LN_2 = 0.6931471805599453;
  private static final double LARGEST = 700;
  private static final double SMALL = 0.01;
  private static final int MANTISSA_BITS = 52;

  /** Added before a cast, which then rounds down for negative numbers too. */
  private static final int SHIFT = 1024;

  private Exponential() {}

  /** {@code exp(x)}, with a relative error under 1e-15 for |x| up to 5, and 1e-13 beyond. */
  public static double of(double x) {
    if (!(x > -LARGEST && x < LARGEST)) {
      return StrictMath.exp(x);
    }
    int twos = (int) (x * (1 / LN_2) + (SHIFT + 0.5)) - SHIFT;
    double r = x - twos * LN_2;
    double s = r * r;
    double fourth = s * s;
    double head = 1 + r + s * (1.0 / 2 + r * (1.0 / 6));
    double middle = 1.0 / 24 + r * (1.0 / 120) + s * (1.0 / 720 + r * (1.0 / 5040));
    double tail =
        1.0 / 40_320 + r * (1.0 / 362_880) + s * (1.0 / 3_628_800 + r * (1.0 / 39_916_800));
    double series = head + fourth * (middle + fourth * (tail + fourth * (1.0 / 479_001_600)));
    return series * Double.longBitsToDouble((long) (twos + Double.MAX_EXPONENT) << MANTISSA_BITS);
  }

  /** {@code (exp(y) − 1)/y}, which is 1 at 0, without losing the digits of a small y. */
  public static double growth(double y) {
    if (y > -SMALL && y < SMALL) {
      return 1 + y * (1.0 / 2 + y * (1.0 / 6 + y * (1.0 / 24 + y * (1.0 / 120 + y * (1.0 / 720)))));
    }
    return (of(y) - 1) / y;
  }
}
