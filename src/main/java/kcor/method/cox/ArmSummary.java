package kcor.method.cox;

/**
 * One arm on its own. Its counts are of subjects, without sampling or propensity weights.
 *
 * @param effectiveSize Kish's {@code (Σ w)² / Σ w²} of those weights
 * @param followUp the last time at which anybody is at risk
 */
public record ArmSummary(
    long subjects, long events, double effectiveSize, double followUp, Median median) {
  public long censored() {
    return subjects - events;
  }
}
