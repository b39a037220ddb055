package kcor.method.cox;

import java.util.Arrays;
import kcor.model.Progress;
import kcor.model.Uncertainty;

/** What the combination test and the simultaneous band share about their normal draws. */
public final class Draws {
  /** A draw costs next to nothing, and a quantile of fewer would be mostly noise. */
  private static final int FEWEST = 1000;

  private static final int BETWEEN_REPORTS = 1024;

  private Draws() {}

  /** The protocol's replicates, but no fewer than a thousand. */
  public static int count(Uncertainty uncertainty) {
    return Math.max(FEWEST, uncertainty.replicates());
  }

  static void report(Progress progress, String stage, int draw, int draws) {
    if (draw % BETWEEN_REPORTS == 0) {
      progress.report(stage, (double) draw / draws);
    }
  }

  /** Sorts the draws of a largest |Z| for their quantile, which cannot be under that of one |Z|. */
  static double criticalValue(double[] largest, Uncertainty uncertainty) {
    Arrays.sort(largest);
    int rank = (int) Math.ceil(uncertainty.level() * (largest.length + 1));
    return Math.max(uncertainty.criticalValue(), largest[Math.min(rank, largest.length) - 1]);
  }
}
