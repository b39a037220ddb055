package kcor.method.cox;

import kcor.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What delayed entry did to one arm's risk sets.
 *
 * @param firstEntry its curve is of those who reach this time, and says nothing of earlier ones
 * @param fewest the fewest at risk at an event of either arm while this one is still filling; 0 too
 *     if it empties before a later entry
 * @param gapAt when the arm is first left empty by censoring before a later entry, if it is. The
 *     curve stays level across such a gap.
 * @param curveEndsAt when everybody at risk first has the event before a later entry, if they do.
 *     That would take the curve to zero for good, so it is withheld from then on.
 */
@Internal
public record LateEntry(
    double firstEntry, long fewest, @Nullable Double gapAt, @Nullable Double curveEndsAt) {
  /** With fewer at risk than this, one event takes over a tenth off a curve for all later times. */
  public static final int THIN = 10;

  static LateEntry of(RiskSets sets, int arm) {
    RiskColumn own = sets.arm(arm).subjects();
    int last = own.lastAtRisk();
    int first = 0;
    while (first < last && own.atRisk(first) == 0) {
      first++;
    }
    Double gapAt = null;
    Double curveEndsAt = null;
    for (int i = last - 1; i >= first; i--) {
      if (own.atRisk(i) > 0 && own.events(i) == own.atRisk(i)) {
        curveEndsAt = sets.time(i);
      } else if (own.atRisk(i) > 0 && own.atRisk(i + 1) == 0) {
        gapAt = sets.time(i);
      }
    }
    return new LateEntry(
        first == 0 ? 0 : sets.time(first - 1),
        gapAt == null && curveEndsAt == null ? fewest(own, sets.arm(1 - arm).subjects(), last) : 0,
        gapAt,
        curveEndsAt);
  }

  /** An arm is filling until its peak, and again wherever it is thin and later is not. */
  private static long fewest(RiskColumn own, RiskColumn other, int last) {
    int peak = 0;
    for (int i = 0; i <= last; i++) {
      peak = own.atRisk(i) > own.atRisk(peak) ? i : peak;
    }
    int lastThick = last;
    while (lastThick > peak && own.atRisk(lastThick) < THIN) {
      lastThick--;
    }
    double fewest = own.atRisk(peak);
    for (int i = 0; i <= lastThick; i++) {
      if (own.events(i) + other.events(i) > 0 && (i <= peak || own.atRisk(i) < THIN)) {
        fewest = Math.min(fewest, own.atRisk(i));
      }
    }
    return Math.round(fewest);
  }
}
