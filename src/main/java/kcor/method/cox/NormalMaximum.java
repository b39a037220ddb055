package kcor.method.cox;

import kcor.model.Progress;
import kcor.model.Uncertainty;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The distribution of the largest of q correlated standard normals, whose correlation may be
 * singular. A draw costs the same at any sample size.
 */
final class NormalMaximum {
  private static final String STAGE = "Combining the tests";

  private final double[][] correlation;
  private final SemidefiniteRoot root;
  private final Uncertainty uncertainty;
  private final Progress progress;
  private final int size;
  private final int draws;

  /** Each variable is standardized by its own spread. */
  NormalMaximum(double[][] covariance, Uncertainty uncertainty, Progress progress) {
    size = covariance.length;
    correlation = new double[size][size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        correlation[a][b] =
            covariance[a][b] / Math.sqrt(covariance[a][a]) / Math.sqrt(covariance[b][b]);
      }
    }
    root = new SemidefiniteRoot(correlation);
    draws = Draws.count(uncertainty);
    this.uncertainty = uncertainty;
    this.progress = progress;
  }

  /** The c for which {@code P(max |Z| ≤ c)} is the confidence level. */
  double criticalValue() {
    var normal = ZigguratSampler.NormalizedGaussian.of(uncertainty.stream("cox.limits", 0));
    double[] z = new double[size];
    double[] largest = new double[draws];
    for (int draw = 0; draw < draws; draw++) {
      Draws.report(progress, STAGE, draw, draws);
      draw(normal, z);
      for (double each : z) {
        largest[draw] = Math.max(largest[draw], Math.abs(each));
      }
    }
    return Draws.criticalValue(largest, uncertainty);
  }

  /** {@code P(max Z > threshold)}. */
  double above(double threshold) {
    return Math.min(1, StandardNormal.above(threshold) * effectiveTests(threshold, false));
  }

  /** {@code P(max |Z| > threshold)}, for a threshold that is not negative. */
  double beyond(double threshold) {
    return Math.min(1, StandardNormal.beyond(threshold) * effectiveTests(threshold, true));
  }

  /**
   * The factor from 1 to q by which the chance that any variable passes the threshold exceeds the
   * chance that a given one does: {@code Σ E[1 / (number passing) | variable j passes]} (Owen,
   * Maximov and Chertkov 2019). Counting plain draws instead would put a p of 0.003 out by a fifth
   * with 10,000 of them, and a smaller one at zero.
   */
  private double effectiveTests(double threshold, boolean twoSided) {
    UniformRandomProvider random = uncertainty.stream("cox.tail", twoSided ? 1 : 0);
    var normal = ZigguratSampler.NormalizedGaussian.of(random);
    var exponential = ZigguratSampler.Exponential.of(random);
    double[] z = new double[size];
    double sum = 0;
    for (int draw = 0; draw < draws; draw++) {
      Draws.report(progress, STAGE, draw, draws);
      draw(normal, z);
      for (int j = 0; j < size; j++) {
        double shift = drawAbove(threshold, normal, exponential) - z[j];
        sum += 1.0 / passing(z, j, shift, threshold, twoSided);
      }
    }
    return sum / draws;
  }

  /** How many variables pass once variable j is shifted past the threshold, and the rest follow. */
  private int passing(double[] z, int j, double shift, double threshold, boolean twoSided) {
    int passing = 1;
    for (int other = 0; other < size; other++) {
      double moved = z[other] + correlation[j][other] * shift;
      passing += other != j && (twoSided ? Math.abs(moved) : moved) > threshold ? 1 : 0;
    }
    return passing;
  }

  private void draw(ZigguratSampler normal, double[] z) {
    for (int j = 0; j < size; j++) {
      z[j] = normal.sample();
    }
    root.correlate(z);
  }

  /** A standard normal above the threshold, by rejection (Robert 1995). */
  private static double drawAbove(
      double threshold, ZigguratSampler normal, ZigguratSampler exponential) {
    double rate = (threshold + Math.sqrt(threshold * threshold + 4)) / 2;
    while (true) {
      double z = threshold < 0 ? normal.sample() : threshold + exponential.sample() / rate;
      if (threshold < 0 ? z > threshold : 2 * exponential.sample() > (z - rate) * (z - rate)) {
        return z;
      }
    }
  }
}
