package kcor.method.kcor.numeric;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.LargeMeanPoissonSampler;

/**
 * Poisson draws around one observed count, from whatever stream is handed in, on any thread. A
 * bootstrap draws around each count thousands of times, so the distribution function is tabulated
 * and inverted with a guide table (Chen and Asau 1974): one random number a draw.
 */
public final class PoissonDraw {
  private static final int LARGEST_TABULATED = 4096;
  private static final double LARGEST_SAMPLED = 1e9;

  private final long mean;
  private final int least;
  private final double[] cumulative;
  private final int[] guide;

  public PoissonDraw(long mean) {
    this.mean = mean;
    int mode = mean > LARGEST_TABULATED ? 0 : (int) mean;
    // Under 1e-15 of the probability lies further out.
    int reach = mode == 0 ? 0 : 10 + (int) (8 * Math.sqrt(mode));
    least = Math.max(0, mode - reach);
    cumulative = new double[mode + reach - least + 1];
    double weight = 1;
    double sum = 0;
    for (int i = 0; i < cumulative.length; i++) {
      sum += weight;
      cumulative[i] = sum;
      weight *= (double) mode / (least + i + 1);
    }
    for (int i = 0; i < cumulative.length; i++) {
      cumulative[i] /= sum;
    }
    guide = new int[2 * cumulative.length];
    int index = 0;
    for (int cell = 0; cell < guide.length; cell++) {
      while (cumulative[index] * guide.length < cell) {
        index++;
      }
      guide[cell] = index;
    }
  }

  public long next(UniformRandomProvider random) {
    if (mean > LARGEST_TABULATED) {
      return nextLarge(random);
    }
    if (mean == 0) {
      return 0;
    }
    double uniform = random.nextDouble();
    int index = guide[(int) (uniform * guide.length)];
    while (cumulative[index] <= uniform) {
      index++;
    }
    return (long) least + index;
  }

  /** The library's sampler is bound to an int, and a sum of Poisson draws is Poisson. */
  private long nextLarge(UniformRandomProvider random) {
    int parts = (int) Math.ceil(mean / LARGEST_SAMPLED);
    var sampler = LargeMeanPoissonSampler.of(random, (double) mean / parts);
    long sum = 0;
    for (int part = 0; part < parts; part++) {
      sum += sampler.sample();
    }
    return sum;
  }
}
