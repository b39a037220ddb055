package kcor.method.kcor.interval;

import java.util.Arrays;

/** One cohort's counts in a batch of replicates, by week and then by replicate. */
final class Draws {
  final double[][] atRisk;
  final double[][] deaths;

  Draws(int weeks, int replicates) {
    atRisk = new double[weeks][replicates];
    deaths = new double[weeks][replicates];
  }

  void clear() {
    for (int t = 0; t < atRisk.length; t++) {
      Arrays.fill(atRisk[t], 0);
      Arrays.fill(deaths[t], 0);
    }
  }

  void add(Draws other) {
    for (int t = 0; t < atRisk.length; t++) {
      add(atRisk[t], other.atRisk[t]);
      add(deaths[t], other.deaths[t]);
    }
  }

  private static void add(double[] sum, double[] part) {
    for (int r = 0; r < sum.length; r++) {
      sum[r] += part[r];
    }
  }
}
