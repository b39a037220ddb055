package kcor.analysis.kcor;

import java.util.ArrayList;
import java.util.List;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.SensitivitySettings;
import kcor.method.kcor.SensitivitySettings.BaselineShape;
import kcor.method.kcor.SensitivitySettings.Normalization;
import kcor.method.kcor.fit.Baseline;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.FitPlan.Model;
import kcor.model.WeekRange;
import org.jspecify.annotations.Nullable;

/**
 * How a variant is computed.
 *
 * @param plan null for a linear trend that takes the baseline to zero. A seasonal variant's lacks
 *     the season, which each band estimates for itself.
 */
record Recipe(Variant variant, @Nullable FitPlan plan, int anchorWeeks) {
  /** Every variant that the protocol asks for, as departures from its own plan. */
  static List<Recipe> all(Enrollment enrollment, FitPlan own) {
    KcorSettings settings = enrollment.settings();
    List<Recipe> recipes = new ArrayList<>();
    for (int anchorWeeks : settings.sensitivity().anchorWeeks()) {
      for (int shift : settings.sensitivity().windowStartShifts()) {
        Variant cell = new Variant.AnchorAndWindow(anchorWeeks, shift);
        recipes.add(new Recipe(cell, own.with(own.quietWindow().moved(shift, 0)), anchorWeeks));
      }
    }
    Adder adder = (variant, plan) -> recipes.add(new Recipe(variant, plan, settings.anchorWeeks()));
    addOtherCuts(settings.sensitivity(), own, adder);
    addOtherBaselines(settings.sensitivity(), own, enrollment.followUpWeeks(), adder);
    addOtherMethods(settings.sensitivity(), own, adder);
    return recipes;
  }

  private static void addOtherCuts(SensitivitySettings wanted, FitPlan own, Adder adder) {
    for (int weeks : wanted.skipWeeks()) {
      adder.add(new Variant.Skip(weeks), own.skipping(weeks));
    }
    for (int weeks : wanted.binWidths()) {
      adder.add(new Variant.BinWidth(weeks), own.binned(weeks));
    }
    for (int years : wanted.bandWidths()) {
      adder.add(new Variant.BandWidth(years), own);
    }
    for (WeekRange window : wanted.quietWindows()) {
      adder.add(new Variant.QuietWindow(window), own.with(window));
    }
  }

  private static void addOtherBaselines(
      SensitivitySettings wanted, FitPlan own, int weeks, Adder adder) {
    for (double trend : wanted.linearTrends()) {
      Baseline line = Baseline.linear(weeks, trend);
      adder.add(new Variant.LinearTrend(trend), line == null ? null : own.with(line));
    }
    for (BaselineShape shape : wanted.baselineShapes()) {
      adder.add(
          new Variant.Shape(shape), own.with(Baseline.gompertz(weeks, wanted.gompertzRate())));
    }
  }

  private static void addOtherMethods(SensitivitySettings wanted, FitPlan own, Adder adder) {
    if (wanted.otherHazard()) {
      adder.add(new Variant.Hazard(own.hazard().other()), own.with(own.hazard().other()));
    }
    if (wanted.otherTimeOrigin()) {
      adder.add(new Variant.Origin(own.timeOrigin().other()), own.with(own.timeOrigin().other()));
    }
    if (wanted.poissonFit()) {
      adder.add(new Variant.PoissonFit(), own.with(Model.POISSON));
    }
    for (Normalization other : wanted.normalizations()) {
      Model model = other == Normalization.NONE ? Model.NO_FRAILTY : Model.HAZARD_SLOPE;
      adder.add(new Variant.Normalized(other), own.with(model));
    }
  }

  boolean isSeasonal() {
    return variant instanceof Variant.Shape shape
        && shape.shape() == BaselineShape.SEASONAL_GOMPERTZ;
  }

  /** Takes a variant that keeps the protocol's anchor weeks. */
  @FunctionalInterface
  private interface Adder {
    void add(Variant variant, @Nullable FitPlan plan);
  }
}
