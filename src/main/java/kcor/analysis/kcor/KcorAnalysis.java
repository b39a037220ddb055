package kcor.analysis.kcor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.interval.Bootstrap;
import kcor.method.kcor.interval.Tasks;
import kcor.model.CountTable;
import kcor.model.IsoWeek;
import kcor.model.Progress;
import kcor.model.Uncertainty;

/**
 * Runs a protocol's KCOR analysis on counts that hold each of its enrollments. The entries differ
 * in how much they compute, never in a number. With no replicates, the bootstrap is left out.
 */
public final class KcorAnalysis {
  /** The bootstrap holds its replicates in at most this part of the heap. */
  private static final int HEAP_PARTS = 4;

  private final KcorSettings settings;
  private final Uncertainty uncertainty;
  private final Progress progress;
  private final Tasks tasks;

  private KcorAnalysis(
      KcorSettings settings, Uncertainty uncertainty, Progress progress, boolean allCores) {
    this.settings = settings;
    this.uncertainty = uncertainty;
    this.progress = progress;
    tasks = new Tasks(allCores, progress);
  }

  /** The whole analysis, with curves and sensitivity, on all cores. */
  public static KcorResults run(
      KcorSettings settings, Uncertainty uncertainty, CountTable counts, Progress progress) {
    return new KcorAnalysis(settings, uncertainty, progress, true).analyse(counts, counts, true);
  }

  /** Estimates at the horizon alone, on the calling thread: for simulations, which make many. */
  public static KcorResults atHorizon(
      KcorSettings settings, Uncertainty uncertainty, CountTable counts) {
    return new KcorAnalysis(settings, uncertainty, Progress.NONE, false)
        .analyse(counts, counts, false);
  }

  /**
   * Estimates at the horizon alone, on all cores: for controls.
   *
   * @param allDeaths the same risk sets with the deaths of every cause, on which the fixed-cohort
   *     gate is judged, since in a control outcome's counts other deaths look like losses
   */
  public static KcorResults atHorizon(
      KcorSettings settings,
      Uncertainty uncertainty,
      CountTable counts,
      CountTable allDeaths,
      Progress progress) {
    return new KcorAnalysis(settings, uncertainty, progress, true)
        .analyse(counts, allDeaths, false);
  }

  private KcorResults analyse(CountTable counts, CountTable allDeaths, boolean whole) {
    List<EnrollmentAnalysis> analyses = new ArrayList<>();
    for (IsoWeek week : settings.enrollments()) {
      progress.report("Fitting cohorts", (double) analyses.size() / settings.enrollments().size());
      analyses.add(new EnrollmentAnalysis(new Enrollment(settings, week, counts, allDeaths)));
    }
    List<Map<Row, List<VariantEstimate>>> variants = new ArrayList<>();
    for (EnrollmentAnalysis analysis : analyses) {
      boolean wanted = whole && settings.sensitivity().enabled();
      variants.add(
          wanted ? new Sensitivity(analysis).estimates(partOf(variants.size())) : Map.of());
    }
    List<Cohort> cohorts = new ArrayList<>();
    List<Comparison> comparisons = new ArrayList<>();
    for (int i = 0; i < analyses.size(); i++) {
      cohorts.addAll(analyses.get(i).cohorts());
      comparisons.addAll(withIntervals(analyses.get(i), variants.get(i), whole));
    }
    return new KcorResults(settings, uncertainty, List.copyOf(cohorts), List.copyOf(comparisons));
  }

  private Progress partOf(int enrollment) {
    return (stage, fraction) ->
        progress.report(stage, (enrollment + fraction) / settings.enrollments().size());
  }

  private List<Comparison> withIntervals(
      EnrollmentAnalysis analysis, Map<Row, List<VariantEstimate>> variants, boolean withCurves) {
    Enrollment enrollment = analysis.enrollment();
    int[] curveWeeks =
        IntStream.range(settings.skipWeeks(), withCurves ? enrollment.followUpWeeks() : 0)
            .toArray();
    int[] weeks = withCurves ? curveWeeks : new int[] {enrollment.horizon()};
    long memory = Runtime.getRuntime().maxMemory() / HEAP_PARTS;
    Bootstrap bootstrap = new Bootstrap(analysis.fitting().plan(), uncertainty, tasks, memory);
    return analysis.comparisons(
        analysis.limits(bootstrap, weeks),
        new Estimates(enrollment, uncertainty.criticalValue(), curveWeeks),
        variants);
  }
}
