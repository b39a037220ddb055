package kcor.method.kcor.gate;

import kcor.model.GateRule;

/** What a check measures. */
public enum Measure {
  /** People who joined after enrollment. */
  PEOPLE_JOINED(Gate.FIXED_COHORT, Unit.COUNT),
  /** Losses other than death, as a share of those enrolled. */
  LOSS_SHARE(Gate.FIXED_COHORT, Unit.SHARE),
  /** Four weeks' death rate ratio over that of the 26 weeks around them. Its condition is |z|. */
  RATE_RATIO_SHIFT(Gate.SHARED_ENVIRONMENT, Unit.FACTOR),
  WINDOW_WEEKS(Gate.QUIET_WINDOW, Unit.COUNT),
  WINDOW_DEATHS(Gate.QUIET_WINDOW, Unit.COUNT),
  /** Four weeks' deaths over those that the cohort's trend expects. Its condition is |z|. */
  SHOCK(Gate.QUIET_WINDOW, Unit.FACTOR),
  RMSE(Gate.QUIET_WINDOW, Unit.NUMBER),
  /** The RMSE as a share of the cumulative hazard's rise across the window. */
  RMSE_SHARE_OF_RISE(Gate.QUIET_WINDOW, Unit.SHARE),
  /** The size of the cohort's trend, {@code exp|slope| − 1}. Its condition is |z|. */
  COHORT_TREND(Gate.LINEARITY, Unit.SHARE),
  /** The rise that a negative θ stands for, {@code exp(−θ·ΔH) − 1}. Its condition is |z|. */
  HAZARD_RISE(Gate.LINEARITY, Unit.SHARE),
  /** The largest change in k when an end of the window moves. */
  K_SHIFT(Gate.STABILITY, Unit.SHARE),
  /**
   * The change in the normalized cumulative hazard at the horizon when an end of the window moves.
   * Its condition is the change in θ, as a share.
   */
  BASELINE_SHIFT(Gate.STABILITY, Unit.SHARE),
  THETA(Gate.STABILITY, Unit.NUMBER),
  /** The size of the pair's trend, {@code exp|slope| − 1}. Its condition is |z|. */
  PAIR_TREND(Gate.DRIFT, Unit.SHARE),
  /**
   * The size of the clearest step in the pair's ratio, {@code exp|step| − 1}. Its condition is |z|.
   */
  PAIR_STEP(Gate.DRIFT, Unit.SHARE),
  /** The change in the anchored estimate under the other time origin. */
  ORIGIN_SHIFT(Gate.TIME_AXIS, Unit.SHARE),
  /** 1 where the fit fell back to θ = 0, and otherwise 0. */
  FIT_STATUS(Gate.IDENTIFIED, Unit.NUMBER),
  /** Never has a value: it stands, not evaluated, where the primary estimate does not exist. */
  PRIMARY_ESTIMATE(Gate.IDENTIFIED, Unit.NUMBER),
  /** The share of the pooling weight that bands which pass their gates carry. */
  REPORTED_WEIGHT(Gate.POOLED_WEIGHT, Unit.SHARE);

  /** How to read a value and its limits. */
  public enum Unit {
    COUNT,
    /** 0.1 is 10%. */
    SHARE,
    /** A ratio that is past a limit when above it or below its inverse. */
    FACTOR,
    NUMBER
  }

  private final Gate gate;
  private final Unit unit;

  Measure(Gate gate, Unit unit) {
    this.gate = gate;
    this.unit = unit;
  }

  public Gate gate() {
    return gate;
  }

  public Unit unit() {
    return unit;
  }

  /** Whether the limits are least values, where all others are greatest. */
  public boolean hasMinimum() {
    return this == WINDOW_WEEKS || this == WINDOW_DEATHS || this == REPORTED_WEIGHT;
  }

  GateRule.Side side() {
    if (hasMinimum()) {
      return GateRule.Side.BELOW;
    }
    return unit == Unit.FACTOR ? GateRule.Side.EITHER_WAY : GateRule.Side.ABOVE;
  }
}
