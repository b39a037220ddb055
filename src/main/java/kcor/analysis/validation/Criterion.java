package kcor.analysis.validation;

import kcor.analysis.controls.Share;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A claim that a method makes, set against what a run observed. All four numbers are shares.
 *
 * @param observed null where the run gave nothing to measure, which fails the claim
 * @param claimed where the method claims that the figure lies
 * @param allowed that range, widened for Monte Carlo error in a run shorter than a full one
 */
public record Criterion(
    String scenario, String measure, @Nullable Double observed, Range claimed, Range allowed) {
  /** A figure on the edge of its claim falls outside the allowed range this often, on that side. */
  public static final double FALSE_ALARM = 0.001;

  /** The claims are made for runs of this many data sets, so from here on nothing is allowed. */
  public static final int FULL_RUN = 1000;

  /** Both ends are included; an infinite one is open. */
  public record Range(double least, double most) {
    static Range atLeast(double least) {
      return new Range(least, Double.POSITIVE_INFINITY);
    }

    static Range atMost(double most) {
      return new Range(Double.NEGATIVE_INFINITY, most);
    }

    private boolean contains(@Nullable Double value) {
      return value != null && value >= least && value <= most;
    }
  }

  /** With no allowance for Monte Carlo error. */
  static Criterion exact(String scenario, String measure, @Nullable Double value, Range claimed) {
    return new Criterion(scenario, measure, value, claimed, claimed);
  }

  /** For a share of data sets, allowing the exact binomial tail beyond each end of the claim. */
  static Criterion share(String scenario, String measure, Share share, Range claimed) {
    if (share.of() >= FULL_RUN) {
      return exact(scenario, measure, share.value(), claimed);
    }
    Range allowed =
        new Range(
            quantile(share.of(), claimed.least(), FALSE_ALARM),
            quantile(share.of(), claimed.most(), 1 - FALSE_ALARM));
    return new Criterion(scenario, measure, share.value(), claimed, allowed);
  }

  /** The share of so many data sets that chance stays at or below with this probability. */
  static double quantile(int dataSets, double share, double probability) {
    if (dataSets == 0 || Double.isInfinite(share)) {
      return share;
    }
    BinomialDistribution counts = new BinomialDistribution(dataSets, share);
    return (double) counts.inverseCumulativeProbability(probability) / dataSets;
  }

  public boolean isMet() {
    return allowed.contains(observed);
  }

  /** Whether it is met without any allowance. */
  public boolean isMetOutright() {
    return claimed.contains(observed);
  }
}
