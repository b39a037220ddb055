package kcor.method.kcor.interval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitOutcome;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.numeric.PoissonDraw;
import kcor.model.Uncertainty;

/** Computes the {@link Rows} of some cohorts in the bootstrap's replicates, a batch at a time. */
final class Replicates {
  /** Few enough for a batch's curves to stay in the processor's cache. */
  static final int BATCH = 50;

  private final FitPlan plan;
  private final Uncertainty uncertainty;
  private final List<ResampledGroup> groups;
  private final Set<CohortFit> needed;
  private final List<List<Resampler>> resamplers = new ArrayList<>();

  Replicates(
      List<ResampledGroup> groups, Set<CohortFit> needed, FitPlan plan, Uncertainty uncertainty) {
    this.plan = plan;
    this.uncertainty = uncertainty;
    this.groups = groups;
    this.needed = needed;
    Map<Long, PoissonDraw> tables = new HashMap<>();
    for (ResampledGroup group : groups) {
      resamplers.add(
          group.bands().stream()
              .map(band -> new Resampler(band.name(), band.counts(), tables))
              .toList());
    }
  }

  int batches() {
    return (uncertainty.replicates() - 1) / BATCH + 1;
  }

  Batch newBatch(Rows rows) {
    return new Batch(rows);
  }

  /** One thread's working space, for one pass. */
  final class Batch {

    private final Map<FitOutcome, double[][]> values = new HashMap<>();
    private final Refitter refitter;
    private final Draws band;
    private final Draws allAges;
    private int first;
    private int size;

    private Batch(Rows rows) {
      int followUp = groups.get(0).bands().get(0).counts().weeks();
      refitter = new Refitter(plan, followUp, rows);
      band = new Draws(followUp, BATCH);
      allAges = new Draws(groups.get(0).bands().size() > 1 ? followUp : 0, BATCH);
      for (CohortFit fit : needed) {
        values.put(fit, new double[rows.count()][BATCH]);
      }
    }

    /** Becomes the batch of this number. */
    void compute(int number) {
      first = number * BATCH;
      size = Math.min(BATCH, uncertainty.replicates() - first);
      for (int i = 0; i < groups.size(); i++) {
        compute(groups.get(i), resamplers.get(i));
      }
    }

    /** The batch's number. */
    int number() {
      return first / BATCH;
    }

    int size() {
      return size;
    }

    /** A cohort's values, by row and then by replicate. */
    double[][] of(CohortFit fit) {
      return Objects.requireNonNull(values.get(fit));
    }

    private void compute(ResampledGroup group, List<Resampler> bands) {
      boolean sumsBands = bands.size() > 1 && values.containsKey(group.allAges());
      if (sumsBands) {
        allAges.clear();
      }
      for (int i = 0; i < bands.size(); i++) {
        FitOutcome outcome = group.bands().get(i).outcome();
        if (sumsBands || values.containsKey(outcome)) {
          bands.get(i).draw(uncertainty, first, size, band);
          refit(outcome, band);
        }
        if (sumsBands) {
          allAges.add(band);
        }
      }
      if (sumsBands) {
        refit(group.allAges(), allAges);
      }
    }

    private void refit(FitOutcome outcome, Draws draws) {
      double[][] rows = values.get(outcome);
      if (rows != null && outcome instanceof CohortFit fit) {
        refitter.refit(fit, draws, size, rows);
      }
    }
  }
}
