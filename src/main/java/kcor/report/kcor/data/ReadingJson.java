package kcor.report.kcor.data;

import java.util.List;
import java.util.function.Function;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.OtherFit;
import kcor.analysis.kcor.PeriodRatio;
import kcor.analysis.kcor.VariantEstimate;
import kcor.model.Interval;
import kcor.report.json.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.NullNode;
import tools.jackson.databind.node.ObjectNode;

/** What a comparison's estimate rests on, in results.json. A withheld one has null for each. */
final class ReadingJson {
  private final Disclosure disclosure;
  private final Comparison.@Nullable Reported reported;
  private final ObjectNode json = Json.object();

  private ReadingJson(Comparison.@Nullable Reported reported, Disclosure disclosure) {
    this.reported = reported;
    this.disclosure = disclosure;
  }

  static ObjectNode of(Comparison.@Nullable Reported reported, Disclosure disclosure) {
    return new ReadingJson(reported, disclosure).fields();
  }

  private ObjectNode fields() {
    set("calibrated", each -> Json.interval(each.calibrated()));
    set(
        "riskDifference",
        each -> Json.interval(disclosure.hidesRiskDifference(each) ? null : each.riskDifference()));
    set(
        "referenceCheck",
        each ->
            Json.object()
                .set("levelShift", Json.interval(each.referenceCheck().levelShift()))
                .set("verdict", Json.key(each.referenceCheck().verdict())));
    set("periods", each -> Json.array(each.periods(), period -> period(each, period)));
    set("otherFits", each -> Json.array(each.otherFits(), ReadingJson::otherFit));
    set("withoutWaveCorrection", each -> variant(each.withoutWaveCorrection()));
    set("bins", each -> bins(disclosure.hidesSeries() ? List.of() : each.bins()));
    return json;
  }

  private void set(String field, Function<Comparison.Reported, JsonNode> value) {
    json.set(field, reported == null ? NullNode.getInstance() : value.apply(reported));
  }

  private ObjectNode period(Comparison comparison, PeriodRatio period) {
    boolean hidden = disclosure.hidesPeriod(comparison, period);
    boolean causesHidden = disclosure.hidesCauses(comparison, period);
    return Json.object()
        .put("name", period.name())
        .set("normalized", Json.interval(hidden ? null : period.normalized()))
        .set("crude", Json.number(hidden ? null : period.crude()))
        .set("crudeControlOutcome", Json.number(causesHidden ? null : period.crudeControlOutcome()))
        .set("crudeOther", Json.number(causesHidden ? null : period.crudeOther()))
        .set("weeks", Json.array(period.weeks(), VariantJson::weeks));
  }

  private static ObjectNode otherFit(OtherFit other) {
    return Json.object()
        .set("fit", Json.key(other.fit()))
        .set("ratio", Json.number(other.ratio()))
        .set("anchored", Json.number(other.anchored()))
        .set("windowReferenced", Json.number(other.windowReferenced()))
        .set("verdict", Json.key(other.verdict()))
        .set("blocking", Json.array(other.blocking(), Json::key))
        .set("reason", Json.key(other.obstacle()));
  }

  private static JsonNode variant(@Nullable VariantEstimate variant) {
    return variant == null ? NullNode.getInstance() : VariantJson.of(variant);
  }

  /** In columns, like a curve. */
  private static JsonNode bins(List<PeriodRatio> bins) {
    if (bins.isEmpty() || bins.get(0).weeks().isEmpty()) {
      return NullNode.getInstance();
    }
    return Json.object()
        .put("firstWeek", bins.get(0).weeks().get(0).from().toString())
        .set("estimate", column(bins, Interval::estimate))
        .set("lower", column(bins, Interval::lower))
        .set("upper", column(bins, Interval::upper));
  }

  private static JsonNode column(
      List<PeriodRatio> bins, Function<Interval, @Nullable Double> part) {
    return Json.array(
        bins,
        bin -> {
          Interval ratio = bin.normalized();
          return Json.number(ratio == null ? null : part.apply(ratio));
        });
  }
}
