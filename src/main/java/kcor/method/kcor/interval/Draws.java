package kcor.method.kcor.interval;

import java.util.Arrays;

/** One cohort's counts in a batch of replicates, by replicate and then by week. */
final class Draws {
  final double[][] atRisk;
  final double[][] deaths;

  Draws(int weeks, int replicates) {
    atRisk = new double[replicates][weeks];
    deaths = new double[replicates][weeks];
  }

  void clear() {
    for (int r = 0; r < atRisk.length; r++) {
      Arrays.fill(atRisk[r], 0);
      Arrays.fill(deaths[r], 0);
    }
  }

  void add(Draws other) {
    for (int r = 0; r < atRisk.length; r++) {
      add(atRisk[r], other.atRisk[r]);
      add(deaths[r], other.deaths[r]);
    }
  }

  private static void add(double[] sum, double[] part) {
    for (int t = 0; t < sum.length; t++) {
      sum[t] += part[t];
    }
  }
}
