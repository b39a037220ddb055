package kcor.report.validation;

import kcor.analysis.validation.ScenarioResult;
import kcor.method.kcor.FitFeature;
import kcor.simulation.Parameter;
import kcor.simulation.Parameters;
import kcor.simulation.Scenario;

/** Why a scenario can mislead KCOR, known from how the scenario is made. */
enum Cause {
  EFFECT(
      "An effect leaks into the fit",
      "The fit reads frailty from the bend of the cumulative hazard. An effect before or inside"
          + " the quiet window bends it too, so θ takes up part of the effect, and the curve"
          + " carries that error on after the effect has ended."),
  PASSING_DIFFERENCE(
      "The groups differ for a while",
      "A fading healthy-vaccinee advantage, or a wave that hits one group harder, leaks into θ as"
          + " an effect does."),
  AGEING(
      "The baseline hazard rises",
      "Ageing bends the cumulative hazard the other way than depletion does. θ comes out too low"
          + " and cannot go below 0, so the two groups are corrected unequally."),
  TIME_ORIGIN(
      "The quiet window is early",
      "By default the model’s clock starts at enrollment, though the hazard is summed only from"
          + " the end of the skip. That pulls θ down, and most for an early window."),
  UNQUIET_WINDOW(
      "The quiet window is not quiet",
      "An effect or an advantage that changes within the window looks like depletion, and θ takes it up."),
  ANCHOR_LEVEL(
      "The anchor weeks are unlike the window",
      "This fit takes k from the anchor weeks alone. Whatever sets them apart from the window, such as a season or a lasting change, goes into θ."),
  FRAILTY_SHAPE(
      "Frailty is not gamma",
      "The correction is then approximate, and large cohorts have intervals narrower than its"
          + " error."),
  OTHER(
      "Other scenarios",
      "A wave, the seasons, a wrongly assumed rate of ageing, few deaths or too few replicates can make the intervals miss.");

  private final String title;
  private final String explanation;

  Cause(String title, String explanation) {
    this.title = title;
    this.explanation = explanation;
  }

  static Cause of(ScenarioResult result) {
    Scenario scenario = result.scenario();
    if (result.fit().has(FitFeature.CUMULATIVE_CURVE)) {
      return underCumulativeFit(scenario);
    }
    if (scenario.differsInWindow()) {
      return UNQUIET_WINDOW;
    }
    double shift =
        result.anchored().bootstrap().truth() / result.windowReferenced().bootstrap().truth();
    boolean unlike =
        Math.abs(shift - 1) > 0.01 || scenario.parameters().number(Parameter.SEASONALITY) > 0;
    if (unlike && result.fit().has(FitFeature.LEVEL_FROM_ANCHOR)) {
      return ANCHOR_LEVEL;
    }
    return scenario.hasGammaFrailty() ? OTHER : FRAILTY_SHAPE;
  }

  private static Cause underCumulativeFit(Scenario scenario) {
    Parameters parameters = scenario.parameters();
    if (scenario.hasEffect()) {
      return EFFECT;
    } else if (scenario.isConfounded()) {
      return PASSING_DIFFERENCE;
    } else if (parameters.number(Parameter.AGEING) > 0) {
      return AGEING;
    } else if (parameters.whole(Parameter.WINDOW_FROM)
        < Parameters.USUAL.whole(Parameter.WINDOW_FROM)) {
      return TIME_ORIGIN;
    }
    return scenario.hasGammaFrailty() ? OTHER : FRAILTY_SHAPE;
  }

  String title() {
    return title;
  }

  String explanation() {
    return explanation;
  }
}
