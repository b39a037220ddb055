package kcor.analysis.kcor;

import java.util.ArrayList;
import java.util.List;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.gate.Gates;
import kcor.method.kcor.gate.Step;
import kcor.method.kcor.gate.Trend;
import kcor.model.Interval;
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
   * @param obstacle why an estimate could not be computed; null if the plain, the anchored and the
   *     primary one all could
   * @param weights for a pooled estimate, every band's; otherwise none
   * @param step the pair's clearest step, under a fit that looks for one
   */
  record Diagnostics(
      Gates gates,
      @Nullable Trend drift,
      @Nullable Obstacle obstacle,
      List<Weight> weights,
      @Nullable Step step) {
    /** Without a step. */
    public Diagnostics(
        Gates gates, @Nullable Trend drift, @Nullable Obstacle obstacle, List<Weight> weights) {
      this(gates, drift, obstacle, weights, null);
    }
  }

  /**
   * A band's part in a pooled estimate.
   *
   * @param share its share of the weight of all bands, pooled or not
   * @param pooled whether it is among the bands averaged
   */
  record Weight(Band band, double share, boolean pooled) {}

  /**
   * A comparison whose estimates may be shown: it passed its gates, or the protocol does not
   * enforce them. One that passed has its primary estimand.
   *
   * @param anchored null where it does not exist; the diagnostics' obstacle says why
   * @param sensitivity every variant that applies, in the protocol's order
   * @param windowReferenced null where a cohort has no death in the quiet window, or ends in it
   * @param calibrated the anchored ratio, widened by the enrollment's {@link Calibration}
   * @param riskDifference in deaths per 1,000 people through the horizon, as observed; null for a
   *     pooled estimate, whose weights are made for ratios
   * @param periods the anchor weeks, any weeks between, the window, and the protocol's own periods
   * @param bins each four weeks from the skip onwards
   * @param withoutWaveCorrection null unless the protocol corrects a wave
   */
  record Reported(
      IsoWeek enrollment,
      Band band,
      GroupPair pair,
      Diagnostics diagnostics,
      Estimate ratio,
      @Nullable Estimate anchored,
      List<VariantEstimate> sensitivity,
      @Nullable Estimate windowReferenced,
      @Nullable Interval calibrated,
      @Nullable Interval riskDifference,
      ReferenceCheck referenceCheck,
      List<PeriodRatio> periods,
      List<PeriodRatio> bins,
      List<OtherFit> otherFits,
      @Nullable VariantEstimate withoutWaveCorrection)
      implements Comparison {

    /** With the plain and the anchored ratio alone. */
    public Reported(
        IsoWeek enrollment,
        Band band,
        GroupPair pair,
        Diagnostics diagnostics,
        Estimate ratio,
        @Nullable Estimate anchored,
        List<VariantEstimate> sensitivity) {
      this(
          enrollment,
          band,
          pair,
          diagnostics,
          ratio,
          anchored,
          sensitivity,
          null,
          null,
          null,
          new ReferenceCheck(null),
          List.of(),
          List.of(),
          List.of(),
          null);
    }

    public @Nullable Estimate estimate(Estimand estimand) {
      return switch (estimand) {
        case RATIO -> ratio;
        case ANCHORED -> anchored;
        case WINDOW_REFERENCED -> windowReferenced;
      };
    }

    /** The first of the {@link #periods} of this kind. */
    public @Nullable PeriodRatio period(PeriodRatio.Kind kind) {
      return periods.stream().filter(each -> each.kind() == kind).findFirst().orElse(null);
    }

    /** The other fits that pass their own gates, and yet lie outside this estimand's interval. */
    public List<OtherFit> dissentingFits(Estimand estimand) {
      Estimate own = estimate(estimand);
      List<OtherFit> dissenting = new ArrayList<>();
      for (OtherFit other : otherFits) {
        Double value = other.estimate(estimand);
        if (own != null && value != null && other.passesGates() && own.interval().excludes(value)) {
          dissenting.add(other);
        }
      }
      return List.copyOf(dissenting);
    }
  }

  /** A comparison that a gate stopped, or that could not be computed. */
  record Withheld(IsoWeek enrollment, Band band, GroupPair pair, Diagnostics diagnostics)
      implements Comparison {}
}
