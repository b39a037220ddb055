package kcor.method.cox;

import java.util.Optional;
import java.util.function.Function;

/** An estimate, or the reason why there is none. A withheld one holds no number to leak. */
public sealed interface Outcome<T> {
  /** The estimate may be shown. */
  record Reported<T>(T value) implements Outcome<T> {}

  /** There is nothing to show. */
  record Withheld<T>(Reason reason) implements Outcome<T> {}

  /** Why an estimate is withheld. */
  enum Reason {
    /** An arm has fewer events than the gate asks for. */
    TOO_FEW_EVENTS,
    /** The propensity model did not converge. */
    PROPENSITY_FAILED,
    /** The cutoff or the horizon lies past an arm's follow-up. */
    PAST_FOLLOW_UP,
    /** The weight is zero at every event that happened with both arms at risk. */
    ZERO_WEIGHT,
    /** An arm has no event that counts, so the ratio would be zero or infinite. */
    NO_EVENTS_IN_ARM,
    /** The variance is zero, or the limits are too far apart to mean anything. */
    TOO_LITTLE_INFORMATION,
    /** One of the weights in the combination is withheld. */
    MEMBER_WITHHELD,
    /** The estimate is withheld in one of the bands that would be pooled. */
    BAND_WITHHELD,
    /** KCOR's gates withheld every ratio of this pair of cohorts. */
    KCOR_WITHHELD,
    /** It rests on a curve that fell to zero because a risk set emptied before others entered. */
    EMPTY_RISK_SET,
    /** A stratum has subjects of one arm only. */
    ONE_ARM,
    /** It would give back a number of events that the minimum cell count hides. */
    MASKED
  }

  /** The same outcome for something derived from the estimate. */
  default <U> Outcome<U> map(Function<T, U> derivation) {
    return this instanceof Reported<T> shown
        ? new Reported<>(derivation.apply(shown.value()))
        : new Withheld<>(withheld().orElseThrow());
  }

  default Optional<T> reported() {
    return this instanceof Reported<T> shown ? Optional.of(shown.value()) : Optional.empty();
  }

  default Optional<Reason> withheld() {
    return this instanceof Withheld<T> held ? Optional.of(held.reason()) : Optional.empty();
  }
}
