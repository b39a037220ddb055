package kcor.method.kcor.interval;

import java.util.List;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.numeric.Quantiles;
import kcor.model.Uncertainty;

/** Gathers the tails of one contrast's replicates in one pass, from batches on any thread. */
final class Tally {
  private final List<Contrast.Term> terms;
  private final Uncertainty uncertainty;
  private final Rows rows;
  private final Quantiles[] ratio;
  private final Quantiles[] anchored;
  private final Quantiles[] windowReferenced;
  private final Quantiles[] periods;
  private final Quantiles levelShift;
  private final Quantiles riskDifference;

  Tally(Contrast contrast, Rows rows, Uncertainty uncertainty) {
    terms = contrast.terms();
    this.uncertainty = uncertainty;
    this.rows = rows;
    int end = contrast.weeks();
    int reached = 0;
    while (reached < rows.weeks.length && rows.weeks[reached] < end) {
      reached++;
    }
    ratio = quantiles(reached, uncertainty);
    anchored = quantiles(reached, uncertainty);
    windowReferenced = quantiles(reached, uncertainty);
    periods = quantiles(rows.isFirst ? rows.periods.size() : 0, uncertainty);
    levelShift = new Quantiles(tail(uncertainty), uncertainty.replicates());
    riskDifference = new Quantiles(tail(uncertainty), uncertainty.replicates());
  }

  private static Quantiles[] quantiles(int count, Uncertainty uncertainty) {
    Quantiles[] quantiles = new Quantiles[count];
    for (int i = 0; i < count; i++) {
      quantiles[i] = new Quantiles(tail(uncertainty), uncertainty.replicates());
    }
    return quantiles;
  }

  /** What the two tails of one value take. */
  static long bytesAValue(Uncertainty uncertainty) {
    return 2L * Double.BYTES * Quantiles.kept(tail(uncertainty), uncertainty.replicates());
  }

  void add(Replicates.Batch batch) {
    double[][][] values = new double[terms.size()][][];
    for (int term = 0; term < values.length; term++) {
      values[term] = batch.of(terms.get(term).fit());
    }
    double[] anchor = combine(values, rows.anchor(), new double[batch.size()]);
    double[] window = combine(values, rows.window(), new double[batch.size()]);
    double[] value = new double[batch.size()];
    double[] referenced = new double[batch.size()];
    for (int row = 0; row < ratio.length; row++) {
      ratio[row].add(combine(values, row, value));
      anchored[row].add(difference(value, anchor, referenced));
      windowReferenced[row].add(difference(value, window, referenced));
    }
    for (int place = 0; place < periods.length; place++) {
      periods[place].add(combine(values, rows.period(place), value));
    }
    levelShift.add(difference(window, anchor, referenced));
    if (rows.riskWeek >= 0) {
      riskDifference.add(combine(values, rows.risk(), value));
    }
  }

  /** Once every batch is in. */
  void writeTo(ContrastLimits limits) {
    for (int row = 0; row < ratio.length; row++) {
      write(ratio[row], rows.weeks[row], limits.of(Estimand.RATIO));
      write(anchored[row], rows.weeks[row], limits.of(Estimand.ANCHORED));
      write(windowReferenced[row], rows.weeks[row], limits.of(Estimand.WINDOW_REFERENCED));
    }
    for (int place = 0; place < periods.length; place++) {
      write(periods[place], place, limits.byPeriod);
    }
    write(levelShift, 0, limits.levelShift);
    if (rows.riskWeek >= 0) {
      write(riskDifference, 0, limits.riskDifference);
    }
  }

  private void write(Quantiles values, int place, Limits limits) {
    int failed = uncertainty.replicates() - values.count();
    limits.setFailed(place, failed);
    if (values.count() >= 2 && failed <= Uncertainty.MAX_FAILED_SHARE * uncertainty.replicates()) {
      limits.set(place, values.lower(), values.upper());
    }
  }

  /** The terms' weighted sum in one row. */
  private double[] combine(double[][][] values, int row, double[] sum) {
    double[] first = values[0][row];
    double weight = terms.get(0).weight();
    for (int r = 0; r < sum.length; r++) {
      sum[r] = weight * first[r];
    }
    for (int term = 1; term < values.length; term++) {
      addMultiple(sum, terms.get(term).weight(), values[term][row]);
    }
    return sum;
  }

  private static void addMultiple(double[] sum, double factor, double[] values) {
    for (int r = 0; r < sum.length; r++) {
      sum[r] += factor * values[r];
    }
  }

  private static double[] difference(double[] values, double[] less, double[] into) {
    for (int r = 0; r < into.length; r++) {
      into[r] = values[r] - less[r];
    }
    return into;
  }

  private static double tail(Uncertainty uncertainty) {
    return (1 - uncertainty.level()) / 2;
  }
}
