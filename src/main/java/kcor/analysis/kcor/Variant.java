package kcor.analysis.kcor;

import kcor.method.kcor.HazardTransform;
import kcor.method.kcor.SensitivitySettings.BaselineShape;
import kcor.method.kcor.SensitivitySettings.Normalization;
import kcor.method.kcor.TimeOrigin;
import kcor.model.Internal;
import kcor.model.WeekRange;

/** One departure from the protocol's analysis. */
public sealed interface Variant {
  /** A cell of the heat map: so many anchor weeks, and the quiet window's start moved so far. */
  record AnchorAndWindow(int anchorWeeks, int startShift) implements Variant {}

  /** The anchor weeks follow the skip, and so move with it. */
  record Skip(int weeks) implements Variant {}

  record BinWidth(int weeks) implements Variant {}

  /** The same people in bands of another width, pooled. All ages has no such variant. */
  record BandWidth(int years) implements Variant {}

  record QuietWindow(WeekRange window) implements Variant {}

  /** A baseline hazard that changes by this share a year. */
  record LinearTrend(double trend) implements Variant {}

  record Shape(BaselineShape shape) implements Variant {}

  record Hazard(HazardTransform transform) implements Variant {}

  record Origin(TimeOrigin origin) implements Variant {}

  record PoissonFit() implements Variant {}

  record Normalized(Normalization normalization) implements Variant {}

  /** Another assumed rise of the log hazard, a year. */
  @Internal
  record AgeingRate(double rate) implements Variant {}

  /** The wave correction with another power of frailty. */
  @Internal
  record WaveAlpha(double alpha) implements Variant {}

  @Internal
  record NoWaveCorrection() implements Variant {}

  /** All the protocol's quiet windows but this one. */
  @Internal
  record WithoutWindow(WeekRange window) implements Variant {}
}
