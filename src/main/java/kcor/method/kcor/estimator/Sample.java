package kcor.method.kcor.estimator;

import kcor.method.kcor.HazardTransform;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.Windows;
import kcor.method.kcor.numeric.Exponential;
import kcor.method.kcor.numeric.Logarithm;
import kcor.model.CohortCounts;
import kcor.model.Internal;

/** A cohort's counts and weekly hazards, in arrays that one replicate after another reuses. */
@Internal
public final class Sample {
  final double[] hazard;
  final double[] cumulative;
  double[] atRisk = {};
  double[] deaths = {};

  private final HazardTransform transform;
  private final int skipWeeks;
  private int weeks;

  /** Room for a follow-up of this many weeks. */
  public Sample(FitPlan plan, int followUp) {
    transform = plan.hazard();
    skipWeeks = plan.skipWeeks();
    hazard = new double[followUp];
    cumulative = new double[followUp];
  }

  /** The counts as they were observed. */
  public static Sample of(CohortCounts counts, FitPlan plan) {
    Windows all = Windows.of(0, counts.weeks() - 1);
    Sample sample = new Sample(plan, counts.weeks());
    sample.become(all.map(counts::atRisk), all.map(counts::deaths));
    return sample;
  }

  /** Takes these counts, which it does not copy. */
  public void become(double[] newAtRisk, double[] newDeaths) {
    atRisk = newAtRisk;
    deaths = newDeaths;
    double sum = 0;
    int t = 0;
    for (; t < hazard.length && transform.isDefined(newDeaths[t], newAtRisk[t]); t++) {
      hazard[t] = t < skipWeeks ? 0 : transform.hazard(newDeaths[t], newAtRisk[t]);
      sum += hazard[t];
      cumulative[t] = sum;
    }
    weeks = t;
  }

  /** The number of weeks with a hazard. */
  public int weeks() {
    return weeks;
  }

  /** The share who die from enrollment through week t, which follow-up must reach. */
  public double risk(int t) {
    double survival = 1;
    for (int week = 0; week <= t; week++) {
      survival *= atRisk[week] > 0 ? 1 - deaths[week] / atRisk[week] : 1;
    }
    return 1 - survival;
  }

  /** How many of these rising weeks have a hazard. */
  int reached(int[] some) {
    int count = some.length;
    while (count > 0 && some[count - 1] >= weeks) {
      count--;
    }
    return count;
  }

  /** {@code (exp(θH) − 1)/θ} in week t. */
  double normalized(int t, double theta) {
    return cumulative[t] * Exponential.growth(theta * cumulative[t]);
  }

  /** {@code ln((exp(θH) − 1)/θ)} in week t. */
  double logNormalized(int t, double theta) {
    double depletion = theta * cumulative[t];
    return Logarithm.of(cumulative[t]) + (depletion == 0 ? 0 : Logarithm.ofGrowth(depletion));
  }
}
