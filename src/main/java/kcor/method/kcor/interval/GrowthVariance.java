package kcor.method.kcor.interval;

import java.util.Arrays;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.numeric.Logarithm;
import kcor.model.Uncertainty;

/**
 * The variance over the replicates of one cohort's {@code ln(H0(horizon)/H0(anchor))}. Sums are
 * kept by batch and added in order, so that the threads' timing cannot change a digit.
 */
final class GrowthVariance {
  private final CohortFit fit;
  private final double observed;
  private final int[] counts;
  private final double[] sums;
  private final double[] squares;

  GrowthVariance(CohortFit fit, Wanted wanted, int batches) {
    this.fit = fit;
    observed =
        Logarithm.of(fit.normalized(wanted.riskWeek()) / fit.normalized(wanted.anchor().last()));
    counts = new int[batches];
    sums = new double[batches];
    squares = new double[batches];
  }

  void add(Replicates.Batch batch, Rows rows) {
    double[] values = batch.of(fit)[rows.growth()];
    int number = batch.number();
    for (int r = 0; r < batch.size(); r++) {
      double deviation = values[r] - observed;
      if (Double.isFinite(deviation)) {
        counts[number]++;
        sums[number] += deviation;
        squares[number] += deviation * deviation;
      }
    }
  }

  /** NaN where more replicates failed than an interval allows. */
  double variance(int replicates) {
    int count = Arrays.stream(counts).sum();
    double sum = Arrays.stream(sums).sum();
    return count < 2 || replicates - count > Uncertainty.MAX_FAILED_SHARE * replicates
        ? Double.NaN
        : (Arrays.stream(squares).sum() - sum * sum / count) / (count - 1);
  }
}
