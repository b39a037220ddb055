package kcor.analysis.kcor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.interval.Bootstrap;
import kcor.method.kcor.interval.Tasks;
import kcor.model.CountTable;
import kcor.model.IsoWeek;
import kcor.model.Progress;
import kcor.model.Uncertainty;
import org.jspecify.annotations.Nullable;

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
    return run(settings, uncertainty, counts, null, progress);
  }

  /**
   * The whole analysis, with the periods' ratios split by cause.
   *
   * @param controlOutcome the same risk sets with the deaths of the control outcome's column
   */
  public static KcorResults run(
      KcorSettings settings,
      Uncertainty uncertainty,
      CountTable counts,
      @Nullable CountTable controlOutcome,
      Progress progress) {
    return new KcorAnalysis(settings, uncertainty, progress, true)
        .analyse(counts, counts, controlOutcome, true);
  }

  /**
   * Estimates at the horizon alone, on the calling thread: for simulations, which make many. It
   * gives the gates, the three estimands, the ratios of the anchor weeks and the window, and the
   * reference check.
   */
  public static KcorResults atHorizon(
      KcorSettings settings, Uncertainty uncertainty, CountTable counts) {
    return new KcorAnalysis(settings, uncertainty, Progress.NONE, false)
        .analyse(counts, counts, null, false);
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
        .analyse(counts, allDeaths, null, false);
  }

  private KcorResults analyse(
      CountTable counts, CountTable allDeaths, @Nullable CountTable controlOutcome, boolean whole) {
    List<EnrollmentAnalysis> analyses = new ArrayList<>();
    for (IsoWeek week : settings.enrollments()) {
      progress.report("Fitting cohorts", (double) analyses.size() / settings.enrollments().size());
      analyses.add(
          new EnrollmentAnalysis(
              new Enrollment(settings, week, counts, allDeaths, controlOutcome)));
    }
    List<Map<Row, Alternatives>> alternatives = new ArrayList<>();
    for (EnrollmentAnalysis analysis : analyses) {
      alternatives.add(
          whole ? new Sensitivity(analysis).alternatives(partOf(alternatives.size())) : Map.of());
    }
    double criticalValue = uncertainty.criticalValue();
    long memory = Runtime.getRuntime().maxMemory() / HEAP_PARTS;
    List<Cohort> cohorts = new ArrayList<>();
    List<Comparison> comparisons = new ArrayList<>();
    List<Calibration> calibration = new ArrayList<>();
    for (int i = 0; i < analyses.size(); i++) {
      EnrollmentAnalysis analysis = analyses.get(i);
      List<Cohort> own = analysis.cohorts(criticalValue);
      Bootstrap bootstrap = new Bootstrap(analysis.fitting().plan(), uncertainty, tasks, memory);
      Estimates estimates = new Estimates(analysis, own, bootstrap, criticalValue, whole);
      cohorts.addAll(own);
      comparisons.addAll(analysis.comparisons(estimates, alternatives.get(i)));
      calibration.add(estimates.calibration());
    }
    return new KcorResults(
        settings,
        uncertainty,
        List.copyOf(cohorts),
        List.copyOf(comparisons),
        whole ? List.copyOf(calibration) : List.of());
  }

  private Progress partOf(int enrollment) {
    return (stage, fraction) ->
        progress.report(stage, (enrollment + fraction) / settings.enrollments().size());
  }
}
