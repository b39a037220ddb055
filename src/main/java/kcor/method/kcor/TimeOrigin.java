package kcor.method.kcor;

/** Where the fitted model's clock starts. */
public enum TimeOrigin {
  /** The fit is against {@code t}, as the specification has it. */
  ENROLLMENT,
  /** The fit is against the number of weeks accumulated, {@code t − skipWeeks + 1}. */
  ACCUMULATION;

  public TimeOrigin other() {
    return this == ENROLLMENT ? ACCUMULATION : ENROLLMENT;
  }
}
