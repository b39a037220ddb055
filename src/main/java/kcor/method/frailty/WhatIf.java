package kcor.method.frailty;

import java.util.OptionalDouble;

/** Point values under other figures than the user's, for charts and the grid. */
public final class WhatIf {
  private WhatIf() {}

  /** The adjusted ratio at this twin ratio and survival; empty where there is no solution. */
  public static OptionalDouble adjustedRatio(
      Family family, double marginalRatio, double twinRatio, double survival) {
    return Solver.fromTwins(
                family, -StrictMath.log(survival), StrictMath.log(twinRatio), marginalRatio)
            instanceof Solution.Found found
        ? OptionalDouble.of(found.ratio())
        : OptionalDouble.empty();
  }

  /**
   * The marginal ratio that an adjusted one would show when this share of the unexposed survives;
   * empty where the family cannot be depleted so far.
   */
  public static OptionalDouble marginalRatio(FamilyResult.Adjusted adjusted, double survival) {
    Double nu = adjusted.nu();
    Frailty frailty = nu == null ? Frailty.NONE : adjusted.family().withNu(nu);
    double ratio =
        StrictMath.exp(
            frailty.logMarginalRatio(
                StrictMath.log(adjusted.estimate()), frailty.baseline(-StrictMath.log(survival))));
    return Double.isFinite(ratio) && ratio > 0 ? OptionalDouble.of(ratio) : OptionalDouble.empty();
  }
}
