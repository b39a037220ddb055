package kcor.model;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A finite estimate, with both of its confidence limits or with neither. */
public record Interval(double estimate, @Nullable Double lower, @Nullable Double upper) {
  public Interval {
    boolean noLimits = lower == null && upper == null;
    boolean soundLimits =
        lower != null
            && upper != null
            && Double.isFinite(lower)
            && Double.isFinite(upper)
            && lower <= upper;
    if (!Double.isFinite(estimate) || !(noLimits || soundLimits)) {
      throw new IllegalArgumentException(
          "Not an interval: " + estimate + " (" + lower + ", " + upper + ")");
    }
  }

  public static Interval of(double estimate, double lower, double upper) {
    return new Interval(estimate, lower, upper);
  }

  public static Interval withoutLimits(double estimate) {
    return new Interval(estimate, null, null);
  }

  /** A ratio whose limits lie this far on either side of it on the log scale. */
  public static Interval aroundLog(double logEstimate, double halfWidth) {
    return of(
        Math.exp(logEstimate),
        Math.exp(logEstimate - halfWidth),
        Math.exp(logEstimate + halfWidth));
  }

  public boolean hasLimits() {
    return lower != null;
  }

  /** Whether there are limits and the value lies between them. */
  public boolean covers(double value) {
    return lower != null && upper != null && lower <= value && value <= upper;
  }

  /** Whether there are limits and the value lies outside them. */
  public boolean excludes(double value) {
    return hasLimits() && !covers(value);
  }

  /** The image under a monotone function, rising or falling. */
  public Interval map(DoubleUnaryOperator monotone) {
    double mapped = monotone.applyAsDouble(estimate);
    if (lower == null || upper == null) {
      return withoutLimits(mapped);
    }
    double one = monotone.applyAsDouble(lower);
    double other = monotone.applyAsDouble(upper);
    return of(mapped, Math.min(one, other), Math.max(one, other));
  }
}
