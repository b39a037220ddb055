package kcor.method.cox;

import java.util.function.IntToDoubleFunction;
import kcor.model.Interval;
import org.jspecify.annotations.Nullable;

/**
 * The product-limit estimate {@code S = Π (1 − d/Y)} of one arm, with case weights applied (Kaplan
 * and Meier 1958). Index −1 stands for any time before the first.
 */
final class KaplanMeier {
  private static final double ROUNDING = 1e-9;

  private final RiskSets sets;
  private final int arm;
  private final RiskColumn risk;
  private final @Nullable LateEntry lateEntry;

  /** How many times, from the first, have an estimate. */
  private final int known;

  private final double[] survival;
  private final double[] logVariance;

  /** An arm's area under the curve, and its variance. */
  record Area(double value, double variance) {}

  KaplanMeier(RiskSets sets, int arm) {
    this.sets = sets;
    this.arm = arm;
    risk = sets.arm(arm).weighted();
    survival = new double[sets.size()];
    for (int i = 0; i < survival.length; i++) {
      double events = risk.events(i);
      survival[i] = survival(i - 1) * (events == 0 ? 1 : 1 - events / risk.atRisk(i));
    }
    logVariance = Influence.variances(sets, arm, sets.size(), i -> 1);
    lateEntry = sets.hasDelayedEntry() ? LateEntry.of(sets, arm) : null;
    Double end = lateEntry == null ? null : lateEntry.curveEndsAt();
    known = end == null ? sets.size() : sets.lastUpTo(end);
  }

  /** Null without delayed entry. */
  @Nullable LateEntry lateEntry() {
    return lateEntry;
  }

  /**
   * The index of the last time before an emptied risk set ends the curve, or of the last of all.
   */
  int lastKnown() {
    return known - 1;
  }

  /** Whether somebody has entered by this time, and no emptied risk set has ended the curve. */
  boolean isKnownAt(double time) {
    return lateEntry == null || (time >= lateEntry.firstEntry() && sets.lastUpTo(time) < known);
  }

  /** Survival just after time i. */
  double survival(int i) {
    return i < 0 ? 1 : survival[i];
  }

  /** The variance of {@code ln S}. */
  double logVariance(int i) {
    return i < 0 ? 0 : logVariance[i];
  }

  double variance(int i) {
    return survival(i) * survival(i) * logVariance(i);
  }

  /** With limits on the log-log scale, which does not exist where survival is 0 or 1. */
  Interval interval(int i, double criticalValue) {
    double estimate = survival(i);
    return estimate > 0 && estimate < 1
        ? Interval.of(estimate, limit(i, -criticalValue), limit(i, criticalValue))
        : Interval.withoutLimits(estimate);
  }

  private double limit(int i, double z) {
    double power = StrictMath.exp(z * Math.sqrt(logVariance[i]) / StrictMath.log(survival[i]));
    return StrictMath.pow(survival[i], power);
  }

  /** With the times at which the pointwise limits pass one half (Brookmeyer and Crowley 1982). */
  Median median(double criticalValue) {
    return new Median(
        firstAtHalf(i -> survival[i]),
        firstAtHalf(i -> limitNearHalf(i, -criticalValue)),
        firstAtHalf(i -> limitNearHalf(i, criticalValue)));
  }

  /** The limit, or survival itself where both lie on the same side of one half beyond doubt. */
  private double limitNearHalf(int i, double z) {
    if (survival[i] == 0) {
      return z < 0 ? 0 : 1;
    }
    // Three logarithms for each of a million times would take longer than all the fits. Limits
    // this tight on the log scale, relative to 1 − S ≤ −ln S, move S by less than twice the reach.
    double reach = Math.abs(z) * Math.sqrt(logVariance[i]);
    boolean farFromHalf = reach <= 1 - survival[i] && Math.abs(survival[i] - 0.5) > 2 * reach;
    return farFromHalf ? survival[i] : limit(i, z);
  }

  /** Where a curve stays at exactly one half until a later event, the middle of that stretch. */
  private @Nullable Double firstAtHalf(IntToDoubleFunction curve) {
    Double reached = null;
    for (int i = 0; i < known; i++) {
      double height = risk.events(i) > 0 ? curve.applyAsDouble(i) : 1;
      if (height < 0.5 - ROUNDING) {
        return reached == null ? sets.time(i) : (reached + sets.time(i)) / 2;
      } else if (height <= 0.5 + ROUNDING && reached == null) {
        reached = sets.time(i);
      }
    }
    return reached;
  }

  /** The area from 0 to the horizon. An event's influence is scaled by the area that follows it. */
  Area area(double horizon) {
    int last = sets.lastUpTo(horizon);
    double[] areaAfter = new double[last + 1];
    double area = 0;
    double until = horizon;
    for (int i = last; i >= 0; i--) {
      area += survival[i] * Math.max(0, until - sets.time(i));
      areaAfter[i] = area;
      until = sets.time(i);
    }
    double[] variances = Influence.variances(sets, arm, last + 1, i -> areaAfter[i]);
    return new Area(until + area, last < 0 ? 0 : variances[last]);
  }
}
