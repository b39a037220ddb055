package kcor.analysis.controls;

import java.util.List;
import kcor.model.Interval;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * How close some estimates of a ratio came to the truth. Ratios are averaged on the log scale.
 *
 * @param estimates how many data sets gave an estimate
 * @param mean their geometric mean; null without any
 * @param bias the geometric mean of estimate over truth, less 1; null without any
 * @param biasError its Monte Carlo standard error; null with fewer than two
 * @param coverage the intervals that hold the truth, among the estimates that have one
 */
public record Accuracy(
    int estimates,
    @Nullable Double mean,
    @Nullable Double bias,
    @Nullable Double biasError,
    Share coverage) {
  public static Accuracy of(List<Trial> trials) {
    SummaryStatistics logEstimates = new SummaryStatistics();
    SummaryStatistics logErrors = new SummaryStatistics();
    int covering = 0;
    for (Trial trial : trials) {
      Interval interval = trial.interval();
      if (interval != null && interval.estimate() > 0) {
        logEstimates.addValue(Math.log(interval.estimate()));
        logErrors.addValue(Math.log(interval.estimate() / trial.truth()));
      }
      covering += interval != null && interval.covers(trial.truth()) ? 1 : 0;
    }
    Share coverage = new Share(covering, Share.among(trials, Trial::hasLimits).count());
    int n = (int) logErrors.getN();
    if (n == 0) {
      return new Accuracy(0, null, null, null, coverage);
    }
    double factor = Math.exp(logErrors.getMean());
    Double error = n < 2 ? null : factor * logErrors.getStandardDeviation() / Math.sqrt(n);
    return new Accuracy(n, Math.exp(logEstimates.getMean()), factor - 1, error, coverage);
  }
}
