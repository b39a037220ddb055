package kcor.method.kcor;

/** How a week's risk of death {@code MR = D/N} becomes a hazard. */
public enum HazardTransform {
  /** {@code −ln((1 − 1.5 MR)/(1 − 0.5 MR))}, for MR under 2/3 (KCOR 6.0 specification, 6.1.1). */
  MIDPOINT,
  /** {@code −ln(1 − MR)}, for MR under 1. */
  EXACT;

  public HazardTransform other() {
    return this == MIDPOINT ? EXACT : MIDPOINT;
  }
}
