package kcor.method.kcor.interval;

import java.util.List;
import kcor.method.kcor.numeric.Quantiles;
import kcor.model.Uncertainty;

/** Gathers the tails of one contrast's replicates in some weeks, from batches on any thread. */
final class Tally {
  private final List<Contrast.Term> terms;
  private final int replicates;
  private final int[] weeks;
  private final Quantiles[] ratio;
  private final Quantiles[] anchored;

  /** The weeks are rising, but for the last, which is the anchor. */
  Tally(Contrast contrast, int[] weeks, Uncertainty uncertainty) {
    terms = contrast.terms();
    replicates = uncertainty.replicates();
    this.weeks = weeks;
    int end = contrast.weeks();
    int reached = 0;
    while (reached < weeks.length - 1 && weeks[reached] < end) {
      reached++;
    }
    ratio = new Quantiles[reached];
    anchored = new Quantiles[reached];
    for (int i = 0; i < reached; i++) {
      ratio[i] = new Quantiles(tail(uncertainty), replicates);
      anchored[i] = new Quantiles(tail(uncertainty), replicates);
    }
  }

  /** Two estimands, with two tails each. */
  static long bytesAWeek(Uncertainty uncertainty) {
    return 4L * Double.BYTES * Quantiles.kept(tail(uncertainty), uncertainty.replicates());
  }

  void add(Replicates.Batch batch) {
    double[][][] logs = new double[terms.size()][][];
    for (int term = 0; term < logs.length; term++) {
      logs[term] = batch.of(terms.get(term).fit());
    }
    double[] atAnchor = new double[batch.size()];
    double[] atWeek = new double[batch.size()];
    combine(logs, weeks.length - 1, atAnchor);
    for (int row = 0; row < ratio.length; row++) {
      combine(logs, row, atWeek);
      ratio[row].add(atWeek);
      addMultiple(atWeek, -1, atAnchor);
      anchored[row].add(atWeek);
    }
  }

  /** Once every batch is in. */
  void writeTo(Bootstrap.Both limits) {
    for (int row = 0; row < ratio.length; row++) {
      write(ratio[row], weeks[row], limits.ratio());
      write(anchored[row], weeks[row], limits.anchored());
    }
  }

  private void write(Quantiles logs, int week, Limits limits) {
    int failed = replicates - logs.count();
    limits.setFailed(week, failed);
    if (logs.count() >= 2 && failed <= Uncertainty.MAX_FAILED_SHARE * replicates) {
      limits.set(week, logs.lower(), logs.upper());
    }
  }

  private void combine(double[][][] logs, int row, double[] sum) {
    double[] first = logs[0][row];
    double weight = terms.get(0).weight();
    for (int r = 0; r < sum.length; r++) {
      sum[r] = weight * first[r];
    }
    for (int term = 1; term < logs.length; term++) {
      addMultiple(sum, terms.get(term).weight(), logs[term][row]);
    }
  }

  private static void addMultiple(double[] sum, double factor, double[] values) {
    for (int r = 0; r < sum.length; r++) {
      sum[r] += factor * values[r];
    }
  }

  private static double tail(Uncertainty uncertainty) {
    return (1 - uncertainty.level()) / 2;
  }
}
