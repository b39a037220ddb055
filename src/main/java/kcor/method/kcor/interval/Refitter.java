package kcor.method.kcor.interval;

import java.util.HashMap;
import java.util.Map;
import kcor.method.kcor.estimator.Estimator;
import kcor.method.kcor.estimator.Refit;
import kcor.method.kcor.estimator.Sample;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.numeric.Exponential;
import kcor.method.kcor.numeric.Logarithm;

/** Refits resampled cohorts as each was fitted and fills their {@link Rows}, on one thread. */
final class Refitter {
  private final Rows rows;
  private final Sample sample;
  private final Map<CohortFit, Refit> refits = new HashMap<>();

  /** By week, for the replicate in hand: {@code ln H0}, and H0. */
  private final double[] logs;

  private final double[] normalized;

  Refitter(FitPlan plan, int followUp, Rows rows) {
    this.rows = rows;
    sample = new Sample(plan, followUp);
    int weeks = rows.logWeeks[rows.logWeeks.length - 1] + 1;
    logs = new double[weeks];
    normalized = new double[weeks];
  }

  /**
   * Writes the replicates' values by row and then by replicate. A log is not finite where a
   * replicate has no fit, no data or no death.
   */
  void refit(CohortFit original, Draws draws, int replicates, double[][] values) {
    Refit refit =
        refits.computeIfAbsent(original, fit -> Estimator.of(fit.plan().fit()).refit(fit));
    for (int r = 0; r < replicates; r++) {
      sample.become(draws.atRisk[r], draws.deaths[r]);
      normalize(refit, refit.fit(sample) ? sample.weeks() : 0);
      write(values, r);
    }
  }

  private void normalize(Refit refit, int end) {
    for (int t : rows.logWeeks) {
      logs[t] = t < end ? refit.logNormalized(sample, t) : Double.NaN;
    }
    for (int t : rows.boundWeeks) {
      normalized[t] = logs[t] == Double.NEGATIVE_INFINITY ? 0 : Exponential.of(logs[t]);
    }
  }

  private void write(double[][] values, int replicate) {
    int[] weeks = rows.weeks;
    for (int row = 0; row < weeks.length; row++) {
      values[row][replicate] = logs[weeks[row]];
    }
    values[rows.anchor()][replicate] = logs[rows.anchorWeek];
    int periods = rows.periods.size();
    for (int place = 1; place < periods; place++) {
      values[rows.period(place)][replicate] = Logarithm.of(rows.rise(place, normalized));
    }
    if (rows.riskWeek >= 0) {
      values[rows.risk()][replicate] = sample.risk(rows.riskWeek);
      values[rows.growth()][replicate] = logs[rows.riskWeek] - logs[rows.anchorWeek];
    }
  }
}
