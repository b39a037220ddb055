package kcor.method.kcor.gate;

/** A diagnostic that a comparison must pass to be reported. */
public enum Gate {
  /** Assumption A1: nobody joins a cohort, and few leave it alive. */
  FIXED_COHORT,
  /** A2: outside hazards fall on both cohorts alike. */
  SHARED_ENVIRONMENT,
  /** A5: the window is long, full and calm enough, and the model fits it. */
  QUIET_WINDOW,
  /** A3 and A4: a cohort's normalized hazard is level across the window. */
  LINEARITY,
  /** A4 and A5: the fit does not hang on the window's ends. */
  STABILITY,
  /** A5: the pair's normalized hazards keep their ratio across the window. */
  DRIFT,
  /** The estimate does not hang on the fit's time origin. */
  TIME_AXIS,
  /** The data determine the fit, and the primary estimate. */
  IDENTIFIED,
  /** For the pooled estimate alone: the reported bands carry most of the weight. */
  POOLED_WEIGHT;

  /** Whether the gate only warns, and never withholds. */
  public boolean isAdvisory() {
    return this == SHARED_ENVIRONMENT;
  }
}
