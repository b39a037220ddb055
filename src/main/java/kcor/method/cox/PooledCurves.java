package kcor.method.cox;

import java.util.Arrays;

/**
 * The Kaplan–Meier estimates of both arms together, {@code S} for events and {@code G} for
 * censoring, from which the time weights are made. They are kept at the event times.
 */
final class PooledCurves {
  private final double medianTime;
  private final double[] times;

  /** Just before each time, and last after them all. */
  private final double[] survival;

  private final double[] uncensored;
  private double survivalEnds = Double.POSITIVE_INFINITY;
  private double uncensoredEnds = Double.POSITIVE_INFINITY;

  PooledCurves(RiskSets sets) {
    medianTime = sets.medianTime();
    RiskColumn zero = sets.arm(0).weighted();
    RiskColumn one = sets.arm(1).weighted();
    int size = 0;
    for (int i = 0; i < sets.size(); i++) {
      size += zero.events(i) + one.events(i) > 0 ? 1 : 0;
    }
    times = new double[size];
    survival = new double[size + 1];
    uncensored = new double[size];
    survival[0] = 1;
    double stillFollowed = 1;
    for (int i = 0, k = 0; i < sets.size(); i++) {
      double atRisk = zero.atRisk(i) + one.atRisk(i);
      double events = zero.events(i) + one.events(i);
      if (events > 0) {
        times[k] = sets.time(i);
        uncensored[k] = stillFollowed;
        survival[k + 1] = survival[k] * (1 - events / atRisk);
        k++;
      }
      if (atRisk > 0) {
        stillFollowed *= 1 - (zero.censored(i) + one.censored(i)) / atRisk;
        noteEnds(sets, i);
      }
    }
  }

  /** By head counts, which carry no rounding. */
  private void noteEnds(RiskSets sets, int i) {
    RiskColumn zero = sets.arm(0).subjects();
    RiskColumn one = sets.arm(1).subjects();
    double atRisk = zero.atRisk(i) + one.atRisk(i);
    if (zero.events(i) + one.events(i) == atRisk) {
      survivalEnds = Math.min(survivalEnds, sets.time(i));
    } else if (zero.censored(i) + one.censored(i) == atRisk) {
      uncensoredEnds = Math.min(uncensoredEnds, sets.time(i));
    }
  }

  /** Whether S, or if asked G, falls to zero before this time. */
  boolean endsBefore(double time, boolean orUncensored) {
    return survivalEnds < time || (orUncensored && uncensoredEnds < time);
  }

  /** S just before each of some of the event times, which must be in order. */
  double[] survivalBefore(double[] some) {
    return at(some, survival);
  }

  /** G in the same way. */
  double[] uncensoredBefore(double[] some) {
    return at(some, uncensored);
  }

  private double[] at(double[] some, double[] curve) {
    double[] values = new double[some.length];
    for (int j = 0, k = 0; j < some.length; j++) {
      k = times[k] == some[j] ? k : Arrays.binarySearch(times, k, times.length, some[j]);
      values[j] = curve[k++];
    }
    return values;
  }

  /** S after any event at this time. */
  double survivalAfter(double time) {
    int found = Arrays.binarySearch(times, allowingForRounding(time));
    return survival[found >= 0 ? found + 1 : -found - 1];
  }

  /** The latest time that is tied with this one. */
  double allowingForRounding(double time) {
    return time + Timeline.slack(time, medianTime);
  }
}
