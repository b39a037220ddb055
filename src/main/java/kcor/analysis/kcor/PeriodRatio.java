package kcor.analysis.kcor;

import java.util.List;
import kcor.model.Internal;
import kcor.model.Interval;
import kcor.model.WeekRange;
import org.jspecify.annotations.Nullable;

/**
 * A pair's ratio over some weeks. A ratio is null where a cohort had no death in them, and a pooled
 * one where that is so in any of its bands.
 *
 * @param name {@code anchor}, {@code between}, {@code window}, {@code bin}, or the protocol's name
 * @param weeks those that lie in follow-up and after the skip; none if the period lies outside
 * @param normalized the rise of the numerator's H0 over that of the denominator's
 * @param crude the ratio of deaths per person-week
 * @param crudeControlOutcome the same for the deaths in the control outcome's column, if there is
 *     one
 * @param crudeOther the same for the other deaths
 */
@Internal
public record PeriodRatio(
    Kind kind,
    String name,
    List<WeekRange> weeks,
    @Nullable Interval normalized,
    @Nullable Double crude,
    @Nullable Double crudeControlOutcome,
    @Nullable Double crudeOther) {

  /** Which weeks. */
  public enum Kind {
    ANCHOR,
    /** After the anchor and before the first fitted week. */
    BETWEEN,
    /** The fitted weeks. */
    WINDOW,
    /** One of the protocol's {@code kcor.periods}. */
    NAMED,
    /** Four weeks of the calendar. */
    BIN
  }
}
