package kcor.report.kcor;

import kcor.method.kcor.gate.Check;
import kcor.method.kcor.gate.Measure;
import kcor.report.document.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What the report calls a check, and how it prints its values.
 *
 * @param condition what the check's second value is; empty if it has none
 */
record MeasureWording(Measure measure, String name, String definition, String condition) {
  private static final String Z = "|z|";

  static MeasureWording of(Measure measure) {
    return switch (measure) {
      case PEOPLE_JOINED -> plain(measure, "Joined", "people who joined after enrollment");
      case LOSS_SHARE -> plain(measure, "Lost", "the share of those enrolled who left alive");
      case RATE_RATIO_SHIFT ->
          new MeasureWording(
              measure,
              "Rate ratio shift",
              "the pair’s death rate ratio in 4 weeks, over that of the 26 weeks around them",
              Z);
      case WINDOW_WEEKS -> plain(measure, "Weeks", "weeks of the window that have data");
      case WINDOW_DEATHS -> plain(measure, "Deaths", "deaths in the window");
      case SHOCK ->
          new MeasureWording(
              measure, "Shock", "deaths in 4 weeks, over those that the cohort’s trend expects", Z);
      case RMSE -> plain(measure, "RMSE", "the root mean square error of the fit");
      case RMSE_SHARE_OF_RISE ->
          plain(measure, "RMSE of rise", "that error as a share of the rise across the window");
      case COHORT_TREND ->
          new MeasureWording(
              measure,
              "Cohort trend",
              "how far the normalized hazard’s trend is higher at one end of the window than at the other",
              Z);
      case HAZARD_RISE ->
          new MeasureWording(
              measure,
              "Excess rise",
              "how much more than the assumed ageing the hazard rises across the window, where θ is negative",
              Z);
      case K_SHIFT ->
          plain(measure, "Shift in k", "the change in k when an end of the window moves");
      case BASELINE_SHIFT ->
          new MeasureWording(
              measure,
              "Shift in H₀",
              "the change, from such a move, in the normalized cumulative hazard at the horizon",
              "θ shift");
      case THETA -> plain(measure, "θ", "the fitted frailty variance");
      case PAIR_TREND ->
          new MeasureWording(
              measure,
              "Pair trend",
              "how far the trend in the ratio of normalized hazards is higher at one end than at the other",
              Z);
      case PAIR_STEP ->
          new MeasureWording(
              measure,
              "Step",
              "the clearest step within the window in the ratio of normalized hazards",
              Z);
      case FIT_STATUS -> plain(measure, "Fell back", "whether the fit gave up and set θ to 0");
      case PRIMARY_ESTIMATE -> plain(measure, "Estimate", "whether the primary estimate exists");
      case ORIGIN_SHIFT ->
          plain(measure, "Origin shift", "the change in the anchored ratio with the other origin");
      case REPORTED_WEIGHT ->
          plain(measure, "Weight passed", "the share of the pooling weight in bands that pass");
    };
  }

  private static MeasureWording plain(Measure measure, String name, String definition) {
    return new MeasureWording(measure, name, definition, "");
  }

  /** Such as "21.5% (|z| 3.9)". */
  String observed(Check check) {
    Check.Condition also = check.condition();
    if (measure == Measure.HAZARD_RISE && also != null && also.value() == 0) {
      return "none";
    }
    if (also == null) {
      return value(check.value());
    }
    String second =
        condition.equals(Z) ? Numbers.fixed(also.value(), 2) : Numbers.percent(also.value(), 1);
    return value(check.value()) + " (" + condition + "\u00a0" + second + ")";
  }

  /** Such as "> 30%". */
  String limit(double limit) {
    if (measure == Measure.FIT_STATUS) {
      return "yes";
    }
    String side = measure.hasMinimum() ? "<\u00a0" : ">\u00a0";
    return switch (measure.unit()) {
      case SHARE -> side + Numbers.percent(limit);
      case FACTOR -> side + Numbers.plain(limit) + "-fold";
      case COUNT, NUMBER -> side + Numbers.plain(limit);
    };
  }

  private String value(@Nullable Double value) {
    if (measure == Measure.FIT_STATUS && value != null) {
      return value > 0 ? "yes" : "no";
    }
    return switch (measure.unit()) {
      case COUNT -> Numbers.fixed(value, 0);
      case SHARE ->
          value != null && value > 0 && value < 0.0005 ? "<\u00a00.1%" : Numbers.percent(value, 1);
      case FACTOR -> Numbers.fixed(value, 2);
      case NUMBER -> Numbers.significant(value, 3);
    };
  }
}
