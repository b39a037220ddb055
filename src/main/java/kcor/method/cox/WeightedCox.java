package kcor.method.cox;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import kcor.method.cox.Outcome.Reason;
import kcor.model.GateRule;
import kcor.model.Interval;
import kcor.model.Progress;
import kcor.model.Uncertainty;
import org.jspecify.annotations.Nullable;

/** Compares two arms: the gates first, then each estimate that they allow. */
public final class WeightedCox {
  private static final String STAGE = "Fitting weighted Cox models";

  private final RiskSets sets;
  private final EventTimes times;
  private final CoxSettings settings;
  private final Uncertainty uncertainty;
  private final Progress progress;

  WeightedCox(RiskSets sets, CoxSettings settings, Uncertainty uncertainty, Progress progress) {
    this.sets = sets;
    this.times = new EventTimes(sets);
    this.settings = settings;
    this.uncertainty = uncertainty;
    this.progress = progress;
  }

  /** Every estimate that the settings ask for, from risk sets that need no propensity model. */
  public static ArmComparison compare(
      RiskSets sets, CoxSettings settings, Uncertainty uncertainty, Progress progress) {
    return new WeightedCox(sets, settings, uncertainty, progress).compare(List.of(), false);
  }

  /** The ordinary Cox estimate of arm 1 against arm 0, with no gates; none where it has no root. */
  public static Optional<Interval> hazardRatio(RiskSets sets, Uncertainty uncertainty) {
    EventTimes times = new EventTimes(sets);
    WeightedScore score = new WeightedScore(times, times.weights(TimeWeight.CONSTANT));
    return CoxFit.of(score, sets.hasSamplingWeights(), uncertainty.criticalValue())
        .reported()
        .map(fit -> fit.estimate().hazardRatio());
  }

  ArmComparison compare(List<GateCheck> weightGates, boolean propensityFailed) {
    List<GateCheck> gates = gates(weightGates, propensityFailed);
    Reason withheld = propensityFailed ? Reason.PROPENSITY_FAILED : tooFewEvents();
    List<ArmComparison.Weighted> estimates = new ArrayList<>();
    Map<TimeWeight, CoxFit> combined = new HashMap<>();
    for (TimeWeight weight : settings.weights()) {
      progress.report(STAGE, (double) estimates.size() / settings.weights().size());
      Outcome<CoxFit> fit = withheld == null ? fit(weight) : new Outcome.Withheld<>(withheld);
      estimates.add(new ArmComparison.Weighted(weight, fit.map(CoxFit::estimate)));
      if (settings.maxCombo().contains(weight)) {
        fit.reported().ifPresent(each -> combined.put(weight, each));
      }
    }
    return new ArmComparison(
        gates, withheld, estimates, maxCombo(combined, withheld), restrictedMeans(withheld));
  }

  List<WeightProfile> profiles() {
    return settings.weights().stream().map(weight -> WeightProfile.of(weight, times)).toList();
  }

  private List<GateCheck> gates(List<GateCheck> weightGates, boolean propensityFailed) {
    List<GateCheck> gates = new ArrayList<>(weightGates);
    gates.add(GateCheck.armEvents(fewestEvents(), settings.gates()));
    Stream.concat(
            settings.weights().stream().flatMap(weight -> cutoff(weight).stream()),
            Stream.ofNullable(settings.rmstHorizon()))
        .max(Comparator.naturalOrder())
        .ifPresent(latest -> gates.add(GateCheck.followUp(latest, sets)));
    OptionalDouble p =
        propensityFailed
            ? OptionalDouble.empty()
            : ProportionalHazards.pValue(times, sets.hasSamplingWeights());
    GateRule rule = GateRule.warnsBelow(settings.gates().proportionalHazardsWarn());
    gates.add(
        GateCheck.of(
            GateCheck.Gate.PROPORTIONAL_HAZARDS, rule, p.isPresent() ? p.getAsDouble() : null));
    gates.sort(Comparator.comparing(GateCheck::gate));
    return gates;
  }

  private double fewestEvents() {
    return Math.min(sets.arm(0).subjects().totalEvents(), sets.arm(1).subjects().totalEvents());
  }

  private @Nullable Reason tooFewEvents() {
    CoxThresholds gates = settings.gates();
    return gates.enforce() && fewestEvents() < gates.minArmEventsFail()
        ? Reason.TOO_FEW_EVENTS
        : null;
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
    }
    WeightedScore score = new WeightedScore(times, times.weights(weight));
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
