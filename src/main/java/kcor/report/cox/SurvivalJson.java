package kcor.report.cox;

import java.util.List;
import java.util.Objects;
import kcor.analysis.cox.CoxResults;
import kcor.method.cox.Balance;
import kcor.method.cox.LateEntry;
import kcor.method.cox.Median;
import kcor.method.cox.Propensity;
import kcor.method.cox.Stratification;
import kcor.method.cox.SurvivalCurves;
import kcor.method.cox.SurvivalStudy;
import kcor.report.json.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The fields of {@code weightedCox} that only subjects have. Arrays by arm start at the reference.
 */
final class SurvivalJson {
  /** At most some 120 points, which keeps the file small. The workbook has more. */
  private static final int RESOLUTION = 40;

  private SurvivalJson() {}

  static ObjectNode of(CoxResults.OfSubjects results, Disclosure shown) {
    SurvivalStudy study = results.study();
    ObjectNode node =
        Json.object()
            .set("arms", Json.array(List.of(0, 1), arm -> arm(results.arms().get(arm), shown, arm)))
            .putNull("strata")
            .putNull("caseWeights")
            .putNull("propensity")
            .putNull("band")
            .putNull("survivalAt")
            .putNull("curves");
    Stratification strata = study.strata();
    if (strata != null) {
      node.putObject("strata")
          .put("count", strata.count())
          .put("withOneArm", strata.withOneArm())
          .set("columns", Json.texts(results.settings().strata()))
          .set("listed", Json.array(shown.strata(), SurvivalJson::stratum));
    }
    SurvivalStudy.WeightRange range = study.weightRange();
    if (range != null) {
      node.putObject("caseWeights")
          .put("smallest", range.smallest())
          .put("largest", range.largest());
    }
    if (study.propensity() instanceof Propensity.Fitted) {
      node.putObject("propensity")
          .putNull("separatedBy")
          .set("balance", Json.array(shown.balance(), SurvivalJson::balance))
          .set("masked", Json.texts(shown.hiddenCovariates()));
    } else if (study.propensity() instanceof Propensity.Separated separated) {
      node.putObject("propensity")
          .put("separatedBy", separated.covariate())
          .putNull("balance")
          .putNull("masked");
    }
    if (shown.showsCurves()) {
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

  private static JsonNode stratum(Disclosure.Stratum stratum) {
    ObjectNode node = Json.object().put("stratum", stratum.name());
    putByArm(node, "subjects", stratum.subjects());
    putByArm(node, "events", stratum.events());
    return node.set("hazardRatio", Json.interval(stratum.hazardRatio().reported().orElse(null)))
        .set("reason", Json.key(stratum.hazardRatio().withheld().orElse(null)));
  }

  private static void putByArm(ObjectNode node, String name, @Nullable List<Long> counts) {
    if (counts == null) {
      node.putNull(name);
    } else {
      node.putArray(name).add(counts.get(0)).add(counts.get(1));
    }
  }

  private static JsonNode arm(String label, Disclosure shown, int index) {
    Disclosure.Arm arm = shown.arm(index);
    ObjectNode node =
        Json.object()
            .put("arm", label)
            .put("subjects", arm.subjects())
            .put("events", arm.events())
            .put("effectiveSize", arm.effectiveSize())
            .put("followUp", arm.followUp())
            .putNull("entry");
    LateEntry late = shown.lateEntry(index);
    if (late != null) {
      node.putObject("entry")
          .put("first", late.firstEntry())
          .put("fewestAtRisk", late.fewest())
          .put("gapAt", late.gapAt())
          .put("curveEndsAt", late.curveEndsAt());
    }
    String unreached = shown.study().curves().endsEarly(index) ? "emptyRiskSet" : "notReached";
    Median median = Objects.requireNonNullElse(arm.median(), new Median(null, null, null));
    node.putObject("median")
        .put("estimate", median.estimate())
        .put("lower", median.lower())
        .put("upper", median.upper())
        .put(
            "reason",
            arm.median() == null ? "masked" : median.estimate() == null ? unreached : null);
    return node;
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
