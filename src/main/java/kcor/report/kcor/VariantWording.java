package kcor.report.kcor;

import kcor.analysis.kcor.Variant;
import kcor.method.kcor.SensitivitySettings;
import kcor.model.Keys;
import kcor.report.document.Numbers;
import kcor.report.document.Words;

/**
 * What the report calls a variant of the analysis.
 *
 * @param family the choice that it varies
 * @param value what it chooses
 */
record VariantWording(String family, String value) {
  static final String ANCHOR_AND_WINDOW = "Anchor and window start";

  static VariantWording of(Variant variant) {
    if (variant instanceof Variant.AnchorAndWindow cell) {
      return new VariantWording(
          ANCHOR_AND_WINDOW,
          Words.plural(cell.anchorWeeks(), "anchor week") + ", start " + signed(cell.startShift()));
    } else if (variant instanceof Variant.Skip skip) {
      return new VariantWording("Weeks skipped", Words.plural(skip.weeks(), "week"));
    } else if (variant instanceof Variant.BinWidth bins) {
      return new VariantWording("Bin width", Words.plural(bins.weeks(), "week"));
    } else if (variant instanceof Variant.BandWidth bands) {
      return new VariantWording("Band width", Words.plural(bands.years(), "year"));
    } else if (variant instanceof Variant.QuietWindow window) {
      return new VariantWording("Quiet window", window.window().inProse());
    }
    return ofAssumption(variant);
  }

  private static VariantWording ofAssumption(Variant variant) {
    if (variant instanceof Variant.WithoutWindow left) {
      return new VariantWording("Window left out", left.window().inProse());
    } else if (variant instanceof Variant.AgeingRate ageing) {
      return new VariantWording("Ageing rate", Numbers.plain(ageing.rate()) + " a year");
    } else if (variant instanceof Variant.WaveAlpha wave) {
      return new VariantWording("Wave correction", "α = " + Numbers.plain(wave.alpha()));
    } else if (variant instanceof Variant.NoWaveCorrection) {
      return new VariantWording("Wave correction", "none");
    }
    return ofModel(variant);
  }

  private static VariantWording ofModel(Variant variant) {
    if (variant instanceof Variant.LinearTrend linear) {
      String sign = linear.trend() > 0 ? "+" : "";
      return new VariantWording(
          "Baseline shape", "linear, " + sign + Numbers.percent(linear.trend()) + " a year");
    } else if (variant instanceof Variant.Shape shape) {
      boolean plain = shape.shape() == SensitivitySettings.BaselineShape.GOMPERTZ;
      return new VariantWording("Baseline shape", plain ? "Gompertz" : "Gompertz with seasons");
    } else if (variant instanceof Variant.Hazard hazard) {
      return new VariantWording("Hazard transform", Keys.of(hazard.transform()));
    } else if (variant instanceof Variant.Origin origin) {
      return new VariantWording("Time origin", Keys.of(origin.origin()));
    } else if (variant instanceof Variant.Normalized other) {
      boolean none = other.normalization() == SensitivitySettings.Normalization.NONE;
      return new VariantWording("Normalization", none ? "none" : "hazard slope (KCOR 5.4)");
    }
    if (variant instanceof Variant.PoissonFit) {
      return new VariantWording("Fit", "Poisson likelihood");
    }
    throw new IllegalArgumentException("No wording for " + variant);
  }

  static String signed(int weeks) {
    return (weeks > 0 ? "+" : "") + Numbers.count(weeks);
  }

  @Override
  public String toString() {
    return family + ": " + value;
  }
}
