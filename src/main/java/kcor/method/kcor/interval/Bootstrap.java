package kcor.method.kcor.interval;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitPlan;
import kcor.model.InputException;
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

  /** One contrast's limits under both estimands. */
  public record Both(Limits ratio, Limits anchored) {}

  /**
   * Resamples the groups of one enrollment.
   *
   * @param contrasts of those groups' cohorts, all with one anchor
   * @param weeks the weeks that need limits, rising
   * @param share this call's share of all that the tasks will report
   */
  public Map<Contrast, Both> limits(
      List<ResampledGroup> groups, Collection<Contrast> contrasts, int[] weeks, double share) {
    List<Contrast> distinct = contrasts.stream().distinct().toList();
    Map<Contrast, Both> limits = new HashMap<>();
    Set<CohortFit> cohorts = new HashSet<>();
    for (Contrast contrast : distinct) {
      limits.put(contrast, new Both(new Limits(contrast.weeks()), new Limits(contrast.weeks())));
      contrast.terms().forEach(term -> cohorts.add(term.fit()));
    }
    if (distinct.isEmpty() || uncertainty.replicates() == 0) {
      return limits;
    }
    int weeksAPass = (int) Math.max(1, Math.min(weeks.length, weeksThatFit(distinct, cohorts) - 1));
    Replicates replicates = new Replicates(groups, cohorts, plan, uncertainty);
    double passShare = share / Math.ceil((double) weeks.length / weeksAPass);
    for (int from = 0; from < weeks.length; from += weeksAPass) {
      // Every pass ends with the anchor week.
      int[] pass = Arrays.copyOfRange(weeks, from, Math.min(weeks.length, from + weeksAPass) + 1);
      pass[pass.length - 1] = distinct.get(0).anchor();
      List<Tally> tallies =
          distinct.stream().map(each -> new Tally(each, pass, uncertainty)).toList();
      tasks.run(replicates.batches(), passShare, () -> worker(replicates.newBatch(pass), tallies));
      for (int i = 0; i < tallies.size(); i++) {
        tallies.get(i).writeTo(Objects.requireNonNull(limits.get(distinct.get(i))));
      }
    }
    return limits;
  }

  private static IntConsumer worker(Replicates.Batch batch, List<Tally> tallies) {
    return number -> {
      batch.compute(number);
      for (Tally tally : tallies) {
        tally.add(batch);
      }
    };
  }

  private long weeksThatFit(List<Contrast> contrasts, Set<CohortFit> cohorts) {
    long bytesAWeek =
        contrasts.size() * Tally.bytesAWeek(uncertainty)
            + (long) Double.BYTES * Replicates.BATCH * cohorts.size() * tasks.workers();
    if (bytesAWeek > memoryBytes) {
      throw new InputException(
          "",
          "uncertainty.replicates",
          uncertainty.replicates()
              + " replicates of "
              + contrasts.size()
              + " comparisons need more memory than there is.",
          "Ask for fewer replicates or wider bands, or raise -Xmx in JAVA_OPTS.");
    }
    return memoryBytes / bytesAWeek;
  }
}
