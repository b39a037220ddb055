package kcor.analysis.kcor;

import java.util.List;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.gate.Gates;
import kcor.method.kcor.gate.Trend;
import kcor.model.IsoWeek;
import org.jspecify.annotations.Nullable;

/** Two groups compared within one enrollment and band. Only {@link Reported} holds a ratio. */
public sealed interface Comparison {
  IsoWeek enrollment();

  Band band();

  GroupPair pair();

  Diagnostics diagnostics();

  default Gates gates() {
    return diagnostics().gates();
  }

  /** What the gates said, whether or not the protocol enforces them. */
  default boolean passesGates() {
    return gates().pass();
  }

  /**
   * What is known of a comparison, reported or not.
   *
   * @param drift the pair's trend; null for a pooled estimate, and where it could not be estimated
   * @param obstacle why an estimate could not be computed; null if both could
   * @param weights for a pooled estimate, every band's; otherwise none
   */
  record Diagnostics(
      Gates gates, @Nullable Trend drift, @Nullable Obstacle obstacle, List<Weight> weights) {}

  /**
   * A band's part in a pooled estimate.
   *
   * @param share its share of the weight of all bands, pooled or not
   * @param pooled whether it is among the bands averaged
   */
  record Weight(Band band, double share, boolean pooled) {}

  /**
   * A comparison whose estimates may be shown: it passed its gates, or the protocol does not
   * enforce them.
   *
   * @param anchored null only where the gates did not pass; the diagnostics' obstacle says why
   * @param sensitivity every variant that applies, in the protocol's order
   */
  record Reported(
      IsoWeek enrollment,
      Band band,
      GroupPair pair,
      Diagnostics diagnostics,
      Estimate ratio,
      @Nullable Estimate anchored,
      List<VariantEstimate> sensitivity)
      implements Comparison {
    public @Nullable Estimate estimate(Estimand estimand) {
      return estimand == Estimand.RATIO ? ratio : anchored;
    }
  }

  /** A comparison that a gate stopped, or that could not be computed. */
  record Withheld(IsoWeek enrollment, Band band, GroupPair pair, Diagnostics diagnostics)
      implements Comparison {}
}
