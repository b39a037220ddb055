package kcor.method.frailty;

import kcor.model.GateRule;
import kcor.model.Interval;
import kcor.model.Uncertainty;
import kcor.model.Verdict;
import org.jspecify.annotations.Nullable;

/** The adjustment under one family. */
public sealed interface FamilyResult {
  Family family();

  /**
   * The figures have a solution.
   *
   * @param nu null when there is no frailty
   * @param twinRecurrence the one given, or the one that the variance implies; null if it overflows
   * @param plugIn the marginal ratio's limits put through the equations; without limits when it has
   *     none, or when one of them has no solution
   * @param simulated without limits when the marginal ratio has none, when too many draws failed,
   *     or when those left do not surround the estimate
   * @param upperRoot compound Poisson's other solution
   */
  record Adjusted(
      Family family,
      @Nullable Double nu,
      double variance,
      double baseline,
      @Nullable Double twinRecurrence,
      Interval plugIn,
      Interval simulated,
      int draws,
      int failedDraws,
      @Nullable Double upperRoot)
      implements FamilyResult {

    /** Leaving out more of the draws than this begins to move the interval's limits. */
    public static final double FAILED_SHARE_WARN = 0.01;

    public double estimate() {
      return plugIn.estimate();
    }

    /** A failure here withholds the simulated interval alone. */
    public Verdict drawsVerdict() {
      return new GateRule(GateRule.Side.ABOVE, FAILED_SHARE_WARN, Uncertainty.MAX_FAILED_SHARE)
          .judge(draws == 0 ? null : (double) failedDraws / draws);
    }
  }

  /**
   * They have none.
   *
   * @param bound the limit that a figure passed, where there is one
   */
  record Unsolved(Family family, NoSolution reason, @Nullable Double bound)
      implements FamilyResult {}
}
