package kcor.report.cox;

import java.util.List;
import kcor.method.cox.ArmSummary;
import kcor.model.CountMask;
import org.jspecify.annotations.Nullable;

/**
 * An arm's counts as they may be shown. Null where one is small, or would give a small one back.
 */
record ArmCounts(
    @Nullable Long subjects,
    @Nullable Long events,
    @Nullable Long censored,
    @Nullable Double effectiveSize) {

  static List<ArmCounts> of(List<ArmSummary> arms, CountMask mask) {
    boolean[] hidden = mask.hidesAmong(arms.stream().map(ArmSummary::subjects).toList());
    return List.of(of(arms.get(0), hidden[0], mask), of(arms.get(1), hidden[1], mask));
  }

  private static ArmCounts of(ArmSummary arm, boolean sizeHidden, CountMask mask) {
    if (sizeHidden) {
      return new ArmCounts(null, null, null, null);
    }
    return mask.hides(arm.events()) || mask.hides(arm.censored())
        ? new ArmCounts(arm.subjects(), null, null, arm.effectiveSize())
        : new ArmCounts(arm.subjects(), arm.events(), arm.censored(), arm.effectiveSize());
  }

  /** Whether the events gate may show its value, which is one of these arms' events. */
  static boolean showEvents(List<ArmCounts> arms) {
    return arms.stream().allMatch(arm -> arm.events != null);
  }
}
