package kcor.report.cox;

import java.util.List;
import kcor.method.cox.ArmSummary;
import kcor.method.cox.Balance;
import kcor.method.cox.GateCheck;
import kcor.method.cox.GateCheck.Gate;
import kcor.method.cox.Median;
import kcor.method.cox.Propensity;
import kcor.method.cox.SurvivalStudy;
import kcor.model.CountMask;
import org.jspecify.annotations.Nullable;

/**
 * What a minimum cell count leaves of a study of subjects, so that every output hides the same.
 * Whatever it hides is null.
 */
record Disclosure(SurvivalStudy study, CountMask mask) {
  /**
   * An arm as it may be shown.
   *
   * @param followUp hidden by any mask, being one subject's own time
   */
  record Arm(
      @Nullable Long subjects,
      @Nullable Long events,
      @Nullable Long censored,
      @Nullable Double effectiveSize,
      @Nullable Double followUp,
      @Nullable Median median) {}

  /** A curve gives back the counts at each of its steps. */
  boolean showsCurves() {
    return !mask.isActive();
  }

  Arm arm(int index) {
    ArmSummary arm = study.arms().get(index);
    if (mask.hidesAmong(study.arms().stream().map(ArmSummary::subjects).toList())[index]) {
      return new Arm(null, null, null, null, null, null);
    }
    boolean few = mask.hides(arm.events()) || mask.hides(arm.censored());
    return new Arm(
        arm.subjects(),
        few ? null : arm.events(),
        few ? null : arm.censored(),
        arm.effectiveSize(),
        mask.isActive() ? null : arm.followUp(),
        mask.hides(arm.events()) ? null : arm.median());
  }

  /** Those whose standardized differences would give back a small count of some level. */
  List<String> hiddenCovariates() {
    return allBalance().stream()
        .filter(each -> mask.hides(each.rarest()))
        .map(Balance::covariate)
        .distinct()
        .toList();
  }

  /** Of the other covariates. */
  List<Balance> balance() {
    List<String> hidden = hiddenCovariates();
    return allBalance().stream().filter(each -> !hidden.contains(each.covariate())).toList();
  }

  private List<Balance> allBalance() {
    return study.propensity() instanceof Propensity.Fitted fitted ? fitted.balance() : List.of();
  }

  /** Every verdict stays. */
  List<GateCheck> gates() {
    return study.comparison().gates().stream().map(this::masked).toList();
  }

  private GateCheck masked(GateCheck check) {
    return switch (check.gate()) {
      case ARM_EVENTS ->
          arm(0).events() == null || arm(1).events() == null ? withoutValue(check) : check;
      case BALANCE -> hiddenCovariates().isEmpty() ? check : withoutValue(check);
      case FOLLOW_UP ->
          mask.isActive()
              ? new GateCheck(check.gate(), check.verdict(), check.value(), null, null)
              : check;
      default -> check;
    };
  }

  /** Beside KCOR any mask hides the events, whose differences from KCOR's counts may be small. */
  static List<GateCheck> ofCohorts(List<GateCheck> checks, CountMask mask) {
    return checks.stream()
        .map(each -> mask.isActive() && each.gate() == Gate.ARM_EVENTS ? withoutValue(each) : each)
        .toList();
  }

  private static GateCheck withoutValue(GateCheck check) {
    return new GateCheck(check.gate(), check.verdict(), null, check.warnAt(), check.failAt());
  }
}
