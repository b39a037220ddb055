package kcor.method.cox;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import kcor.method.cox.GateCheck.Gate;
import kcor.method.cox.Outcome.Reason;
import kcor.model.GateRule;
import kcor.model.Interval;
import kcor.model.Progress;
import kcor.model.Uncertainty;
import org.jspecify.annotations.Nullable;

/** Compares two arms: the gates first, then each estimate that they allow. */
public final class WeightedCox {
  private static final String STAGE = "Fitting weighted Cox models";

  /** The tie factor warns once it takes this share off a variance. */
  private static final double TIE_REDUCTION_WARN = 0.05;

  private final RiskSets sets;
  private final @Nullable StratifiedTimes strata;
  private final List<EventTimes> times;
  private final CoxSettings settings;
  private final Uncertainty uncertainty;
  private final Progress progress;

  WeightedCox(
      RiskSets sets,
      @Nullable StratifiedTimes strata,
      CoxSettings settings,
      Uncertainty uncertainty,
      Progress progress) {
    this.sets = sets;
    this.strata = strata;
    this.times = strata == null ? List.of(new EventTimes(sets)) : strata.times();
    this.settings = settings;
    this.uncertainty = uncertainty;
    this.progress = progress;
  }

  /** Every estimate that the settings ask for, from risk sets that need no propensity model. */
  public static ArmComparison compare(
      RiskSets sets, CoxSettings settings, Uncertainty uncertainty, Progress progress) {
    return new WeightedCox(sets, null, settings, uncertainty, progress).compare(List.of(), false);
  }

  /** The ordinary Cox estimate of arm 1 against arm 0, with no gates; none where it has no root. */
  public static Optional<Interval> hazardRatio(RiskSets sets, Uncertainty uncertainty) {
    var score = new WeightedScore(List.of(new EventTimes(sets)), TimeWeight.CONSTANT, Ties.BRESLOW);
    return CoxFit.of(score, sets.hasSamplingWeights(), uncertainty.criticalValue())
        .reported()
        .map(fit -> fit.estimate().hazardRatio());
  }

  ArmComparison compare(List<GateCheck> weightGates, boolean propensityFailed) {
    List<GateCheck> gates = gates(weightGates, propensityFailed);
    Reason withheld = propensityFailed ? Reason.PROPENSITY_FAILED : tooFewEvents();
    List<ArmComparison.Weighted> estimates = new ArrayList<>();
    Map<TimeWeight, CoxFit> combined = new HashMap<>();
    double tieReduction = 0;
    for (TimeWeight weight : settings.weights()) {
      progress.report(STAGE, (double) estimates.size() / settings.weights().size());
      Outcome<CoxFit> fit = withheld == null ? fit(weight) : new Outcome.Withheld<>(withheld);
      estimates.add(new ArmComparison.Weighted(weight, fit.map(CoxFit::estimate)));
      if (fit instanceof Outcome.Reported<CoxFit> shown && !sets.hasSamplingWeights()) {
        tieReduction = Math.max(tieReduction, shown.value().tieReduction());
      }
      if (settings.maxCombo().contains(weight)) {
        fit.reported().ifPresent(each -> combined.put(weight, each));
      }
    }
    if (tieReduction > TIE_REDUCTION_WARN) {
      gates.add(GateCheck.of(Gate.TIES, GateRule.warnsAbove(TIE_REDUCTION_WARN), tieReduction));
    }
    return new ArmComparison(
        gates, withheld, estimates, maxCombo(combined, withheld), restrictedMeans(withheld));
  }

  /** With strata, those of the largest. */
  List<WeightProfile> profiles() {
    EventTimes shown = times.get(strata == null ? 0 : strata.largest());
    return settings.weights().stream().map(weight -> WeightProfile.of(weight, shown)).toList();
  }

  private List<GateCheck> gates(List<GateCheck> weightGates, boolean propensityFailed) {
    List<GateCheck> gates = new ArrayList<>(weightGates);
    gates.add(GateCheck.armEvents(fewestEvents(), settings.gates()));
    Stream.concat(
            settings.weights().stream().flatMap(weight -> cutoff(weight).stream()),
            Stream.ofNullable(settings.rmstHorizon()))
        .max(Comparator.naturalOrder())
        .ifPresent(latest -> gates.add(GateCheck.followUp(latest, sets)));
    PooledCurves whole = strata == null ? times.get(0).pooled() : new PooledCurves(sets);
    gates.add(
        GateCheck.of(
            Gate.PROPORTIONAL_HAZARDS,
            GateRule.warnsBelow(settings.gates().proportionalHazardsWarn()),
            propensityFailed
                ? null
                : ProportionalHazards.pValue(
                    times, whole, settings.ties(), sets.hasSamplingWeights())));
    if (strata != null) {
      gates.add(GateCheck.of(Gate.STRATA, GateRule.warnsAbove(0), (double) strata.withOneArm()));
    }
    if (sets.hasDelayedEntry()) {
      double fewest =
          (double) Math.min(LateEntry.of(sets, 0).fewest(), LateEntry.of(sets, 1).fewest());
      gates.add(GateCheck.of(Gate.RISK_SETS, GateRule.warnsBelow(LateEntry.THIN), fewest));
    }
    gates.sort(Comparator.comparing(GateCheck::gate));
    return gates;
  }

  private double fewestEvents() {
    return strata != null
        ? (double) strata.fewestEvents()
        : Math.min(sets.arm(0).subjects().totalEvents(), sets.arm(1).subjects().totalEvents());
  }

  private @Nullable Reason tooFewEvents() {
    return settings.gates().withholds(fewestEvents()) ? Reason.TOO_FEW_EVENTS : null;
  }

  private static Optional<Double> cutoff(TimeWeight weight) {
    if (weight instanceof TimeWeight.MagirrBurman mb) {
      return Optional.of(mb.cutoff());
    }
    return weight instanceof TimeWeight.Step step ? Optional.of(step.cutoff()) : Optional.empty();
  }

  private Outcome<CoxFit> fit(TimeWeight weight) {
    if (cutoff(weight).filter(time -> !sets.followsBoth(time)).isPresent()) {
      return new Outcome.Withheld<>(Reason.PAST_FOLLOW_UP);
    } else if (sets.hasDelayedEntry()
        && times.stream().anyMatch(each -> each.isUndefined(weight))) {
      return new Outcome.Withheld<>(Reason.EMPTY_RISK_SET);
    }
    WeightedScore score = new WeightedScore(times, weight, settings.ties());
    return CoxFit.of(score, sets.hasSamplingWeights(), uncertainty.criticalValue());
  }

  private @Nullable Outcome<MaxCombo> maxCombo(
      Map<TimeWeight, CoxFit> fits, @Nullable Reason withheld) {
    List<TimeWeight> members = settings.maxCombo();
    if (members.isEmpty()) {
      return null;
    }
    // Dropping a member would turn the prespecified test into one chosen by the data.
    if (!fits.keySet().containsAll(members)) {
      return new Outcome.Withheld<>(Objects.requireNonNullElse(withheld, Reason.MEMBER_WITHHELD));
    }
    List<CoxFit> inOrder = members.stream().map(fits::get).toList();
    return new Outcome.Reported<>(MaxCombo.of(members, inOrder, uncertainty, progress));
  }

  private @Nullable Outcome<RestrictedMeans> restrictedMeans(@Nullable Reason withheld) {
    Double horizon = settings.rmstHorizon();
    if (horizon == null) {
      return null;
    }
    return withheld == null
        ? RestrictedMeans.of(sets, horizon, uncertainty.criticalValue())
        : new Outcome.Withheld<>(withheld);
  }
}
