package kcor.analysis.kcor;

import java.util.ArrayList;
import java.util.List;
import kcor.method.kcor.FitFeature;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.SensitivitySettings;
import kcor.method.kcor.SensitivitySettings.BaselineShape;
import kcor.method.kcor.SensitivitySettings.Normalization;
import kcor.method.kcor.WaveCorrection;
import kcor.method.kcor.fit.Baseline;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.FitPlan.Model;
import kcor.method.kcor.fit.Windows;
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
    if (!settings.sensitivity().enabled()) {
      return recipes;
    }
    for (int anchorWeeks : settings.sensitivity().anchorWeeks()) {
      for (int shift : settings.sensitivity().windowStartShifts()) {
        Variant cell = new Variant.AnchorAndWindow(anchorWeeks, shift);
        FitPlan plan =
            own.with(own.quietWindows().moved(shift, 0)).with(own.choice().anchoredOn(anchorWeeks));
        recipes.add(new Recipe(cell, plan, anchorWeeks));
      }
    }
    Adder adder = (variant, plan) -> recipes.add(new Recipe(variant, plan, settings.anchorWeeks()));
    addOtherCuts(settings.sensitivity(), own, adder);
    addWindowsLeftOut(settings, own, adder);
    if (own.fit().has(FitFeature.CUMULATIVE_CURVE)) {
      addOtherBaselines(settings.sensitivity(), own, enrollment.followUpWeeks(), adder);
    }
    addOtherAssumptions(settings.sensitivity(), own, adder);
    addOtherMethods(settings.sensitivity(), own, adder);
    return recipes;
  }

  private static void addOtherCuts(SensitivitySettings wanted, FitPlan own, Adder adder) {
    for (int weeks : wanted.skipWeeks()) {
      adder.add(new Variant.Skip(weeks), own.skipping(weeks));
    }
    if (own.fit().has(FitFeature.CUMULATIVE_CURVE)) {
      for (int weeks : wanted.binWidths()) {
        adder.add(new Variant.BinWidth(weeks), own.binned(weeks));
      }
    }
    for (int years : wanted.bandWidths()) {
      adder.add(new Variant.BandWidth(years), own);
    }
    for (WeekRange window : wanted.quietWindows()) {
      adder.add(new Variant.QuietWindow(window), own.with(window));
    }
  }

  /** The protocol's plan without its wave correction. */
  static Recipe withoutWaveCorrection(FitPlan own) {
    return new Recipe(
        new Variant.NoWaveCorrection(),
        own.with(own.choice().correcting(null)),
        own.choice().anchorWeeks());
  }

  private static void addWindowsLeftOut(KcorSettings settings, FitPlan own, Adder adder) {
    List<WeekRange> windows = settings.quietWindows();
    if (settings.sensitivity().leaveOneWindowOut() && windows.size() > 1) {
      for (WeekRange left : windows) {
        List<WeekRange> kept = windows.stream().filter(each -> !each.equals(left)).toList();
        adder.add(new Variant.WithoutWindow(left), own.with(Windows.since(own.enrollment(), kept)));
      }
    }
  }

  private static void addOtherAssumptions(SensitivitySettings wanted, FitPlan own, Adder adder) {
    if (own.fit().has(FitFeature.AGEING)) {
      for (double rate : wanted.ageingRates()) {
        adder.add(new Variant.AgeingRate(rate), own.with(own.choice().ageing(rate)));
      }
    }
    WaveCorrection wave = own.choice().wave();
    if (wave != null) {
      Recipe without = withoutWaveCorrection(own);
      adder.add(without.variant(), without.plan());
      for (double alpha : wanted.waveAlphas()) {
        adder.add(
            new Variant.WaveAlpha(alpha),
            own.with(own.choice().correcting(new WaveCorrection(wave.weeks(), alpha))));
      }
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
    boolean curve = own.fit().has(FitFeature.CUMULATIVE_CURVE);
    if (wanted.otherHazard() && own.fit().has(FitFeature.EITHER_HAZARD)) {
      adder.add(new Variant.Hazard(own.hazard().other()), own.with(own.hazard().other()));
    }
    if (wanted.otherTimeOrigin() && curve) {
      adder.add(new Variant.Origin(own.timeOrigin().other()), own.with(own.timeOrigin().other()));
    }
    if (wanted.poissonFit() && curve) {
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
