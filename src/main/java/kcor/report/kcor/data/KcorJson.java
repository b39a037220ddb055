package kcor.report.kcor.data;

import java.util.List;
import java.util.function.Function;
import kcor.analysis.kcor.Calibration;
import kcor.analysis.kcor.Cohort;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Estimate;
import kcor.analysis.kcor.KcorResults;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitStatus;
import kcor.method.kcor.gate.Check;
import kcor.method.kcor.gate.Gates;
import kcor.method.kcor.gate.Step;
import kcor.method.kcor.gate.Trend;
import kcor.model.CountMask;
import kcor.model.Keys;
import kcor.report.json.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.IntNode;
import tools.jackson.databind.node.NullNode;
import tools.jackson.databind.node.ObjectNode;

/** The {@code kcor} node of results.json. What is unknown, withheld or masked is null. */
public final class KcorJson {
  private final KcorResults results;
  private final Disclosure disclosure;

  public KcorJson(KcorResults results, CountMask mask) {
    this.results = results;
    disclosure = Disclosure.of(results, mask);
  }

  public static ObjectNode of(KcorResults results, CountMask mask) {
    return new KcorJson(results, mask).whole();
  }

  private ObjectNode whole() {
    return Json.object()
        .set("estimand", Json.key(results.settings().estimand()))
        .set("fit", Json.key(results.settings().fit()))
        .put("horizon", results.settings().horizon().toString())
        .set("fits", Json.array(results.cohorts(), this::fit))
        .set("comparisons", Json.array(results.comparisons(), this::comparison))
        .set("calibration", Json.array(results.calibration(), KcorJson::calibration));
  }

  private static ObjectNode calibration(Calibration calibration) {
    return Json.object()
        .put("enrollment", calibration.enrollment().toString())
        .set("tau", Json.number(calibration.tau()))
        .put("cohorts", calibration.cohorts())
        .put("degreesOfFreedom", calibration.degreesOfFreedom());
  }

  private ObjectNode fit(Cohort cohort) {
    boolean hidesEnd = disclosure.hidesEnd(cohort);
    Long enrolled = disclosure.hidesEnrolled(cohort) ? null : cohort.counts().enrolled();
    Long deaths = disclosure.hidesDeaths(cohort) ? null : cohort.counts().totalDeaths();
    Double causeShare = disclosure.hidesCauseShare(cohort) ? null : cohort.anchorCauseShare();
    List<Integer> years =
        results.settings().hasBirthYears() ? cohort.birthYearsPresent() : List.of();
    return Json.object()
        .put("enrollment", cohort.enrollment().toString())
        .put("band", cohort.band().label())
        .put("group", cohort.group())
        .put("enrolled", enrolled)
        .put("deaths", deaths)
        .set("risk", Json.interval(disclosure.hidesRisk(cohort) ? null : cohort.risk()))
        .set("anchorCauseShare", Json.number(causeShare))
        .setAll(model(cohort))
        .set("gates", verdicts(cohort.gates()))
        .set("reason", Json.key(cohort.obstacle()))
        .set("birthYears", Json.array(years, IntNode::valueOf))
        .put("seriesWeeks", hidesEnd ? null : Integer.valueOf(cohort.series().weeks()))
        .set("seriesEnd", Json.key(hidesEnd ? null : cohort.series().end()))
        .set("checks", Json.array(cohort.gates().checks(), this::check));
  }

  private ObjectNode model(Cohort cohort) {
    CohortFit fit = disclosure.hidesFit(cohort) ? null : cohort.fit();
    Trend trend = fit == null ? null : cohort.trend();
    FitStatus status = fit == null ? null : fit.status();
    Integer weeks = disclosure.hidesEnd(cohort) ? null : cohort.fittedWeeks().weeks();
    return Json.object()
        .set("k", number(fit, CohortFit::k))
        .set("theta", number(fit, CohortFit::theta))
        .set("thetaSe", number(fit, CohortFit::thetaSe))
        .put("status", status == null ? null : status.key())
        .set("rmse", number(fit, each -> each.hasRmse() ? each.rmse() : null))
        .put("weeks", cohort.fit() == null ? Integer.valueOf(0) : weeks)
        .set("trend", number(trend, Trend::slope))
        .set("trendSe", number(trend, Trend::standardError))
        .set("autocorrelation", number(fit, CohortFit::incrementAutocorrelation));
  }

