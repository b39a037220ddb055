package kcor.method.cox;

import org.apache.commons.math3.special.Erf;

/** Tail areas, which keep their relative precision far out. */
final class StandardNormal {
  private StandardNormal() {}

  /** {@code P(Z > z)}. */
  static double above(double z) {
    return Erf.erfc(z / Math.sqrt(2)) / 2;
  }

  /** {@code P(|Z| > |z|)}. */
  static double beyond(double z) {
    return 2 * above(Math.abs(z));
  }
}
