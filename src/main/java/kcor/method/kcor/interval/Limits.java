package kcor.method.kcor.interval;

import java.util.Arrays;
import kcor.model.Interval;

/** Bootstrap limits, on the log scale for a ratio, and the failed replicates, by week or period. */
public final class Limits {
  private final double[] lower;
  private final double[] upper;
  private final int[] failed;

  Limits(int weeks) {
    lower = new double[weeks];
    upper = new double[weeks];
    failed = new int[weeks];
    Arrays.fill(lower, Double.NaN);
  }

  void set(int t, double logLower, double logUpper) {
    lower[t] = logLower;
    upper[t] = logUpper;
  }

  void setFailed(int t, int replicates) {
    failed[t] = replicates;
  }

  public int failedReplicates(int t) {
    return failed[t];
  }

  /** The estimate, with the week's limits if it has any. */
  public Interval around(double logEstimate, int t) {
    return fromLogs(logEstimate, lower[t], upper[t]);
  }

  /** As {@link #around}, for a value that is no log. */
  Interval plain(double estimate, int t) {
    return Double.isNaN(lower[t])
        ? Interval.withoutLimits(estimate)
        : Interval.of(estimate, lower[t], upper[t]);
  }

  /** An interval from logs, without limits unless both are numbers that a double can hold. */
  public static Interval fromLogs(double logEstimate, double logLower, double logUpper) {
    double estimate = StrictMath.exp(logEstimate);
    double low = StrictMath.exp(logLower);
    double high = StrictMath.exp(logUpper);
    return low > 0 && Double.isFinite(high)
        ? Interval.of(estimate, low, high)
        : Interval.withoutLimits(estimate);
  }
}
