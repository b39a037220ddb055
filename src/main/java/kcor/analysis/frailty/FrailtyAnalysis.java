package kcor.analysis.frailty;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import kcor.analysis.frailty.FrailtyResults.GridPoint;
import kcor.method.frailty.Family;
import kcor.method.frailty.FrailtyAdjustment;
import kcor.method.frailty.FrailtySettings;
import kcor.method.frailty.WhatIf;
import kcor.model.Progress;
import kcor.model.Uncertainty;

/** Adjusts one marginal ratio under every family that a protocol names. */
public final class FrailtyAnalysis {
  private static final List<Double> GRID_TWIN_RATIOS =
      List.of(1.01, 1.02, 1.05, 1.1, 1.2, 1.3, 1.5, 2.0);
  private static final List<Double> GRID_SURVIVALS =
      List.of(0.95, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.2);

  private FrailtyAnalysis() {}

  public static FrailtyResults run(
      FrailtySettings settings,
      FrailtySettings.Figures figures,
      Uncertainty uncertainty,
      Progress progress) {
    FrailtyAdjustment adjustment =
        new FrailtyAdjustment(figures, settings.heterogeneity(), uncertainty);
    return new FrailtyResults.Computed(
        settings,
        figures,
        adjustment.marginalRatio(),
        settings.families().parallelStream()
            .map(family -> adjustment.adjust(family, progress))
            .toList(),
        grid(settings.families().get(0), figures.hazardRatio().estimate()));
  }

  private static List<GridPoint> grid(Family family, double marginalRatio) {
    List<GridPoint> grid = new ArrayList<>();
    for (double twinRatio : GRID_TWIN_RATIOS) {
      for (double survival : GRID_SURVIVALS) {
        OptionalDouble ratio = WhatIf.adjustedRatio(family, marginalRatio, twinRatio, survival);
        grid.add(
            new GridPoint(twinRatio, survival, ratio.isPresent() ? ratio.getAsDouble() : null));
      }
    }
    return List.copyOf(grid);
  }
}
