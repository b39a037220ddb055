package kcor.method.kcor.interval;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.numeric.Quantiles;
import kcor.model.InputException;
import kcor.model.Uncertainty;

/**
 * The percentile bootstrap that resamples people and refits k and θ in each replicate. A
 * replicate's draws depend on the seed, the cohort and its number alone, so neither the threads,
 * the other cohorts, the weeks wanted nor the memory at hand change a result.
 */
public final class Bootstrap {
  /** Roughly, for the progress shown; the rest of the time goes to percentiles. */
  private static final double REFITTING_SHARE = 0.75;

  private final FitPlan plan;
  private final Uncertainty uncertainty;
  private final Tasks tasks;
  private final long memoryBytes;

  /** Where the replicates' curves need more than the memory given, they are drawn in passes. */
  public Bootstrap(FitPlan plan, Uncertainty uncertainty, Tasks tasks, long memoryBytes) {
    this.plan = plan;
    this.uncertainty = uncertainty;
    this.tasks = tasks;
    this.memoryBytes = memoryBytes;
  }

  /** One contrast's limits under both estimands. */
  public record Both(Limits ratio, Limits anchored) {
    public Limits of(Estimand estimand) {
      return estimand == Estimand.RATIO ? ratio : anchored;
    }
  }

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
    List<Both> inOrder = distinct.stream().map(limits::get).toList();
    long bytesAWeek = (long) Double.BYTES * cohorts.size() * uncertainty.replicates();
    if (bytesAWeek > memoryBytes) {
      throw new InputException(
          "",
          "uncertainty.replicates",
          uncertainty.replicates()
              + " replicates of "
              + cohorts.size()
              + " cohorts need more memory than there is.",
          "Ask for fewer replicates or wider bands, or raise -Xmx in JAVA_OPTS.");
    }
    int weeksAPass = (int) Math.max(1, Math.min(weeks.length, memoryBytes / bytesAWeek - 1));
    Replicates replicates = new Replicates(groups, cohorts, plan, uncertainty, weeksAPass + 1);
    double passShare = share / Math.ceil((double) weeks.length / weeksAPass);
    for (int from = 0; from < weeks.length; from += weeksAPass) {
      // Every pass ends with the anchor week.
      int[] pass = Arrays.copyOfRange(weeks, from, Math.min(weeks.length, from + weeksAPass) + 1);
      pass[pass.length - 1] = distinct.get(0).anchor();
      replicates.compute(pass, tasks, passShare * REFITTING_SHARE);
      tasks.run(
          distinct.size(),
          passShare * (1 - REFITTING_SHARE),
          i -> summarize(distinct.get(i), replicates, pass, inOrder.get(i)));
    }
    return limits;
  }

  private void summarize(Contrast contrast, Replicates replicates, int[] pass, Both limits) {
    int count = uncertainty.replicates();
    Quantiles quantiles = new Quantiles((1 - uncertainty.level()) / 2, count);
    double[] none = new double[count];
    double[] atAnchor = new double[count];
    double[] atWeek = new double[count];
    double[] finite = new double[count];
    combine(contrast, replicates, pass.length - 1, atAnchor);
    for (int i = 0; i < pass.length - 1 && pass[i] < contrast.weeks(); i++) {
      combine(contrast, replicates, i, atWeek);
      for (Estimand estimand : Estimand.values()) {
        int computed = keepFinite(atWeek, estimand == Estimand.RATIO ? none : atAnchor, finite);
        limits.of(estimand).setFailed(pass[i], count - computed);
        if (computed >= 2 && count - computed <= Uncertainty.MAX_FAILED_SHARE * count) {
          limits
              .of(estimand)
              .set(pass[i], quantiles.lower(finite, computed), quantiles.upper(finite, computed));
        }
      }
    }
  }

  private static void combine(Contrast contrast, Replicates replicates, int row, double[] sum) {
    Arrays.fill(sum, 0);
    for (Contrast.Term term : contrast.terms()) {
      double[] logs = replicates.of(term.fit())[row];
      double weight = term.weight();
      for (int r = 0; r < sum.length; r++) {
        sum[r] += weight * logs[r];
      }
    }
  }

  private static int keepFinite(double[] logs, double[] less, double[] kept) {
    int count = 0;
    for (int r = 0; r < logs.length; r++) {
      double difference = logs[r] - less[r];
      if (Double.isFinite(difference)) {
        kept[count++] = difference;
      }
    }
    return count;
  }
}
