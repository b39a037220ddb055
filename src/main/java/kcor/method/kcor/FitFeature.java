package kcor.method.kcor;

import java.util.List;
import kcor.model.Internal;

/** Something that only some fits have, with the protocol keys that mean nothing without it. */
@Internal
public enum FitFeature {
  /** A curve fitted to the cumulative hazard: its clock, its shape, its error and its stability. */
  CUMULATIVE_CURVE(
      "kcor.timeOrigin",
      "kcor.sensitivity.binWidths",
      "kcor.sensitivity.linearTrends",
      "kcor.sensitivity.baselineShapes",
      "kcor.sensitivity.gompertzRate",
      "kcor.sensitivity.otherTimeOrigin",
      "kcor.sensitivity.poissonFit",
      "gates.rmseFail",
      "gates.rmseWarn",
      "gates.rmseRiseFail",
      "gates.stabilityShiftWeeks",
      "gates.stabilityK",
      "gates.stabilityTheta",
      "gates.stabilityBaseline",
      "gates.thetaWarn",
      "gates.timeAxisFail",
      "gates.timeAxisWarn"),
  /** A fit without this needs the exact hazard. */
  EITHER_HAZARD("kcor.sensitivity.otherHazard"),
  AGEING("kcor.ageingRate", "kcor.sensitivity.ageingRates"),
  /** The baseline's level is read from the anchor weeks, so another anchor needs another fit. */
  LEVEL_FROM_ANCHOR,
  WAVE_CORRECTION("kcor.waveCorrection", "kcor.sensitivity.waveAlphas"),
  LINEARITY_GATE("gates.linearityFail", "gates.linearityWarn"),
  DRIFT_AS_TREND("gates.driftFail"),
  DRIFT_AS_STEP("gates.stepZ", "gates.stepFail");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> keys;

  FitFeature(String... keys) {
    this.keys = List.of(keys);
  }

  public List<String> keys() {
    return keys;
  }
}
