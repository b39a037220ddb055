package kcor.method.kcor.fit;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import kcor.method.kcor.numeric.Regression;
import kcor.model.CohortCounts;
import org.jspecify.annotations.Nullable;

/** The shape {@code g(t)} of the baseline hazard, by week (KCOR 6.0 specification, 3.1). */
public final class Baseline {
  /** Not {@code IsoWeek.WEEKS_A_YEAR}: stored reports' variants were computed with this year. */
  private static final double WEEKS_A_YEAR = 365.2425 / 7;

  /** Sums of g: element t covers the weeks before t. */
  private final double[] sums;

  private Baseline(int weeks, IntToDoubleFunction shape) {
    sums = new double[weeks + 1];
    for (int t = 0; t < weeks; t++) {
      sums[t + 1] = sums[t] + shape.applyAsDouble(t);
    }
  }

  /** {@code g = 1}, the specification's default. */
  static Baseline constant(int weeks) {
    return new Baseline(weeks, t -> 1);
  }

  /** {@code g = 1 + trend · years}; null unless that stays positive. */
  public static @Nullable Baseline linear(int weeks, double trend) {
    return 1 + trend * years(weeks - 1) > 0 ? new Baseline(weeks, t -> 1 + trend * years(t)) : null;
  }

  /** {@code g = exp(rate · years)}. */
  public static Baseline gompertz(int weeks, double rate) {
    return new Baseline(weeks, t -> StrictMath.exp(rate * years(t)));
  }

  /**
   * {@code g = exp(rate · years + a cos(2π years) + b sin(2π years))}. The season's a and b come
   * from a Poisson regression of the cohorts' joint deaths in the window, beside a free trend.
   *
   * @return null when the window holds under a year of data, or the regression has no solution
   */
  public static @Nullable Baseline seasonalGompertz(
      List<CohortCounts> cohorts, Window window, double rate) {
    return seasonalGompertz(cohorts, new Windows(List.of(window)), rate);
  }

  /** The same, over several windows. */
  public static @Nullable Baseline seasonalGompertz(
      List<CohortCounts> cohorts, Windows weeks, double rate) {
    CohortCounts joint = cohorts.stream().reduce(CohortCounts::plus).orElseThrow();
    if (weeks.weeks() < (int) WEEKS_A_YEAR) {
      return null;
    }
    Regression season =
        Regression.poisson(
            weeks.map(joint::deaths),
            weeks.map(joint::atRisk),
            weeks.map(t -> StrictMath.cos(angle(t))),
            weeks.map(t -> StrictMath.sin(angle(t))),
            weeks.scaledTimes());

    if (season == null) {
      return null;
    }
    return new Baseline(
        joint.weeks(),
        t ->
            StrictMath.exp(
                rate * years(t)
                    + season.slope(0) * StrictMath.cos(angle(t))
                    + season.slope(1) * StrictMath.sin(angle(t))));
  }

  double shape(int t) {
    return sums[t + 1] - sums[t];
  }

  /** The sum of g over the weeks from one to another, both included. */
  double sum(int from, int to) {
    return sums[to + 1] - sums[from];
  }

  private static double years(int t) {
    return t / WEEKS_A_YEAR;
  }

  private static double angle(int t) {
    return 2 * Math.PI * years(t);
  }
}
