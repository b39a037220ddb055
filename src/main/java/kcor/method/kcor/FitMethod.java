package kcor.method.kcor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import kcor.model.Internal;

/** How a cohort's frailty is fitted: the protocol's {@code kcor.fit}. */
@Internal
public enum FitMethod {
  /** Least squares on the cumulative hazard, as in KCOR 6.0. */
  CUMULATIVE(
      FitFeature.CUMULATIVE_CURVE,
      FitFeature.EITHER_HAZARD,
      FitFeature.LINEARITY_GATE,
      FitFeature.DRIFT_AS_TREND),
  /** A Poisson regression of the quiet window's own deaths on the cumulative hazard. */
  WINDOW(
      FitFeature.EITHER_HAZARD,
      FitFeature.AGEING,
      FitFeature.LINEARITY_GATE,
      FitFeature.DRIFT_AS_STEP),
  /** Least squares on the weekly hazard, as in KCOR 7.6. */
  KCOR7(
      FitFeature.AGEING,
      FitFeature.LEVEL_FROM_ANCHOR,
      FitFeature.WAVE_CORRECTION,
      FitFeature.DRIFT_AS_TREND);

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<FitFeature> features;

  FitMethod(FitFeature... features) {
    this.features = Set.of(features);
  }

  public boolean has(FitFeature feature) {
    return features.contains(feature);
  }

  /** Whether a protocol key, such as {@code gates.rmseFail}, has a meaning under this fit. */
  public boolean uses(String key) {
    return !unusedKeys().contains(key);
  }

  /** The protocol keys that belong to other fits alone. */
  public List<String> unusedKeys() {
    List<String> keys = new ArrayList<>();
    for (FitFeature feature : FitFeature.values()) {
      if (!has(feature)) {
        keys.addAll(feature.keys());
      }
    }
    return keys;
  }

  /** The hazard transform that this fit works with when the protocol names this one. */
  public HazardTransform hazard(HazardTransform wanted) {
    return has(FitFeature.EITHER_HAZARD) ? wanted : HazardTransform.EXACT;
  }
}
