package kcor.method.kcor.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitOutcome;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.numeric.PoissonDraw;
import kcor.model.Uncertainty;

/** {@code ln H0} of some cohorts in every bootstrap replicate, for some weeks at a time. */
final class Replicates {
  private static final int REPLICATES_A_TASK = 100;

  private final FitPlan plan;
  private final Uncertainty uncertainty;
  private final List<ResampledGroup> groups;
  private final List<List<Resampler>> resamplers = new ArrayList<>();
  private final Map<FitOutcome, double[][]> logs = new HashMap<>();

  Replicates(
      List<ResampledGroup> groups,
      Set<CohortFit> needed,
      FitPlan plan,
      Uncertainty uncertainty,
      int weeksAtATime) {
    this.plan = plan;
    this.uncertainty = uncertainty;
    this.groups = groups;
    Map<Long, PoissonDraw> tables = new HashMap<>();
    for (ResampledGroup group : groups) {
      resamplers.add(
          group.bands().stream()
              .map(band -> new Resampler(band.name(), band.counts(), tables))
              .toList());
    }
    for (CohortFit fit : needed) {
      logs.put(fit, new double[weeksAtATime][uncertainty.replicates()]);
    }
  }

  /** A cohort's values, by the week's place among those last computed and then by replicate. */
  double[][] of(CohortFit fit) {
    double[][] rows = logs.get(fit);
    if (rows == null) {
      throw new IllegalArgumentException("The cohort was not resampled");
    }
    return rows;
  }

  void compute(int[] weeks, Tasks tasks, double share) {
    int batches = (uncertainty.replicates() - 1) / REPLICATES_A_TASK + 1;
    tasks.run(
        batches * groups.size(),
        share,
        task ->
            computeBatch(task % groups.size(), task / groups.size() * REPLICATES_A_TASK, weeks));
  }

  private void computeBatch(int groupIndex, int first, int[] weeks) {
    Batch batch = new Batch(groups.get(groupIndex), resamplers.get(groupIndex), weeks);
    for (int r = first; r < Math.min(first + REPLICATES_A_TASK, uncertainty.replicates()); r++) {
      batch.compute(r);
    }
  }

  /** One task's working space. */
  private final class Batch {
    private final ResampledGroup group;
    private final List<Resampler> bands;
    private final int[] weeks;
    private final boolean sumsBands;
    private final Refitter refitter;
    private final double[] atRisk;
    private final double[] deaths;
    private final double[] allAtRisk;
    private final double[] allDeaths;

    Batch(ResampledGroup group, List<Resampler> bands, int[] weeks) {
      this.group = group;
      this.bands = bands;
      this.weeks = weeks;
      sumsBands = bands.size() > 1 && logs.containsKey(group.allAges());
      int followUp = group.bands().get(0).counts().weeks();
      refitter = new Refitter(plan, followUp);
      atRisk = new double[followUp];
      deaths = new double[followUp];
      allAtRisk = new double[followUp];
      allDeaths = new double[followUp];
    }

    void compute(int replicate) {
      Arrays.fill(allAtRisk, 0);
      Arrays.fill(allDeaths, 0);
      for (int band = 0; band < bands.size(); band++) {
        FitOutcome outcome = group.bands().get(band).outcome();
        if (sumsBands || logs.containsKey(outcome)) {
          bands.get(band).draw(uncertainty, replicate, atRisk, deaths);
          refit(outcome, atRisk, deaths, replicate);
          addToAllAges();
        }
      }
      if (sumsBands) {
        refit(group.allAges(), allAtRisk, allDeaths, replicate);
      }
    }

    private void addToAllAges() {
      for (int t = 0; t < atRisk.length; t++) {
        allAtRisk[t] += atRisk[t];
        allDeaths[t] += deaths[t];
      }
    }

    private void refit(FitOutcome outcome, double[] people, double[] died, int replicate) {
      double[][] rows = logs.get(outcome);
      if (rows != null && outcome instanceof CohortFit fit) {
        refitter.refit(fit, people, died, weeks, rows, replicate);
      }
    }
  }
}
