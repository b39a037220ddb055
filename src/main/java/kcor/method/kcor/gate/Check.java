package kcor.method.kcor.gate;

import java.util.List;
import kcor.model.GateRule;
import kcor.model.Internal;
import kcor.model.Verdict;
import kcor.model.WeekRange;
import org.jspecify.annotations.Nullable;

/**
 * One test within a gate.
 *
 * @param group the cohort's group; null for a check of the pair, or of the pooled estimate
 * @param value what was observed; null when it could not be computed, or is masked
 * @param warnLimit past this the check warns; null if it never does
 * @param failLimit past this it fails; null if it never does
 * @param condition what must also be past its limit for the check to warn or fail
 * @param weeks the weeks at fault, where the check names any
 */
public record Check(
    Measure measure,
    @Nullable String group,
    @Nullable Double value,
    @Nullable Double warnLimit,
    @Nullable Double failLimit,
    @Nullable Condition condition,
    Verdict verdict,
    List<WeekRange> weeks) {
  /** A second value, which {@link Measure} describes, and the limit that it must be above. */
  public record Condition(double value, double limit) {
    boolean holds() {
      return value > limit;
    }
  }

  public Gate gate() {
    return measure.gate();
  }

  /** What withholds a comparison that passes its gates but lacks the primary estimate. */
  @Internal
  public static Check noPrimaryEstimate() {
    return pending(Measure.PRIMARY_ESTIMATE, null, null, null);
  }

  /** A check that has yet to see its value, and stays so if there is none. */
  static Check pending(
      Measure measure,
      @Nullable String group,
      @Nullable Double warnLimit,
      @Nullable Double failLimit) {
    return new Check(
        measure, group, null, warnLimit, failLimit, null, Verdict.NOT_EVALUATED, List.of());
  }

  Check seeing(double observed) {
    return seeing(observed, null);
  }

  Check seeing(double observed, @Nullable Condition also) {
    if (!Double.isFinite(observed) || (also != null && !Double.isFinite(also.value()))) {
      return this;
    }
    Verdict judged =
        also == null || also.holds()
            ? new GateRule(measure.side(), warnLimit, failLimit).judge(observed)
            : Verdict.PASS;
    return new Check(measure, group, observed, warnLimit, failLimit, also, judged, weeks);
  }

  Check naming(List<WeekRange> named) {
    return new Check(
        measure, group, value, warnLimit, failLimit, condition, verdict, List.copyOf(named));
  }
}
