package kcor.model;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * How intervals are made.
 *
 * @param level the confidence level, such as 0.95
 */
@SuppressWarnings("ConstantOverflow") // The mixing arithmetic wraps by design.
public record Uncertainty(int replicates, long seed, double level) {
  /** No interval is given when more than this share of the replicates could not be computed. */
  public static final double MAX_FAILED_SHARE = 0.05;

  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  /** The standard normal quantile of a two-sided interval: 1.96 at level 0.95. */
  public double criticalValue() {
    return criticalValue(level);
  }

  public static double criticalValue(double level) {
    return Math.sqrt(2) * Erf.erfInv(level);
  }

  /**
   * Random numbers that depend on the seed, the name and the replicate alone, so that neither the
   * number of threads nor what else a run computes can change them.
   */
  public UniformRandomProvider stream(String name, long replicate) {
    long state = mix(seed + GOLDEN_GAMMA);
    for (int i = 0; i < name.length(); i++) {
      state = mix(state + GOLDEN_GAMMA + name.charAt(i));
    }
    state = mix(state ^ mix(replicate + GOLDEN_GAMMA));
    return new XoShiRo256PlusPlus(
        mix(state + GOLDEN_GAMMA),
        mix(state + 2 * GOLDEN_GAMMA),
        mix(state + 3 * GOLDEN_GAMMA),
        mix(state + 4 * GOLDEN_GAMMA));
  }

  /** The SplitMix64 finalizer (Steele, Lea and Flood 2014). */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
