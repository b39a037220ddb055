package kcor.report.cox;

import java.util.List;
import kcor.analysis.cox.CoxResults;
import kcor.method.cox.ArmSummary;
import kcor.method.cox.Balance;
import kcor.method.cox.Propensity;
import kcor.method.cox.SurvivalCurves;
import kcor.method.cox.SurvivalStudy;
import kcor.report.json.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The fields of {@code weightedCox} that only subjects have. Arrays by arm start at the reference.
 */
final class SurvivalJson {
  /** At most some 120 points, which keeps the file small. The workbook has more. */
  private static final int RESOLUTION = 40;

  private SurvivalJson() {}

  static ObjectNode of(CoxResults.OfSubjects results, List<ArmCounts> counts, boolean showsCurves) {
    SurvivalStudy study = results.study();
    ObjectNode node =
        Json.object()
            .set(
                "arms",
                Json.array(
                    List.of(0, 1),
                    arm -> arm(results.arms().get(arm), study.arms().get(arm), counts.get(arm))))
            .putNull("caseWeights")
            .putNull("propensity")
            .putNull("band")
            .putNull("survivalAt")
            .putNull("curves");
    SurvivalStudy.WeightRange range = study.weightRange();
    if (range != null) {
      node.putObject("caseWeights")
          .put("smallest", range.smallest())
          .put("largest", range.largest());
    }
    if (study.propensity() instanceof Propensity.Fitted fitted) {
      node.putObject("propensity")
          .putNull("separatedBy")
          .set("balance", Json.array(fitted.balance(), SurvivalJson::balance));
    } else if (study.propensity() instanceof Propensity.Separated separated) {
      node.putObject("propensity").put("separatedBy", separated.covariate()).putNull("balance");
    }
    if (showsCurves) {
      SurvivalCurves curves = study.curves();
      curves
          .band()
          .ifPresent(
              band ->
                  node.putObject("band")
                      .put("from", band.from())
                      .put("to", band.to())
                      .put("criticalValue", band.criticalValue()));
      node.set(
              "survivalAt",
              Json.array(results.settings().survivalAt(), time -> point(curves.at(time))))
          .set("curves", Json.array(curves.thinned(RESOLUTION), SurvivalJson::point));
    }
    return node;
  }

  private static JsonNode arm(String label, ArmSummary arm, ArmCounts counts) {
    return Json.object()
        .put("arm", label)
        .put("subjects", counts.subjects())
        .put("events", counts.events())
        .put("effectiveSize", counts.effectiveSize())
        .put("followUp", arm.followUp())
        .set(
            "median",
            Json.object()
                .put("estimate", arm.median().estimate())
                .put("lower", arm.median().lower())
                .put("upper", arm.median().upper())
                .put("reason", arm.median().estimate() == null ? "notReached" : null));
  }

  private static JsonNode balance(Balance balance) {
    return Json.object()
        .put("covariate", balance.covariate())
        .put("level", balance.level())
        .put("before", balance.before())
        .put("after", balance.after());
  }

  private static JsonNode point(SurvivalCurves.Point point) {
    ObjectNode node = Json.object().put("time", point.time());
    node.putArray("atRisk").add(point.arms().get(0).atRisk()).add(point.arms().get(1).atRisk());
    return node.set("survival", Json.array(point.arms(), arm -> Json.interval(arm.survival())))
        .set("difference", Json.interval(point.difference()))
        .set("simultaneous", Json.interval(point.simultaneous()));
  }
}
