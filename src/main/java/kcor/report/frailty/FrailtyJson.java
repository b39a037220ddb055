package kcor.report.frailty;

import kcor.analysis.frailty.FrailtyResults;
import kcor.method.frailty.Family;
import kcor.method.frailty.FamilyResult;
import kcor.method.frailty.FrailtySettings;
import kcor.model.Interval;
import kcor.model.Verdict;
import kcor.report.json.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The {@code frailtyAdjustment} node of results.json. */
public final class FrailtyJson {
  private FrailtyJson() {}

  public static ObjectNode of(FrailtyResults results) {
    if (results instanceof FrailtyResults.NothingToAdjust nothing) {
      String reason = nothing.hasRatio() ? "noSurvival" : "noMarginalRatio";
      return Json.object()
          .set(
              "families",
              Json.array(
                  results.settings().families(), family -> unsolved(family).put("reason", reason)));
    }
    FrailtyResults.Computed computed = (FrailtyResults.Computed) results;
    FrailtySettings.Instrument instrument = results.settings().instrument();
    return Json.object()
        .set("marginal", Json.interval(computed.marginal()))
        .set("survival", Json.interval(computed.figures().survival().interval()))
        .set("medianEventTime", Json.number(computed.medianEventTime()))
        .set("families", Json.array(computed.families(), family -> family(family, instrument)))
        .set("familySpread", Json.number(computed.familySpread()))
        .set("gates", Json.object().set("familyAgreement", Json.key(computed.familyAgreement())))
        .set("grid", Json.array(computed.grid(), FrailtyJson::gridPoint));
  }

  private static JsonNode family(
      FamilyResult result, FrailtySettings.@Nullable Instrument instrument) {
    if (!(result instanceof FamilyResult.Adjusted adjusted)) {
      FamilyResult.Unsolved none = (FamilyResult.Unsolved) result;
      return unsolved(none.family())
          .set("reason", Json.key(none.reason()))
          .put("explanation", FrailtyWords.reason(none));
    }
    ObjectNode node =
        named(adjusted.family())
            .set("nu", Json.number(adjusted.nu()))
            .set("plugIn", Json.interval(adjusted.plugIn()))
            .set("simulated", Json.interval(adjusted.simulated()))
            .put("variance", adjusted.variance())
            .put("baselineCumulativeHazard", adjusted.baseline())
            .set("twinRecurrence", Json.number(adjusted.twinRecurrence()))
            .set("upperRoot", Json.number(adjusted.upperRoot()))
            .put("draws", adjusted.draws())
            .put("failedDraws", adjusted.failedDraws())
            .set("gates", gates(Verdict.PASS, adjusted.drawsVerdict()));
    if (instrument != null) {
      node.set(
          "instrument",
          Json.object()
              .set("plugIn", perUnit(instrument, adjusted.plugIn()))
              .set("simulated", perUnit(instrument, adjusted.simulated())));
    }
    return node;
  }

  private static ObjectNode unsolved(Family family) {
    return named(family)
        .putNull("nu")
        .putNull("plugIn")
        .putNull("simulated")
        .set("gates", gates(Verdict.FAIL, Verdict.NOT_EVALUATED));
  }

  private static ObjectNode named(Family family) {
    ObjectNode node = Json.object().set("family", Json.key(family.kind()));
    return switch (family.kind()) {
      case HOUGAARD -> node.put("m", family.parameter());
      case COMPOUND_POISSON -> node.put("nonSusceptible", family.parameter());
      case GAMMA, INVERSE_GAUSSIAN -> node;
    };
  }

  private static JsonNode gates(Verdict solutionExists, Verdict failedDraws) {
    return Json.object()
        .set("solutionExists", Json.key(solutionExists))
        .set("failedDraws", Json.key(failedDraws));
  }

  private static JsonNode perUnit(FrailtySettings.Instrument instrument, Interval ratio) {
    return Json.object()
        .set("logHazardRatio", Json.interval(instrument.logRatioPerUnit(ratio)))
        .set("hazardRatio", Json.interval(instrument.ratioPerUnit(ratio)));
  }

  private static JsonNode gridPoint(FrailtyResults.GridPoint point) {
    return Json.object()
        .put("twinRecurrence", point.twinRecurrence())
        .put("survival", point.survival())
        .set("ratio", Json.number(point.ratio()));
  }
}
