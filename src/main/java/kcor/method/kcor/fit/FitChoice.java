package kcor.method.kcor.fit;

import kcor.method.kcor.FitFeature;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.WaveCorrection;
import kcor.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A fit, with the settings that only some fits use. Those that it does not use are blanked, so that
 * plans which would give the same fit are equal.
 *
 * @param ageingRate the assumed rise of the log hazard, a year
 */
@Internal
public record FitChoice(
    FitMethod method, double ageingRate, int anchorWeeks, @Nullable WaveCorrection wave) {
  public static final FitChoice CUMULATIVE = new FitChoice(FitMethod.CUMULATIVE, 0, 0, null);

  public FitChoice {
    ageingRate = method.has(FitFeature.AGEING) ? ageingRate : 0;
    anchorWeeks = method.has(FitFeature.LEVEL_FROM_ANCHOR) ? anchorWeeks : 0;
    wave = method.has(FitFeature.WAVE_CORRECTION) ? wave : null;
  }

  /** This fit, which need not be the protocol's own, under the protocol's settings. */
  public static FitChoice of(FitMethod method, KcorSettings settings) {
    return new FitChoice(
        method, settings.ageingRate(), settings.anchorWeeks(), settings.waveCorrection());
  }

  public FitChoice ageing(double rate) {
    return new FitChoice(method, rate, anchorWeeks, wave);
  }

  public FitChoice anchoredOn(int weeks) {
    return new FitChoice(method, ageingRate, weeks, wave);
  }

  public FitChoice correcting(@Nullable WaveCorrection other) {
    return new FitChoice(method, ageingRate, anchorWeeks, other);
  }
}
