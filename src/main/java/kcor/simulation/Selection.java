package kcor.simulation;

import java.util.Arrays;
import java.util.List;
import kcor.simulation.FrailtyMixture.Slice;

/** How the two cohorts of a scenario come to differ in frailty. */
enum Selection {
  GAMMA,
  MIXTURE,
  TAILS;

  /** Whether the parameter has any meaning under this kind of selection. */
  boolean uses(Parameter parameter) {
    return Arrays.stream(values())
        .noneMatch(other -> other != this && other.parameters().contains(parameter));
  }

  private List<Parameter> parameters() {
    return switch (this) {
      case GAMMA -> List.of(Parameter.THETA_NUMERATOR, Parameter.THETA_DENOMINATOR);
      case MIXTURE ->
          List.of(
              Parameter.MIXTURE_VALUES, Parameter.MIXTURE_NUMERATOR, Parameter.MIXTURE_DENOMINATOR);
      case TAILS ->
          List.of(Parameter.LOG_NORMAL_VARIANCE, Parameter.TAIL_SHARE, Parameter.MIDDLE_SHARE);
    };
  }

  Frailty numerator(Parameters parameters) {
    double tail = parameters.number(Parameter.TAIL_SHARE);
    return switch (this) {
      case GAMMA -> new Frailty.Gamma(parameters.number(Parameter.THETA_NUMERATOR));
      case MIXTURE -> mixture(parameters, Parameter.MIXTURE_NUMERATOR);
      case TAILS -> logNormal(parameters, new Slice(0, tail), new Slice(1 - tail, 1));
    };
  }

  Frailty denominator(Parameters parameters) {
    double middle = parameters.number(Parameter.MIDDLE_SHARE);
    return switch (this) {
      case GAMMA -> new Frailty.Gamma(parameters.number(Parameter.THETA_DENOMINATOR));
      case MIXTURE -> mixture(parameters, Parameter.MIXTURE_DENOMINATOR);
      case TAILS -> logNormal(parameters, new Slice((1 - middle) / 2, (1 + middle) / 2));
    };
  }

  /**
   * The supplement's values multiply a weekly probability of death, so they become hazards here.
   */
  private static Frailty mixture(Parameters parameters, Parameter weights) {
    double k = parameters.number(Parameter.K);
    return new FrailtyMixture(
        parameters.list(Parameter.MIXTURE_VALUES).stream()
            .map(value -> -Math.log1p(-k * value) / k)
            .toList(),
        parameters.list(weights));
  }

  private static Frailty logNormal(Parameters parameters, Slice... slices) {
    return FrailtyMixture.logNormalSlices(parameters.number(Parameter.LOG_NORMAL_VARIANCE), slices);
  }
}
