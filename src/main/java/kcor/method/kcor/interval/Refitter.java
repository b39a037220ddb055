package kcor.method.kcor.interval;

import java.util.Arrays;
import kcor.method.kcor.HazardTransform;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.LeastSquares;
import kcor.method.kcor.fit.Window;
import kcor.method.kcor.numeric.Logarithm;

/** Refits resampled cohorts under the protocol's own plan, on one thread, allocating nothing. */
final class Refitter {
  private final FitPlan plan;
  private final Window window;
  private final double[] clock;
  private final double[] zeros;

  /** By week and then by replicate; NaN from the week in which a replicate's series ends. */
  private final double[][] cumulative;

  private final double[] oneReplicate;
  private final double[] thetas;
  private final LeastSquares leastSquares = new LeastSquares();

  Refitter(FitPlan plan, int weeks, int mostReplicates) {
    this.plan = plan;
    window = plan.usableWindow(weeks);
    clock = new double[weeks];
    zeros = new double[mostReplicates];
    cumulative = new double[weeks][mostReplicates];
    oneReplicate = new double[weeks];
    thetas = new double[mostReplicates];
    for (int t = plan.skipWeeks(); t < weeks; t++) {
      clock[t] = plan.clock(t);
    }
  }

  /**
   * Writes the replicates' {@code ln H0} of each wanted week into that week's row. It is not finite
   * where a replicate has no fit, no data or no death yet.
   */
  void refit(CohortFit original, Draws draws, int replicates, int[] wanted, double[][] rows) {
    for (int t = 0; t < cumulative.length; t++) {
      accumulate(t, draws.atRisk[t], draws.deaths[t], replicates);
    }
    for (int r = 0; r < replicates; r++) {
      thetas[r] = theta(r, original.theta() * original.k());
    }
    for (int i = 0; i < wanted.length; i++) {
      if (wanted[i] < cumulative.length) {
        normalize(cumulative[wanted[i]], rows[i], replicates);
      } else {
        Arrays.fill(rows[i], Double.NaN);
      }
    }
  }

  private void accumulate(int t, double[] atRisk, double[] deaths, int replicates) {
    HazardTransform transform = plan.hazard();
    double[] before = t == 0 ? zeros : cumulative[t - 1];
    double[] after = cumulative[t];
    boolean skipped = t < plan.skipWeeks();
    for (int r = 0; r < replicates; r++) {
      after[r] =
          transform.isDefined(deaths[r], atRisk[r])
              ? before[r] + (skipped ? 0 : transform.hazard(deaths[r], atRisk[r]))
              : Double.NaN;
    }
  }

  /** NaN where the replicate has no fit. */
  private double theta(int replicate, double guess) {
    int first = window.first();
    int last = window.last();
    while (last >= first && Double.isNaN(cumulative[last][replicate])) {
      last--;
    }
    for (int t = first; t <= last; t++) {
      oneReplicate[t] = cumulative[t][replicate];
    }
    return last - first + 1 >= LeastSquares.FEWEST_POINTS
            && leastSquares.fit(clock, oneReplicate, first, last, guess)
        ? leastSquares.theta()
        : Double.NaN;
  }

  private void normalize(double[] observed, double[] logs, int replicates) {
    for (int r = 0; r < replicates; r++) {
      double depletion = thetas[r] * observed[r];
      logs[r] = Logarithm.of(observed[r]) + (depletion == 0 ? 0 : Logarithm.ofGrowth(depletion));
    }
  }
}
