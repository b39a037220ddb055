package kcor.method.kcor.gate;

import kcor.method.kcor.numeric.Regression;

/**
 * The change, on the log scale and from one end of the quiet window to the other, in a cohort's
 * normalized hazard or in the ratio of a pair's.
 */
public record Trend(double slope, double standardError) {
  static Trend of(Regression regression) {
    return new Trend(regression.slope(0), regression.lastStandardError());
  }

  /** Beyond p means {@code |slope| > ln(1 + p)} and {@code |slope| > z · se}. */
  Check judgedBy(Check pending, double z) {
    double size = Math.abs(slope);
    return pending.seeing(StrictMath.expm1(size), new Check.Condition(size / standardError, z));
  }
}
