package kcor.report.validation;

import kcor.analysis.validation.Criterion;
import kcor.analysis.validation.ScenarioResult;
import kcor.analysis.validation.TwinResult;
import kcor.analysis.validation.ValidationPlan;
import kcor.analysis.validation.ValidationResults;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.FitMethod;
import kcor.model.Keys;
import kcor.report.controls.PerformanceJson;
import kcor.report.json.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A validation's figures at full precision. The same plan gives the same bytes. */
public final class ValidationJson {
  private ValidationJson() {}

  public static byte[] bytes(ValidationResults results) {
    ValidationPlan plan = results.plan();
    return Json.bytes(
        Json.object()
            .put("format", 1)
            .put("dataSets", plan.dataSets())
            .put("replicates", plan.replicates())
            .put("seed", plan.seed())
            .put("level", ValidationPlan.LEVEL)
            .put("passed", results.unmet().isEmpty())
            .set("criteria", Json.array(results.criteria(), ValidationJson::criterion))
            .set("kcor", scenarios(results, true))
            .set("otherFits", scenarios(results, false))
            .set("frailtyAdjustment", Json.array(results.twins(), ValidationJson::twins)));
  }

  /** The default fit has a list of its own, in which a scenario and a time origin name a row. */
  private static JsonNode scenarios(ValidationResults results, boolean defaultFit) {
    return Json.array(
        results.scenarios().stream()
            .filter(each -> (each.fit() == FitMethod.CUMULATIVE) == defaultFit)
            .toList(),
        ValidationJson::scenario);
  }

  private static ObjectNode criterion(Criterion criterion) {
    return Json.object()
        .put("scenario", criterion.scenario())
        .put("measure", criterion.measure())
        .set("observed", Json.number(criterion.observed()))
        .set("claimed", range(criterion.claimed()))
        .set("allowed", range(criterion.allowed()))
        .put("met", criterion.isMet());
  }

  private static ObjectNode range(Criterion.Range range) {
    return Json.object()
        .set("least", Json.number(range.least()))
        .set("most", Json.number(range.most()));
  }

  private static ObjectNode scenario(ScenarioResult result) {
    ObjectNode node =
        Json.object()
            .put("scenario", result.scenario().name())
            .put("flags", result.scenario().parameters().flags())
            .set("timeOrigin", Json.key(result.timeOrigin()))
            .put("title", result.scenario().title())
            .set("fit", Json.key(result.fit()))
            .set("referenceCheckFails", PerformanceJson.of(result.referenceCheckFails()));
    for (Estimand estimand : Estimand.values()) {
      node.set(
          Keys.of(estimand),
          PerformanceJson.of(result.of(estimand).bootstrap())
              .set("deltaMethod", PerformanceJson.of(result.of(estimand).delta()))
              .set("wrongAndUnflagged", PerformanceJson.of(result.of(estimand).unflagged()))
              .set("margin", Json.number(result.of(estimand).margin()))
              .put("misled", result.isMisled(estimand))
              .put("falseEffect", result.findsFalseEffect(estimand)));
    }
    return node;
  }

  private static ObjectNode twins(TwinResult result) {
    return Json.object()
        .put("scenario", result.scenario().name())
        .put("truth", result.scenario().hazardRatio())
        .set("marginal", PerformanceJson.of(result.marginal()))
        .set("adjusted", PerformanceJson.of(result.adjusted()));
  }
}
