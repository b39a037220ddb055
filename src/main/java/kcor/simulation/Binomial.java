package kcor.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;

/**
 * Exact binomial draws for any number of trials. Commons RNG's sampler refuses large cohorts, and
 * that of Commons Math is slow.
 *
 * <p>A draw is the number of n uniforms below p. The i-th smallest of them is Beta(i, n + 1 − i),
 * so one beta draw near the mean settles all but about the square root of the count, and the rest
 * is again binomial (Devroye 1986, Non-Uniform Random Variate Generation, section X.4).
 */
final class Binomial {
  private static final double LARGEST_MEAN_TO_INVERT = 30;

  private Binomial() {}

  static long draw(UniformRandomProvider random, long trials, double probability) {
    if (probability > 0.5) {
      return trials - draw(random, trials, 1 - probability);
    }
    if (trials * probability <= LARGEST_MEAN_TO_INVERT) {
      return byInversion(random, trials, probability);
    }
    long rank = (long) (trials * probability);
    double ranked = ChengBetaSampler.of(random, (double) rank, trials + 1.0 - rank).sample();
    return ranked <= probability
        ? rank + draw(random, trials - rank, (probability - ranked) / (1 - ranked))
        : draw(random, rank - 1, probability / ranked);
  }

  private static long byInversion(UniformRandomProvider random, long trials, double probability) {
    double odds = probability / (1 - probability);
    double mass = Math.exp(trials * Math.log1p(-probability));
    double left = random.nextDouble() - mass;
    long count = 0;
    while (left >= 0 && count < trials && mass > 0) {
      mass *= odds * (trials - count) / (count + 1);
      left -= mass;
      count++;
    }
    return count;
  }
}
