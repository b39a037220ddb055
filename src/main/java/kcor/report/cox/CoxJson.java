package kcor.report.cox;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import kcor.analysis.cox.CoxResults;
import kcor.method.cox.ArmComparison;
import kcor.method.cox.Estimate;
import kcor.method.cox.GateCheck;
import kcor.method.cox.MaxCombo;
import kcor.method.cox.Outcome;
import kcor.method.cox.RestrictedMeans;
import kcor.model.CountMask;
import kcor.model.Keys;
import kcor.report.json.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.NullNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The {@code weightedCox} node of results.json. What the protocol did not ask for is null. What is
 * withheld keeps its fields, all null, and has a reason.
 */
public final class CoxJson {
  private CoxJson() {}

  public static ObjectNode of(CoxResults results, CountMask mask) {
    if (!(results instanceof CoxResults.OfSubjects subjects)) {
      return beside(Disclosure.ofPairs((CoxResults.BesideKcor) results, mask), mask);
    }

    Disclosure shown = new Disclosure(subjects.study(), mask);
    ArmComparison comparison = shown.comparison();
    ObjectNode node =
        Json.object()
            .set("ties", Json.key(subjects.settings().ties()))
            .set(
                "estimates",
                Json.array(comparison.estimates(), each -> estimate(Json.object(), each)));
    return comparison(node, comparison, shown.gates()).setAll(SurvivalJson.of(subjects, shown));
  }

  private static ObjectNode beside(CoxResults.BesideKcor results, CountMask mask) {
    ObjectNode node = Json.object().set("ties", Json.key(results.settings().ties()));
    ArrayNode estimates = node.putArray("estimates");
    for (CoxResults.Pair pair : results.pairs()) {
      pair.conventional().estimates().forEach(each -> estimates.add(estimate(named(pair), each)));
    }
    return node.putNull("maxCombo")
        .set(
            "pairs",
            Json.array(
                results.pairs(),
                pair ->
                    comparison(
                            named(pair),
                            pair.conventional(),
                            Disclosure.ofCohorts(pair.conventional().gates(), mask))
                        .put("reported", pair.passesGates())));
  }

  private static ObjectNode named(CoxResults.Pair pair) {
    return Json.object()
        .put("enrollment", pair.kcor().enrollment().toString())
        .put("band", pair.kcor().band().label())
        .put("numerator", pair.kcor().pair().numerator())
        .put("denominator", pair.kcor().pair().denominator());
  }

  private static ObjectNode estimate(ObjectNode node, ArmComparison.Weighted weighted) {
    Outcome<Estimate> outcome = weighted.outcome();
    return node.put("weight", weighted.weight().name())
        .set("hazardRatio", field(outcome, each -> Json.interval(each.hazardRatio())))
        .set("se", field(outcome, each -> Json.number(each.se())))
        .set("resampledSe", field(outcome, each -> Json.number(each.resampledSe())))
        .set("z", field(outcome, each -> Json.number(each.z())))
        .set("pOneSided", field(outcome, each -> Json.number(each.pOneSided())))
        .set("pTwoSided", field(outcome, each -> Json.number(each.pTwoSided())))
        .set("resampled", field(outcome, each -> Json.interval(each.resampled())))
        .set("reason", reason(outcome));
  }

  private static ObjectNode comparison(
      ObjectNode node, ArmComparison comparison, List<GateCheck> gates) {
    ObjectNode verdicts = Json.object();
    gates.forEach(check -> verdicts.set(Keys.of(check.gate()), Json.key(check.verdict())));
    return node.set("maxCombo", orNull(comparison.maxCombo(), CoxJson::maxCombo))
        .set("rmst", orNull(comparison.restrictedMeans(), CoxJson::restrictedMeans))
        .put("reported", comparison.passesGates())
        .set("reason", Json.key(comparison.withheld()))
        .set("gates", verdicts)
        .set("diagnostics", Json.array(gates, CoxJson::check));
  }

  private static JsonNode check(GateCheck check) {
    return Json.object()
        .set("gate", Json.key(check.gate()))
        .set("verdict", Json.key(check.verdict()))
        .set("value", Json.number(check.value()))
        .set("warnAt", Json.number(check.warnAt()))
        .set("failAt", Json.number(check.failAt()));
  }

  private static JsonNode maxCombo(Outcome<MaxCombo> test) {
    return Json.object()
        .put("selected", test.reported().map(each -> each.selected().weight().name()).orElse(null))
        .set("z", field(test, each -> Json.number(each.selected().z())))
        .set("pOneSided", field(test, each -> Json.number(each.pOneSided())))
        .set("pTwoSided", field(test, each -> Json.number(each.pTwoSided())))
        .set("hazardRatio", field(test, each -> Json.interval(each.selected().simultaneous())))
        .set("criticalValue", field(test, each -> Json.number(each.criticalValue())))
        .set("members", field(test, each -> Json.array(each.members(), CoxJson::member)))
        .set("reason", reason(test));
  }

  private static JsonNode member(MaxCombo.Member member) {
    return Json.object()
        .put("weight", member.weight().name())
        .put("z", member.z())
        .set("hazardRatio", Json.interval(member.simultaneous()));
  }

  private static JsonNode restrictedMeans(Outcome<RestrictedMeans> means) {
    return Json.object()
        .set("arms", field(means, each -> Json.array(each.arms(), CoxJson::mean)))
        .set("difference", field(means, each -> mean(each.difference())))
        .set("pTwoSided", field(means, each -> Json.number(each.pTwoSided())))
        .set("reason", reason(means));
  }

  private static JsonNode mean(RestrictedMeans.Mean mean) {
    return ((ObjectNode) Json.interval(mean.interval())).put("se", mean.se());
  }

  private static <T> JsonNode field(Outcome<T> outcome, Function<T, JsonNode> toJson) {
    return outcome.reported().map(toJson).orElse(NullNode.getInstance());
  }

  private static JsonNode reason(Outcome<?> outcome) {
    return Json.key(outcome.withheld().orElse(null));
  }

  private static <T> JsonNode orNull(@Nullable T value, Function<T, JsonNode> toJson) {
    return Optional.ofNullable(value).map(toJson).orElse(NullNode.getInstance());
  }
}
