package kcor.analysis.frailty;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import kcor.analysis.cox.CoxResults;
import kcor.analysis.frailty.FrailtyResults.GridPoint;
import kcor.method.cox.SurvivalCurves;
import kcor.method.frailty.Family;
import kcor.method.frailty.FrailtyAdjustment;
import kcor.method.frailty.FrailtySettings;
import kcor.method.frailty.FrailtySettings.Figures;
import kcor.method.frailty.Heterogeneity;
import kcor.method.frailty.SummaryFigure;
import kcor.method.frailty.WhatIf;
import kcor.model.Interval;
import kcor.model.Progress;
import kcor.model.Uncertainty;
import org.jspecify.annotations.Nullable;

/** Adjusts one marginal ratio under every family that a protocol names. */
public final class FrailtyAnalysis {
  private static final List<Double> GRID_TWIN_RATIOS =
      List.of(1.01, 1.02, 1.05, 1.1, 1.2, 1.3, 1.5, 2.0);
  private static final List<Double> GRID_SURVIVALS =
      List.of(0.95, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.2);

  private final FrailtySettings settings;
  private final Uncertainty uncertainty;
  private final Progress progress;

  private FrailtyAnalysis(FrailtySettings settings, Uncertainty uncertainty, Progress progress) {
    this.settings = settings;
    this.uncertainty = uncertainty;
    this.progress = progress;
  }

  /** The Cox results are needed only where the settings take their ratio from them. */
  public static FrailtyResults run(
      FrailtySettings settings,
      CoxResults.@Nullable OfSubjects cox,
      Uncertainty uncertainty,
      Progress progress) {
    FrailtyAnalysis analysis = new FrailtyAnalysis(settings, uncertainty, progress);
    return settings.source() instanceof FrailtySettings.FromCox source
        ? analysis.adjustCox(Objects.requireNonNull(cox), source.weight())
        : analysis.adjust((Figures) settings.source(), null, null);
  }

  /**
   * Section 4.2 of Stensrud (2018). The time is the median of both arms' event times, but survival
   * is the reference arm's, since equation 6 is that of the unexposed.
   */
  private FrailtyResults adjustCox(CoxResults.OfSubjects cox, String weight) {
    SurvivalCurves curves = cox.study().curves();
    Interval ratio = cox.hazardRatio(weight).orElse(null);
    Double time = curves.medianEventTime().orElse(null);
    Interval survival = time == null ? null : curves.at(time).arms().get(0).survival();
    if (ratio == null || survival == null) {
      return new FrailtyResults.NothingToAdjust(settings, ratio != null);
    }
    double level = uncertainty.level();
    return adjust(
        new Figures(new SummaryFigure(ratio, level), new SummaryFigure(survival, level)),
        time,
        new FrailtyResults.Origin(cox.arms(), cox.study().smallestEventCount()));
  }

  private FrailtyResults adjust(
      Figures figures, @Nullable Double medianEventTime, FrailtyResults.@Nullable Origin origin) {
    FrailtyAdjustment adjustment =
        new FrailtyAdjustment(figures, settings.heterogeneity(), uncertainty);
    return new FrailtyResults.Computed(
        settings,
        figures,
        medianEventTime,
        adjustment.marginalRatio(),
        settings.families().parallelStream()
            .map(family -> adjustment.adjust(family, progress))
            .toList(),
        grid(figures),
        origin);
  }

  /** The user's own twin ratio has a row among the usual ones. */
  private List<GridPoint> grid(Figures figures) {
    Family family = settings.families().get(0);
    Heterogeneity heterogeneity = settings.heterogeneity();
    SortedSet<Double> twinRatios = new TreeSet<>(GRID_TWIN_RATIOS);
    if (heterogeneity.measure() == Heterogeneity.Measure.TWIN_RECURRENCE) {
      twinRatios.add(heterogeneity.figure().estimate());
    }
    List<GridPoint> grid = new ArrayList<>();
    for (double twinRatio : twinRatios) {
      for (double survival : GRID_SURVIVALS) {
        OptionalDouble ratio =
            WhatIf.adjustedRatio(family, figures.hazardRatio().estimate(), twinRatio, survival);
        grid.add(
            new GridPoint(twinRatio, survival, ratio.isPresent() ? ratio.getAsDouble() : null));
      }
    }
    return List.copyOf(grid);
  }
}
