package kcor.method.frailty;

/** Why no frailty distribution, or no conditional ratio, fits the figures. */
public enum NoSolution {
  /** Shared frailty can only make twins more alike. */
  TWIN_RATIO_BELOW_ONE,
  /** A twin ratio of {@code 1/S} or more is a conditional probability of 1 or more. */
  TWIN_RATIO_IMPOSSIBLE,
  TWIN_RATIO_ABOVE_FAMILY,
  TWIN_RATIO_BELOW_FAMILY,
  VARIANCE_BELOW_FAMILY,
  SURVIVAL_BELOW_NON_SUSCEPTIBLE,
  /** Survival is not strictly between 0 and 1, as in a random draw or a Kaplan–Meier estimate. */
  SURVIVAL_OUT_OF_RANGE,
  /** Depletion this strong leaves no conditional ratio that looks so large among survivors. */
  MARGINAL_RATIO_TOO_LARGE,
  /** The ratio would be beyond a million either way. */
  RATIO_TOO_EXTREME
}
