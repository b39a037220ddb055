package kcor.report.kcor;

import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import kcor.method.kcor.FitFeature;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.GateThresholds;
import kcor.method.kcor.gate.Measure;
import kcor.report.document.Numbers;
import kcor.report.document.Words;

/** The gates' thresholds in words, with a mark on each that the protocol changed. */
final class Thresholds {
  static final String CHANGED = "†";

  private static final GateThresholds USUAL = GateThresholds.builder().build();

  /** When a check warns and when it fails; empty where it never does. */
  private record Rule(String warns, String fails) {
    static Rule warning(String when) {
      return new Rule(when, "");
    }

    static Rule failing(String when) {
      return new Rule("", when);
    }

    /** With a further condition on both. */
    Rule and(String condition) {
      return new Rule(
          warns.isEmpty() ? "" : warns + condition, fails.isEmpty() ? "" : fails + condition);
    }
  }

  private final GateThresholds limits;
  private final FitMethod fit;

  Thresholds(Study study) {
    limits = study.settings().gates();
    fit = study.settings().fit();
  }

  boolean anyChanged() {
    return Stream.of(Measure.values())
            .anyMatch(each -> (warns(each) + fails(each)).contains(CHANGED))
        || windowShift().contains(CHANGED);
  }

  /** How far the stability gate moves each end of the window. */
  String windowShift() {
    return Words.plural(limits.stabilityShiftWeeks(), "week")
        + mark(GateThresholds::stabilityShiftWeeks);
  }

  /** When a check warns; empty if it never does. */
  String warns(Measure measure) {
    return rule(measure).warns();
  }

  /** When a check fails; empty if it never does. */
  String fails(Measure measure) {
    return rule(measure).fails();
  }

  private Rule rule(Measure measure) {
    String any = MeasureWording.of(measure).limit(0);
    return switch (measure) {
      case PEOPLE_JOINED -> Rule.failing(any);
      case LOSS_SHARE -> new Rule(any, limit(measure, GateThresholds::maxLossShare));
      case RATE_RATIO_SHIFT ->
          Rule.warning(limit(measure, GateThresholds::environmentFactor))
              .and(z(GateThresholds::environmentZ));
      case WINDOW_WEEKS -> Rule.failing(limit(measure, GateThresholds::minWindowWeeks));
      case WINDOW_DEATHS -> Rule.failing(limit(measure, GateThresholds::minWindowDeaths));
      case SHOCK ->
          shock(limit(measure, GateThresholds::shockFactor)).and(z(GateThresholds::shockZ));
      case RMSE ->
          new Rule(
              limit(measure, GateThresholds::rmseWarn), limit(measure, GateThresholds::rmseFail));
      case RMSE_SHARE_OF_RISE -> Rule.failing(limit(measure, GateThresholds::rmseRiseFail));
      case COHORT_TREND, HAZARD_RISE ->
          new Rule(
                  limit(measure, GateThresholds::linearityWarn),
                  limit(measure, GateThresholds::linearityFail))
              .and(z(GateThresholds::trendZ));
      case K_SHIFT -> Rule.failing(limit(measure, GateThresholds::stabilityK));
      case BASELINE_SHIFT ->
          Rule.failing(limit(measure, GateThresholds::stabilityBaseline))
              .and(" and θ\u00a0shift\u00a0" + limit(measure, GateThresholds::stabilityTheta));
      case THETA -> Rule.warning(limit(measure, GateThresholds::thetaWarn));
      case PAIR_TREND ->
          Rule.failing(limit(measure, GateThresholds::driftFail)).and(z(GateThresholds::trendZ));
      case PAIR_STEP ->
          Rule.failing(limit(measure, GateThresholds::stepFail)).and(z(GateThresholds::stepZ));
      case ORIGIN_SHIFT ->
          new Rule(
              limit(measure, GateThresholds::timeAxisWarn),
              limit(measure, GateThresholds::timeAxisFail));
      case FIT_STATUS -> Rule.warning(any);
      case PRIMARY_ESTIMATE -> Rule.failing("it does not");
      case REPORTED_WEIGHT -> Rule.failing(limit(measure, GateThresholds::minPooledWeight));
    };
  }

  private Rule shock(String when) {
    return fit.has(FitFeature.CUMULATIVE_CURVE) ? Rule.failing(when) : Rule.warning(when);
  }

  private String limit(Measure measure, ToDoubleFunction<GateThresholds> threshold) {
    return MeasureWording.of(measure).limit(threshold.applyAsDouble(limits)) + mark(threshold);
  }

  private String z(ToDoubleFunction<GateThresholds> threshold) {
    return " and |z|\u00a0>\u00a0"
        + Numbers.plain(threshold.applyAsDouble(limits))
        + mark(threshold);
  }

  /** A protocol may spell a default out, which changes nothing. */
  private String mark(ToDoubleFunction<GateThresholds> threshold) {
    return threshold.applyAsDouble(limits) == threshold.applyAsDouble(USUAL) ? "" : CHANGED;
  }
}
