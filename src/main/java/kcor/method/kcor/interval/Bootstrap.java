package kcor.method.kcor.interval;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.Windows;
import kcor.model.InputException;
import kcor.model.Internal;
import kcor.model.Uncertainty;

/**
 * The percentile bootstrap that resamples people and refits k and θ in each replicate. A
 * replicate's draws depend on the seed, the cohort and its number alone, so neither the threads,
 * the other cohorts, the weeks wanted nor the memory at hand change a result.
 */
public final class Bootstrap {
  private final FitPlan plan;
  private final Uncertainty uncertainty;
  private final Tasks tasks;
  private final long memoryBytes;

  /** Where whole curves need more than the memory given, they are drawn in passes. */
  public Bootstrap(FitPlan plan, Uncertainty uncertainty, Tasks tasks, long memoryBytes) {
    this.plan = plan;
    this.uncertainty = uncertainty;
    this.tasks = tasks;
    this.memoryBytes = memoryBytes;
  }

  /** One contrast's limits for the plain and the anchored ratio. */
  public record Both(Limits ratio, Limits anchored) {}

  /**
   * What the replicates showed.
   *
   * @param growthVariances of the {@link Wanted#growths}, in their order; NaN where there is none
   */
  @Internal
  public record Found(Map<Contrast, ContrastLimits> limits, List<Double> growthVariances) {}

  /**
   * The limits of the plain and the anchored ratio alone.
   *
   * @param contrasts of those groups' cohorts, all with one anchor
   * @param weeks the weeks that need limits, rising
   */
  public Map<Contrast, Both> limits(
      List<ResampledGroup> groups, Collection<Contrast> contrasts, int[] weeks, double share) {
    Map<Contrast, Both> both = new HashMap<>();
    if (!contrasts.isEmpty()) {
      Windows anchor = Windows.of(0, contrasts.iterator().next().anchor());
      Wanted wanted =
          new Wanted(
              Arrays.stream(weeks).boxed().toList(), anchor, anchor, List.of(), -1, List.of());
      run(groups, contrasts, wanted, share)
          .limits()
          .forEach(
              (contrast, limits) ->
                  both.put(
                      contrast, new Both(limits.of(Estimand.RATIO), limits.of(Estimand.ANCHORED))));
    }
    return both;
  }

  /**
   * Resamples the groups of one enrollment.
   *
   * @param contrasts of those groups' cohorts
   * @param share this call's share of all that the tasks will report
   */
  @Internal
  public Found run(
      List<ResampledGroup> groups, Collection<Contrast> contrasts, Wanted wanted, double share) {
    List<Contrast> distinct = contrasts.stream().distinct().toList();
    Rows withoutWeeks = new Rows(wanted, new int[0], true);
    Map<Contrast, ContrastLimits> limits = new HashMap<>();
    Set<CohortFit> cohorts = new HashSet<>(wanted.growths());
    for (Contrast contrast : distinct) {
      limits.put(contrast, new ContrastLimits(contrast.weeks(), withoutWeeks.periods));
      contrast.terms().forEach(term -> cohorts.add(term.fit()));
    }
    if (cohorts.isEmpty() || uncertainty.replicates() == 0) {
      return new Found(limits, Collections.nCopies(wanted.growths().size(), Double.NaN));
    }
    int[] weeks = wanted.weeks().stream().mapToInt(Integer::intValue).toArray();
    int weeksAPass =
        (int)
            Math.min(
                Math.max(1, weeks.length),
                weeksThatFit(distinct.size(), cohorts.size(), withoutWeeks.count()));
    Replicates replicates = new Replicates(groups, cohorts, plan, uncertainty);
    List<GrowthVariance> growths =
        wanted.growths().stream()
            .map(fit -> new GrowthVariance(fit, wanted, replicates.batches()))
            .toList();
    double passShare = share / Math.ceil((double) weeks.length / weeksAPass);
    for (int from = 0; from < weeks.length; from += weeksAPass) {
      Rows rows =
          new Rows(
              wanted,
              Arrays.copyOfRange(weeks, from, Math.min(weeks.length, from + weeksAPass)),
              from == 0);
      List<Tally> tallies =
          distinct.stream().map(each -> new Tally(each, rows, uncertainty)).toList();
      tasks.run(
          replicates.batches(),
          passShare,
          () ->
              worker(replicates.newBatch(rows), rows, tallies, rows.isFirst ? growths : List.of()));
      for (int i = 0; i < tallies.size(); i++) {
        tallies.get(i).writeTo(Objects.requireNonNull(limits.get(distinct.get(i))));
      }
    }
    return new Found(
        limits, growths.stream().map(each -> each.variance(uncertainty.replicates())).toList());
  }

  private static IntConsumer worker(
      Replicates.Batch batch, Rows rows, List<Tally> tallies, List<GrowthVariance> growths) {
    return number -> {
      batch.compute(number);
      for (Tally tally : tallies) {
        tally.add(batch);
      }
      for (GrowthVariance growth : growths) {
        growth.add(batch, rows);
      }
    };
  }

  /** At least 1, beside the rows that do not go by week. */
  private long weeksThatFit(int contrasts, int cohorts, int otherRows) {
    long tails = contrasts * Tally.bytesAValue(uncertainty);
    long batches = (long) Double.BYTES * Replicates.BATCH * cohorts * tasks.workers();
    long weeks =
        (memoryBytes - otherRows * (tails + batches))
            / (Estimand.values().length * tails + batches);
    if (weeks < 1) {
      throw new InputException(
          "",
          "uncertainty.replicates",
          uncertainty.replicates()
              + " replicates of "
              + contrasts
              + " comparisons need more memory than there is.",
          "Ask for fewer replicates or wider bands, or raise -Xmx in JAVA_OPTS.");
    }
    return weeks;
  }
}
