package kcor.report.kcor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kcor.method.kcor.GateThresholds;
import kcor.method.kcor.gate.Measure;
import kcor.protocol.Protocol;
import kcor.protocol.ProtocolSchema;
import kcor.protocol.Setting;
import kcor.report.document.Numbers;
import kcor.report.document.Words;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The gates' thresholds in words, with a mark on each that the protocol changed. */
final class Thresholds {
  static final String CHANGED = "†";

  private final Protocol protocol;
  private final GateThresholds limits;
  private final List<String> changed = new ArrayList<>();

  Thresholds(Study study) {
    protocol = study.protocol();
    limits = study.settings().gates();
    if (!protocol.isDefault("gates")) {
      findChanges();
    }
  }

  /** A protocol may spell a default out, which changes nothing. */
  private void findChanges() {
    JsonNode rules =
        JsonMapper.shared().readTree(ProtocolSchema.text()).at("/properties/gates/properties");
    for (Setting setting : protocol.settings()) {
      String key = setting.key().replaceFirst("^gates\\.", "");
      JsonNode usual = rules.path(key).path("default");
      if (usual.isNumber() && usual.asDouble() != Double.parseDouble(setting.value())) {
        changed.add(key);
      }
    }
  }

  boolean anyChanged() {
    return Stream.of(Measure.values())
            .anyMatch(each -> (warns(each) + fails(each)).contains(CHANGED))
        || windowShift().contains(CHANGED);
  }

  /** How far the stability gate moves each end of the window. */
  String windowShift() {
    return Words.plural(limits.stabilityShiftWeeks(), "week") + mark("stabilityShiftWeeks");
  }

  /** When a check warns; empty if it never does. */
  String warns(Measure measure) {
    return switch (measure) {
      case LOSS_SHARE -> MeasureWording.of(measure).limit(0);
      case RATE_RATIO_SHIFT ->
          limit(measure, limits.environmentFactor(), "environmentFactor")
              + z(limits.environmentZ(), "environmentZ");
      case RMSE -> limit(measure, limits.rmseWarn(), "rmseWarn");
      case COHORT_TREND -> limit(measure, limits.linearityWarn(), "linearityWarn") + trendZ();
      case THETA -> limit(measure, limits.thetaWarn(), "thetaWarn");
      case ORIGIN_SHIFT -> limit(measure, limits.timeAxisWarn(), "timeAxisWarn");
      default -> "";
    };
  }

  /** When a check fails; empty if it never does. */
  String fails(Measure measure) {
    return switch (measure) {
      case PEOPLE_JOINED -> MeasureWording.of(measure).limit(0);
      case LOSS_SHARE -> limit(measure, limits.maxLossShare(), "maxLossShare");
      case WINDOW_WEEKS -> limit(measure, limits.minWindowWeeks(), "minWindowWeeks");
      case WINDOW_DEATHS -> limit(measure, limits.minWindowDeaths(), "minWindowDeaths");
      case SHOCK ->
          limit(measure, limits.shockFactor(), "shockFactor") + z(limits.shockZ(), "shockZ");
      case RMSE -> limit(measure, limits.rmseFail(), "rmseFail");
      case RMSE_SHARE_OF_RISE -> limit(measure, limits.rmseRiseFail(), "rmseRiseFail");
      case COHORT_TREND -> limit(measure, limits.linearityFail(), "linearityFail") + trendZ();
      case K_SHIFT -> limit(measure, limits.stabilityK(), "stabilityK");
      case BASELINE_SHIFT ->
          limit(measure, limits.stabilityBaseline(), "stabilityBaseline")
              + " and θ\u00a0shift\u00a0"
              + limit(measure, limits.stabilityTheta(), "stabilityTheta");
      case PAIR_TREND -> limit(measure, limits.driftFail(), "driftFail") + trendZ();
      case ORIGIN_SHIFT -> limit(measure, limits.timeAxisFail(), "timeAxisFail");
      case REPORTED_WEIGHT -> limit(measure, limits.minPooledWeight(), "minPooledWeight");
      case RATE_RATIO_SHIFT, THETA -> "";
    };
  }

  private String limit(Measure measure, double limit, String key) {
    return MeasureWording.of(measure).limit(limit) + mark(key);
  }

  private String trendZ() {
    return z(limits.trendZ(), "trendZ");
  }

  private String z(double limit, String key) {
    return " and |z|\u00a0>\u00a0" + Numbers.plain(limit) + mark(key);
  }

  private String mark(String key) {
    return changed.contains(key) ? CHANGED : "";
  }
}
