package kcor.method.frailty;

import org.jspecify.annotations.Nullable;

/** What one set of point figures implies in one family. */
sealed interface Solution {
  /**
   * A conditional ratio.
   *
   * @param baseline the baseline cumulative hazard {@code H0} at the figures' age
   */
  record Found(Frailty frailty, double baseline, double ratio) implements Solution {}

  /**
   * None.
   *
   * @param bound the limit that the figure passed, where there is one
   */
  record None(NoSolution reason, @Nullable Double bound) implements Solution {
    static None at(NoSolution reason, double bound) {
      return new None(reason, Double.isFinite(bound) ? bound : null);
    }
  }
}
