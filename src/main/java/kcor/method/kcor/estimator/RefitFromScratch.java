package kcor.method.kcor.estimator;

import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.HazardSeries;
import kcor.method.kcor.numeric.Logarithm;
import kcor.model.CohortCounts;
import org.jspecify.annotations.Nullable;

/** Fits each replicate just as the observed cohort was fitted. */
final class RefitFromScratch implements Refit {
  private final Estimator estimator;
  private final FitPlan plan;
  private @Nullable CohortFit last;

  RefitFromScratch(Estimator estimator, FitPlan plan) {
    this.estimator = estimator;
    this.plan = plan;
  }

  @Override
  public boolean fit(Sample sample) {
    long[] atRisk = new long[sample.atRisk.length];
    long[] deaths = new long[atRisk.length];
    for (int t = 0; t < sample.weeks(); t++) {
      atRisk[t] = (long) sample.atRisk[t];
      deaths[t] = (long) sample.deaths[t];
    }
    HazardSeries series = HazardSeries.of(CohortCounts.of(atRisk, deaths), plan);
    last = estimator.fit(series, plan) instanceof CohortFit fit ? fit : null;
    return last != null;
  }

  @Override
  public double logNormalized(Sample sample, int t) {
    return last == null || t >= last.series().weeks()
        ? Double.NaN
        : Logarithm.of(last.normalized(t));
  }
}
