package kcor.method.cox;

import kcor.model.GateRule;
import kcor.model.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A diagnostic as data.
 *
 * @param value what was observed; null where it could not be computed
 * @param warnAt the threshold past which the gate warns, if it can warn
 * @param failAt the threshold past which the gate fails, if it has one
 */
public record GateCheck(
    Gate gate,
    Verdict verdict,
    @Nullable Double value,
    @Nullable Double warnAt,
    @Nullable Double failAt) {

  /** The gates, in the order of the report. */
  public enum Gate {
    /** The events in the arm with fewer. Failing withholds every comparison. */
    ARM_EVENTS,
    /** The steps that the logistic model took. Failing withholds every comparison. */
    PROPENSITY_MODEL,
    /** The largest standardized difference after weighting. */
    BALANCE,
    /** The largest sampling or propensity weight. */
    CASE_WEIGHTS,
    /** The latest cutoff or horizon. Failing withholds only the estimates that reach too far. */
    FOLLOW_UP,
    /** The two-sided p-value of the test of proportional hazards. */
    PROPORTIONAL_HAZARDS,
    /** With strata, how many have one arm only. */
    STRATA,
    /** With delayed entry, the fewest at risk in an arm while it is still filling. */
    RISK_SETS,
    /**
     * The largest share that Breslow's tie factor takes off a variance. Listed only if it warns.
     */
    TIES
  }

  /** A null value could not be computed. */
  static GateCheck of(Gate gate, GateRule rule, @Nullable Double value) {
    return new GateCheck(gate, rule.judge(value), value, rule.warnAt(), rule.failAt());
  }

  static GateCheck armEvents(double events, CoxThresholds thresholds) {
    double failAt = thresholds.minArmEventsFail();
    double warnAt = thresholds.minArmEventsWarn();
    return of(Gate.ARM_EVENTS, new GateRule(GateRule.Side.BELOW, warnAt, failAt), events);
  }

  static GateCheck followUp(double latest, RiskSets sets) {
    Verdict verdict = sets.followsBoth(latest) ? Verdict.PASS : Verdict.FAIL;
    double shared = Math.min(sets.followUp(0), sets.followUp(1));
    return new GateCheck(Gate.FOLLOW_UP, verdict, latest, null, shared);
  }
}
