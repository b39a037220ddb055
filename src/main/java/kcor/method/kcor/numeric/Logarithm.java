package kcor.method.kcor.numeric;

/**
 * Natural logarithms from plain arithmetic, good to a few units in the last place. The bootstrap
 * takes tens of millions: {@link Math#log} may differ between processors, and on Java 17 {@link
 * StrictMath#log} is a slow native call.
 */
public final class Logarithm {
  private static final double LN_2 = 0.6931471805599453;
  private static final double ROOT_2 = 1.4142135623730951;
  private static final int MANTISSA_BITS = 52;

  /** Below this, three terms of the series reach full precision. */
  private static final double TINY_SQUARE = 5e-6;

  private Logarithm() {}

  /** {@code ln x}; as {@link StrictMath#log} for zero, negative and infinite x. */
  public static double of(double x) {
    if (!(x >= Double.MIN_NORMAL && x < Double.MAX_VALUE / 2)) {
      return StrictMath.log(x);
    }
    long exponent = Math.getExponent(x * ROOT_2);
    double nearOne =
        Double.longBitsToDouble(Double.doubleToRawLongBits(x) - (exponent << MANTISSA_BITS));
    return exponent * LN_2 + twiceAtanh((nearOne - 1) / (nearOne + 1));
  }

  /** {@code ln(1 + x)} for x ≥ 0, without losing the digits of a small x. */
  public static double ofOnePlus(double x) {
    return x < ROOT_2 - 1 ? twiceAtanh(x / (2 + x)) : of(1 + x);
  }

  /**
   * {@code ln((exp(y) − 1)/y)} for any y. From −1 to 1 it is the series {@code y/2 + Σ B(2n)
   * y^2n/(2n·(2n)!)}, whose B are the Bernoulli numbers.
   */
  public static double ofGrowth(double y) {
    if (y > 1) {
      return y + of((1 - StrictMath.exp(-y)) / y);
    }
    if (y < -1) {
      return y + ofGrowth(-y);
    }
    double s = y * y;
    double fourth = s * s * s * s;
    double head = 1.0 / 24 + s * (-1.0 / 2880 + s * (1.0 / 181_440 + s * (-1.0 / 9_676_800)));
    double tail =
        1.0 / 479_001_600
            + s
                * (-4.403491782239578e-11
                    + s * (9.55895466477477e-13 + s * -2.1185501852016142e-14));
    return y / 2 + s * (head + fourth * (tail + fourth * 4.770034475709914e-16));
  }

  /** {@code ln((1 + z)/(1 − z)) = 2(z + z³/3 + z⁵/5 + …)}, for |z| up to 0.172. */
  private static double twiceAtanh(double z) {
    double s = z * z;
    double head = 2 + s * (2.0 / 3 + s * (2.0 / 5));
    if (s < TINY_SQUARE) {
      return z * head;
    }
    double cube = s * s * s;
    double middle = 2.0 / 7 + s * (2.0 / 9 + s * (2.0 / 11));
    double tail = 2.0 / 13 + s * (2.0 / 15 + s * (2.0 / 17 + s * (2.0 / 19)));
    return z * (head + cube * (middle + cube * tail));
  }
}
