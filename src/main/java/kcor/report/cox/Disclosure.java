package kcor.report.cox;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import kcor.analysis.cox.CoxResults;
import kcor.analysis.cox.CoxResults.Pair;
import kcor.method.cox.ArmComparison;
import kcor.method.cox.ArmSummary;
import kcor.method.cox.Balance;
import kcor.method.cox.GateCheck;
import kcor.method.cox.GateCheck.Gate;
import kcor.method.cox.LateEntry;
import kcor.method.cox.Median;
import kcor.method.cox.Outcome;
import kcor.method.cox.Outcome.Reason;
import kcor.method.cox.Propensity;
import kcor.method.cox.Stratification;
import kcor.method.cox.SurvivalStudy;
import kcor.model.CountMask;
import kcor.model.Interval;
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

  /** A stratum as it may be shown. Its lists are by arm, from the reference. */
  record Stratum(
      String name,
      @Nullable List<Long> subjects,
      @Nullable List<Long> events,
      Outcome<Interval> hazardRatio) {}

  /**
   * The variance of a log ratio is about {@code 1/d0 + 1/d1}, and for rare events the ratio itself
   * is about that of {@code d/n}. So a small count of events takes every estimate with it.
   */
  ArmComparison comparison() {
    return mask.hides(study.smallestEventCount())
        ? study.comparison().masked()
        : study.comparison();
  }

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

  /** It is made of single subjects' times. */
  @Nullable LateEntry lateEntry(int arm) {
    return mask.isActive() ? null : study.curves().lateEntry(arm);
  }

  /**
   * Strata add up to the arms, and their information to the whole. So a stratum with a small count
   * is hidden whole, and the smallest of the others with it until together they have none.
   */
  List<Stratum> strata() {
    Stratification strata = study.strata();
    List<Stratification.Stratum> all = strata == null ? List.of() : strata.listed();
    Set<Stratification.Stratum> hidden = new HashSet<>();
    all.stream().filter(each -> hasSmallCount(Set.of(each))).forEach(hidden::add);
    Iterator<Stratification.Stratum> bySize =
        all.stream().sorted(Comparator.comparingLong(Stratification.Stratum::size)).iterator();
    while (hasSmallCount(hidden) && bySize.hasNext()) {
      hidden.add(bySize.next());
    }
    return all.stream()
        .map(
            each ->
                hidden.contains(each)
                    ? masked(each)
                    : new Stratum(each.name(), each.subjects(), each.events(), each.hazardRatio()))
        .toList();
  }

  private static Stratum masked(Stratification.Stratum stratum) {
    boolean oneArm = stratum.subjects().contains(0L);
    return new Stratum(
        stratum.name(),
        null,
        null,
        new Outcome.Withheld<>(oneArm ? Reason.ONE_ARM : Reason.MASKED));
  }

  private boolean hasSmallCount(Set<Stratification.Stratum> together) {
    return IntStream.of(0, 1)
        .anyMatch(
            arm -> {
              long subjects = together.stream().mapToLong(each -> each.subjects().get(arm)).sum();
              long events = together.stream().mapToLong(each -> each.events().get(arm)).sum();
              return mask.hides(events) || mask.hides(subjects - events);
            });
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
          arm(0).events() == null
                  || arm(1).events() == null
                  || (mask.isActive() && study.comparison().warns(Gate.STRATA))
              ? withoutValue(check)
              : check;
      case BALANCE -> hiddenCovariates().isEmpty() ? check : withoutValue(check);
      case FOLLOW_UP ->
          mask.isActive()
              ? new GateCheck(check.gate(), check.verdict(), check.value(), null, null)
              : check;
      case RISK_SETS, TIES -> mask.isActive() ? withoutValue(check) : check;
      default -> check;
    };
  }

  /** Beside KCOR any mask hides the events, whose differences from KCOR's counts may be small. */
  static List<GateCheck> ofCohorts(List<GateCheck> checks, CountMask mask) {
    return checks.stream()
        .map(
            each ->
                mask.isActive() && (each.gate() == Gate.ARM_EVENTS || each.gate() == Gate.TIES)
                    ? withoutValue(each)
                    : each)
        .toList();
  }

  /** A pooled ratio goes with any of its bands, which the others would give back. */
  static CoxResults.BesideKcor ofPairs(CoxResults.BesideKcor results, CountMask mask) {
    List<Pair> small =
        results.pairs().stream()
            .filter(each -> mask.hides(each.conventional().fewestEvents()))
            .toList();
    return new CoxResults.BesideKcor(
        results.settings(),
        results.kcorSettings(),
        results.pairs().stream()
            .map(
                each ->
                    small.stream().anyMatch(other -> restsOn(each, other))
                        ? new Pair(each.kcor(), each.conventional().masked())
                        : each)
            .toList());
  }

  private static boolean restsOn(Pair pair, Pair other) {
    return pair.kcor().enrollment().equals(other.kcor().enrollment())
        && pair.kcor().pair().equals(other.kcor().pair())
        && (Pairs.isPooled(pair) || pair.kcor().band().equals(other.kcor().band()));
  }

  private static GateCheck withoutValue(GateCheck check) {
    return new GateCheck(check.gate(), check.verdict(), null, check.warnAt(), check.failAt());
  }
}
