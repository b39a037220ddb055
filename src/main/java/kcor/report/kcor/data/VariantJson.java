package kcor.report.kcor.data;

import kcor.analysis.kcor.Variant;
import kcor.analysis.kcor.VariantEstimate;
import kcor.model.Keys;
import kcor.model.WeekRange;
import kcor.report.json.Json;
import tools.jackson.databind.node.ObjectNode;

/** A sensitivity variant in results.json: the settings that it changes, and what they gave. */
final class VariantJson {
  private VariantJson() {}

  static ObjectNode of(VariantEstimate estimate) {
    return Json.object()
        .set("variant", settings(estimate.variant()))
        .put("primary", estimate.isPrimary())
        .set("ratio", Json.number(estimate.ratio()))
        .set("anchored", Json.number(estimate.anchored()))
        .set("windowReferenced", Json.number(estimate.windowReferenced()))
        .set("verdict", Json.key(estimate.verdict()))
        .set("blocking", Json.array(estimate.blocking(), Json::key))
        .set("reason", Json.key(estimate.obstacle()));
  }

  private static ObjectNode settings(Variant variant) {
    ObjectNode json = Json.object();
    if (variant instanceof Variant.AnchorAndWindow cell) {
      return json.put("anchorWeeks", cell.anchorWeeks()).put("windowStartShift", cell.startShift());
    } else if (variant instanceof Variant.Skip skip) {
      return json.put("skipWeeks", skip.weeks());
    } else if (variant instanceof Variant.BinWidth bin) {
      return json.put("binWidth", bin.weeks());
    } else if (variant instanceof Variant.BandWidth band) {
      return json.put("bandWidth", band.years());
    } else if (variant instanceof Variant.QuietWindow quiet) {
      return json.set("quietWindow", weeks(quiet.window()));
    } else if (variant instanceof Variant.WithoutWindow left) {
      return json.set("withoutWindow", weeks(left.window()));
    }
    return ofModel(variant, json);
  }

  private static ObjectNode ofModel(Variant variant, ObjectNode json) {
    if (variant instanceof Variant.AgeingRate ageing) {
      return json.put("ageingRate", ageing.rate());
    } else if (variant instanceof Variant.WaveAlpha wave) {
      return json.put("waveAlpha", wave.alpha());
    } else if (variant instanceof Variant.NoWaveCorrection) {
      return json.put("waveCorrection", "none");
    } else if (variant instanceof Variant.LinearTrend line) {
      return json.put("linearTrend", line.trend());
    } else if (variant instanceof Variant.Shape shape) {
      return json.put("baselineShape", Keys.of(shape.shape()));
    } else if (variant instanceof Variant.Hazard hazard) {
      return json.put("hazard", Keys.of(hazard.transform()));
    } else if (variant instanceof Variant.Origin origin) {
      return json.put("timeOrigin", Keys.of(origin.origin()));
    } else if (variant instanceof Variant.Normalized normalized) {
      return json.put("normalization", Keys.of(normalized.normalization()));
    } else if (variant instanceof Variant.PoissonFit) {
      return json.put("fit", "poisson");
    }
    throw new IllegalArgumentException("No JSON for " + variant);
  }

  static ObjectNode weeks(WeekRange range) {
    return Json.object().put("from", range.from().toString()).put("to", range.to().toString());
  }
}
