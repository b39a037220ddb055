package kcor.method.cox;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One stratum's times at which somebody has an event while both arms are at risk. No other time
 * adds to a score, an information or a variance.
 */
final class EventTimes {
  private final PooledCurves pooled;
  private final double[] times;
  private final double[] survivalBefore;
  private final double[] uncensoredBefore;
  private final double[] tied;
  private final Arm reference;
  private final Arm compared;

  /** Copied out of the risk sets, which are many times longer and need not be kept. */
  private static final class Arm {
    private final double[] atRisk;
    private final double[] events;
    private final double[] squaredEvents;

    Arm(ArmRisk risk, int[] index) {
      atRisk = pick(index, risk.weighted()::atRisk);
      events = pick(index, risk.weighted()::events);
      squaredEvents = risk.hasSamplingWeights() ? pick(index, risk.squared()::events) : events;
    }
  }

  EventTimes(RiskSets sets) {
    RiskColumn zero = sets.arm(0).subjects();
    RiskColumn one = sets.arm(1).subjects();
    IntPredicate bothAtRisk = i -> zero.atRisk(i) > 0 && one.atRisk(i) > 0;
    int[] index =
        IntStream.range(0, sets.size())
            .takeWhile(i -> sets.hasDelayedEntry() || bothAtRisk.test(i))
            .filter(i -> zero.events(i) + one.events(i) > 0 && bothAtRisk.test(i))
            .toArray();
    pooled = new PooledCurves(sets);
    times = pick(index, sets::time);
    survivalBefore = pooled.survivalBefore(times);
    uncensoredBefore = pooled.uncensoredBefore(times);
    tied = pick(index, i -> zero.events(i) + one.events(i));
    reference = new Arm(sets.arm(0), index);
    compared = new Arm(sets.arm(1), index);
  }

  private static double[] pick(int[] index, IntToDoubleFunction column) {
    double[] values = new double[index.length];
    Arrays.setAll(values, k -> column.applyAsDouble(index[k]));
    return values;
  }

  int size() {
    return times.length;
  }

  double time(int k) {
    return times[k];
  }

  /** {@code d0}. */
  double referenceEvents(int k) {
    return reference.events[k];
  }

  /** {@code d1}. */
  double comparedEvents(int k) {
    return compared.events[k];
  }

  /** {@code d}. */
  double events(int k) {
    return referenceEvents(k) + comparedEvents(k);
  }

  /** {@code T = Y0 + e^β Y1}. */
  double totalRisk(int k, double hazardRatio) {
    return reference.atRisk[k] + hazardRatio * compared.atRisk[k];
  }

  /** Arm 1's expected share of the events: {@code p = e^β Y1 / T}, or the mean of Efron's. */
  Share share(int k, double hazardRatio, Ties ties) {
    double total = totalRisk(k, hazardRatio);
    double p = hazardRatio * compared.atRisk[k] / total;
    if (ties == Ties.BRESLOW || tied[k] == 1) {
      return new Share(p, p * (1 - p));
    }
    double ofEvents = referenceEvents(k) + hazardRatio * comparedEvents(k);
    return Share.efron(
        p, hazardRatio * comparedEvents(k) / ofEvents, total / ofEvents * tied[k], tied[k]);
  }

  /** The sum over the events of {@code (sampling weight)² (arm − p)(arm − q)}. */
  double residualProduct(int k, double p, double q) {
    return compared.squaredEvents[k] * (1 - p) * (1 - q) + reference.squaredEvents[k] * p * q;
  }

  /** The {@code S} of these or of other subjects, just before each time. */
  double[] survivalBeforeIn(PooledCurves curves) {
    return curves.survivalBefore(times);
  }

  PooledCurves pooled() {
    return pooled;
  }

  /** Whether the weight rests on a curve that an emptied risk set took to zero before an event. */
  boolean isUndefined(TimeWeight weight) {
    int last = size() - 1;
    if (last < 0 || weight.equals(TimeWeight.CONSTANT) || weight instanceof TimeWeight.Step) {
      return false;
    }
    return pooled.endsBefore(times[last], weight instanceof TimeWeight.Schemper);
  }

  /** The weight at each time. */
  double[] weights(TimeWeight weight) {
    double[] values = new double[size()];
    if (weight instanceof TimeWeight.FlemingHarrington fh) {
      Arrays.setAll(
          values,
          k ->
              StrictMath.pow(survivalBefore[k], fh.rho())
                  * StrictMath.pow(1 - survivalBefore[k], fh.gamma()));
    } else if (weight instanceof TimeWeight.MagirrBurman mb) {
      double atCutoff = pooled.survivalAfter(mb.cutoff());
      Arrays.setAll(values, k -> 1 / Math.max(survivalBefore[k], atCutoff));
    } else if (weight instanceof TimeWeight.Step step) {
      double cutoff = pooled.allowingForRounding(step.cutoff());
      Arrays.setAll(values, k -> times[k] <= cutoff ? step.before() : step.after());
    } else if (weight instanceof TimeWeight.Schemper) {
      Arrays.setAll(values, k -> survivalBefore[k] / uncensoredBefore[k]);
    } else {
      Arrays.setAll(values, k -> survivalBefore[k] / totalRisk(k, 1));
    }
    return values;
  }
}