  /** One of these results' comparisons. Its cohorts' own checks stand with their fits. */
  public ObjectNode comparison(Comparison comparison) {
    Comparison.Diagnostics diagnostics = comparison.diagnostics();
    Comparison.Reported reported = comparison instanceof Comparison.Reported shown ? shown : null;
    Comparison.Reported withDelta = disclosure.hidesDelta(comparison) ? null : reported;
    Trend drift = disclosure.hidesDrift(comparison) ? null : diagnostics.drift();
    Step step = disclosure.hidesDrift(comparison) ? null : diagnostics.step();
    List<Check> ofPair =
        comparison.gates().checks().stream().filter(check -> check.group() == null).toList();
    return Json.object()
        .put("enrollment", comparison.enrollment().toString())
        .put("band", comparison.band().label())
        .put("numerator", comparison.pair().numerator())
        .put("denominator", comparison.pair().denominator())
        .put("reported", comparison.passesGates())
        .set("gates", verdicts(comparison.gates()))
        .setAll(byEstimand(reported, estimate -> Json.interval(estimate.interval())))
        .set("reason", Json.key(diagnostics.obstacle()))
        .set("driftSlope", number(drift, Trend::slope))
        .set("driftSe", number(drift, Trend::standardError))
        .set("stepZ", number(step, Step::z))
        .set("stepSize", number(step, Step::size))
        .put("stepWeek", step == null ? null : step.week().toString())
        .setAll(ReadingJson.of(reported, disclosure))
        .set("checks", Json.array(ofPair, this::check))
        .set("weights", Json.array(diagnostics.weights(), this::weight))
        .set("delta", ifShown(withDelta, estimate -> Json.interval(estimate.delta())))
        .set("raw", ifShown(withDelta, estimate -> Json.number(estimate.raw())))
        .set(
            "failedReplicates", ifShown(reported, each -> IntNode.valueOf(each.failedReplicates())))
        .set("curves", ifShown(disclosure.hidesSeries() ? null : reported, KcorJson::curve))
        .set(
            "sensitivity",
            orNull(reported, each -> Json.array(each.sensitivity(), VariantJson::of)));
  }

  private static JsonNode ifShown(
      Comparison.@Nullable Reported reported, Function<Estimate, JsonNode> toJson) {
    return orNull(reported, each -> byEstimand(each, toJson));
  }

  private static ObjectNode byEstimand(
      Comparison.@Nullable Reported reported, Function<Estimate, JsonNode> toJson) {
    ObjectNode json = Json.object();
    for (Estimand estimand : Estimand.values()) {
      Estimate estimate = reported == null ? null : reported.estimate(estimand);
      json.set(Keys.of(estimand), orNull(estimate, toJson));
    }
    return json;
  }

  /** In columns, whose weeks follow one another from the first. */
  private static JsonNode curve(Estimate estimate) {
    List<Estimate.Point> points = estimate.curve();
    if (points.isEmpty()) {
      return NullNode.getInstance();
    }
    return Json.object()
        .put("firstWeek", points.get(0).week().toString())
        .set("estimate", Json.array(points, point -> Json.number(point.interval().estimate())))
        .set("lower", Json.array(points, point -> Json.number(point.interval().lower())))
        .set("upper", Json.array(points, point -> Json.number(point.interval().upper())));
  }

  private static ObjectNode verdicts(Gates gates) {
    ObjectNode json = Json.object();
    gates.verdicts().forEach((gate, verdict) -> json.set(Keys.of(gate), Json.key(verdict)));
    return json;
  }

  private ObjectNode check(Check check) {
    boolean hidden = disclosure.hides(check);
    return Json.object()
        .set("gate", Json.key(check.gate()))
        .set("measure", Json.key(check.measure()))
        .set("value", Json.number(hidden ? null : check.value()))
        .set("warnLimit", Json.number(check.warnLimit()))
        .set("failLimit", Json.number(check.failLimit()))
        .set("condition", orNull(hidden ? null : check.condition(), KcorJson::condition))
        .set("verdict", Json.key(check.verdict()))
        .set("weeks", Json.array(check.weeks(), VariantJson::weeks));
  }

  private static ObjectNode condition(Check.Condition condition) {
    return Json.object().put("value", condition.value()).put("limit", condition.limit());
  }

  private ObjectNode weight(Comparison.Weight weight) {
    return Json.object()
        .put("band", weight.band().label())
        .set("share", Json.number(disclosure.hidesWeights() ? null : weight.share()))
        .put("pooled", weight.pooled());
  }

  private static <T> JsonNode number(@Nullable T source, Function<T, @Nullable Double> value) {
    return Json.number(source == null ? null : value.apply(source));
  }

  private static <T> JsonNode orNull(@Nullable T source, Function<T, JsonNode> toJson) {
    return source == null ? NullNode.getInstance() : toJson.apply(source);
  }
}
