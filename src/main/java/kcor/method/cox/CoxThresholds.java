package kcor.method.cox;

/**
 * Where the gates of a weighted Cox analysis fail or warn.
 *
 * @param enforce false shows estimates whose gates failed, where they can be computed at all
 * @param minArmEventsFail fewer events than this in an arm fail
 * @param minArmEventsWarn fewer events than this in an arm warn
 * @param balanceWarn the largest standardized difference after weighting that passes
 * @param caseWeightWarn the largest sampling or propensity weight that passes
 * @param proportionalHazardsWarn the test of proportional hazards warns at a smaller p
 */
public record CoxThresholds(
    boolean enforce,
    int minArmEventsFail,
    int minArmEventsWarn,
    double balanceWarn,
    double caseWeightWarn,
    double proportionalHazardsWarn) {
  /** Whether so few events in an arm withhold a comparison. */
  boolean withholds(double events) {
    return enforce && events < minArmEventsFail;
  }
}
