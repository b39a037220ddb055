package kcor.method.kcor.estimator;

import java.util.List;
import kcor.method.kcor.WaveCorrection;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.Window;
import kcor.method.kcor.fit.Windows;
import kcor.method.kcor.numeric.Exponential;
import kcor.method.kcor.numeric.Logarithm;
import org.apache.commons.math3.special.Gamma;

/**
 * KCOR 7.6's wave correction. A wave's excess hazard is taken to go with frailty to the power α, so
 * the excess of H0 over the baseline is divided by that moment of the survivors' frailty.
 */
final class WaveCorrector {
  /** Up to this θ there is no frailty to correct for. */
  private static final double NO_FRAILTY = 1e-10;

  /** Under this variance the log-gamma functions would cancel each other's digits. */
  private static final double SMALL_VARIANCE = 1e-5;

  private final double alpha;
  private final Window weeks;
  private final double[] corrected;
  private int last;
  private double uncorrectedAtEnd;

  WaveCorrector(WaveCorrection correction, FitPlan plan, int followUp) {
    alpha = correction.alpha();
    weeks =
        Windows.since(plan.enrollment(), List.of(correction.weeks()))
            .span()
            .within(plan.skipWeeks(), followUp - 1);
    corrected = new double[weeks.weeks()];
  }

  /**
   * Corrects the wave's weeks under the baseline hazard {@code k · shape}.
   *
   * @return whether there was anything to correct
   */
  boolean correct(Sample sample, double theta, double k, double[] shape) {
    int first = weeks.first();
    last = Math.min(weeks.last(), sample.weeks() - 1);
    if (theta <= NO_FRAILTY || last < first) {
      return false;
    }
    double baseline = sample.normalized(first, theta);
    corrected[0] = baseline;
    for (int t = first + 1; t <= last; t++) {
      double normalized = sample.normalized(t, theta);
      baseline += k * shape[t];
      double value =
          normalized > baseline
              ? baseline + (normalized - baseline) / moment(theta / (1 + theta * normalized))
              : normalized;
      corrected[t - first] = Math.max(value, corrected[t - first - 1]);
    }
    uncorrectedAtEnd = sample.normalized(last, theta);
    return true;
  }

  /** What stands for H0 in week t, after {@link #correct}. */
  double corrected(Sample sample, double theta, int t) {
    if (t < weeks.first()) {
      return sample.normalized(t, theta);
    }
    // In this order, weeks without deaths after the wave add exactly nothing.
    return t <= last
        ? corrected[t - weeks.first()]
        : corrected[last - weeks.first()] + (sample.normalized(t, theta) - uncorrectedAtEnd);
  }

  /** The mean of frailty to the power α, where it is gamma with mean 1 and this variance. */
  private double moment(double variance) {
    if (variance < SMALL_VARIANCE) {
      return 1 + alpha * (alpha - 1) * variance / 2;
    }
    return Exponential.of(
        alpha * Logarithm.of(variance)
            + Gamma.logGamma(alpha + 1 / variance)
            - Gamma.logGamma(1 / variance));
  }
}
