package kcor.method.cox;

import java.util.List;
import java.util.Optional;
import kcor.method.cox.GateCheck.Gate;
import kcor.method.cox.Outcome.Reason;
import kcor.model.Internal;
import kcor.model.Interval;
import kcor.model.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Arm 1 against arm 0 under each of a protocol's weights.
 *
 * @param withheld why no estimate at all is shown, if none is
 * @param maxCombo null unless the protocol asks for it
 * @param restrictedMeans null unless the protocol asks for them
 */
public record ArmComparison(
    List<GateCheck> gates,
    @Nullable Reason withheld,
    List<Weighted> estimates,
    @Nullable Outcome<MaxCombo> maxCombo,
    @Nullable Outcome<RestrictedMeans> restrictedMeans) {

  /** What came of one weight. */
  public record Weighted(TimeWeight weight, Outcome<Estimate> outcome) {}

  public ArmComparison {
    gates = List.copyOf(gates);
    estimates = List.copyOf(estimates);
  }

  /** A comparison that was not made, so that it has no gates either. */
  public static ArmComparison notMade(CoxSettings settings, Reason reason) {
    return new ArmComparison(
        List.of(),
        reason,
        settings.weights().stream()
            .map(weight -> new Weighted(weight, new Outcome.Withheld<>(reason)))
            .toList(),
        settings.maxCombo().isEmpty() ? null : new Outcome.Withheld<>(reason),
        settings.rmstHorizon() == null ? null : new Outcome.Withheld<>(reason));
  }

  /** What the gates said, whether or not they are enforced. */
  public boolean passesGates() {
    return withheld == null
        && gates.stream()
            .noneMatch(check -> check.verdict() == Verdict.FAIL && check.gate() != Gate.FOLLOW_UP);
  }

  /** The hazard ratio under the weight of this name, unless it is withheld or not among them. */
  public Optional<Interval> hazardRatio(String weightName) {
    return estimates.stream()
        .filter(each -> each.weight().name().equals(weightName))
        .findFirst()
        .flatMap(each -> each.outcome().reported())
        .map(Estimate::hazardRatio);
  }

  /** The events in the arm with fewer, as the gate counts them; 0 where there is no such gate. */
  @Internal
  public long fewestEvents() {
    return gate(Gate.ARM_EVENTS).map(GateCheck::value).map(Math::round).orElse(0L);
  }

  /** The same verdicts, with every estimate masked. */
  @Internal
  public ArmComparison masked() {
    return new ArmComparison(
        gates,
        withheld,
        estimates.stream()
            .map(each -> new Weighted(each.weight(), masked(each.outcome())))
            .toList(),
        maxCombo == null ? null : masked(maxCombo),
        restrictedMeans == null ? null : masked(restrictedMeans));
  }

  private static <T> Outcome<T> masked(Outcome<T> outcome) {
    return new Outcome.Withheld<>(outcome.withheld().orElse(Reason.MASKED));
  }

  /** None for a gate that does not apply. */
  Optional<GateCheck> gate(Gate gate) {
    return gates.stream().filter(check -> check.gate() == gate).findFirst();
  }

  public boolean warns(Gate gate) {
    return gate(gate).filter(check -> check.verdict() == Verdict.WARN).isPresent();
  }

  /** None where it is withheld, or was not asked for. */
  public Optional<MaxCombo> reportedMaxCombo() {
    return Optional.ofNullable(maxCombo).flatMap(Outcome::reported);
  }

  /** None where they are withheld, or were not asked for. */
  public Optional<RestrictedMeans> reportedMeans() {
    return Optional.ofNullable(restrictedMeans).flatMap(Outcome::reported);
  }
}
