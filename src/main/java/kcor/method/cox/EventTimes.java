package kcor.method.cox;

import java.util.Arrays;

/**
 * The times at which somebody has an event while both arms are at risk. No other time adds to a
 * score, an information or a variance.
 */
final class EventTimes {
  private final RiskSets sets;
  private final RiskColumn reference;
  private final RiskColumn compared;
  private final int[] index;
  private final double[] survivalBefore;
  private final double[] uncensoredBefore;
  private final int size;

  EventTimes(RiskSets sets) {
    this.sets = sets;
    reference = sets.arm(0).weighted();
    compared = sets.arm(1).weighted();
    index = new int[sets.size()];
    survivalBefore = new double[sets.size()];
    uncensoredBefore = new double[sets.size()];
    double survival = 1;
    double uncensored = 1;
    int found = 0;
    for (int i = 0; i < sets.size() && reference.atRisk(i) > 0 && compared.atRisk(i) > 0; i++) {
      double atRisk = reference.atRisk(i) + compared.atRisk(i);
      double events = reference.events(i) + compared.events(i);
      if (events > 0) {
        index[found] = i;
        survivalBefore[found] = survival;
        uncensoredBefore[found++] = uncensored;
      }
      survival *= 1 - events / atRisk;
      uncensored *= 1 - (reference.censored(i) + compared.censored(i)) / atRisk;
    }
    size = found;
  }

  int size() {
    return size;
  }

  double time(int k) {
    return sets.time(index[k]);
  }

  /** {@code Y0}. */
  double referenceAtRisk(int k) {
    return reference.atRisk(index[k]);
  }

  /** {@code Y1}. */
  double comparedAtRisk(int k) {
    return compared.atRisk(index[k]);
  }

  /** {@code d0}. */
  double referenceEvents(int k) {
    return reference.events(index[k]);
  }

  /** {@code d1}. */
  double comparedEvents(int k) {
    return compared.events(index[k]);
  }

  /** {@code d}. */
  double events(int k) {
    return referenceEvents(k) + comparedEvents(k);
  }

  /** The pooled Kaplan–Meier estimate {@code S} just before the time. */
  double survivalBefore(int k) {
    return survivalBefore[k];
  }

  /** {@code p = e^β Y1 / (Y0 + e^β Y1)}: the share of the events expected in arm 1. */
  double expectedShare(int k, double hazardRatio) {
    double scaled = hazardRatio * comparedAtRisk(k);
    return scaled / (referenceAtRisk(k) + scaled);
  }

  /** The sum over the events of {@code (sampling weight)² (arm − p)(arm − q)}. */
  double residualProduct(int k, double p, double q) {
    return sets.arm(1).squared().events(index[k]) * (1 - p) * (1 - q)
        + sets.arm(0).squared().events(index[k]) * p * q;
  }

  /** The weight at each time, scaled to a largest value of 1, which changes no estimate. */
  double[] weights(TimeWeight weight) {
    double[] values = unscaled(weight);
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, value);
    }
    for (int k = 0; k < size && largest > 0; k++) {
      values[k] /= largest;
    }
    return values;
  }

  private double[] unscaled(TimeWeight weight) {
    double[] values = new double[size];
    if (weight instanceof TimeWeight.FlemingHarrington fh) {
      Arrays.setAll(
          values,
          k ->
              StrictMath.pow(survivalBefore[k], fh.rho())
                  * StrictMath.pow(1 - survivalBefore[k], fh.gamma()));
    } else if (weight instanceof TimeWeight.MagirrBurman mb) {
      int next = countUpTo(mb.cutoff());
      double atCutoff = next < size ? survivalBefore[next] : 0;
      Arrays.setAll(values, k -> 1 / Math.max(survivalBefore[k], atCutoff));
    } else if (weight instanceof TimeWeight.Step step) {
      int next = countUpTo(step.cutoff());
      Arrays.setAll(values, k -> k < next ? step.before() : step.after());
    } else if (weight instanceof TimeWeight.Schemper) {
      Arrays.setAll(values, k -> survivalBefore[k] / uncensoredBefore[k]);
    } else {
      Arrays.setAll(values, k -> survivalBefore[k] / (referenceAtRisk(k) + comparedAtRisk(k)));
    }
    return values;
  }

  private int countUpTo(double time) {
    int found = Arrays.binarySearch(index, 0, size, sets.lastUpTo(time));
    return found >= 0 ? found + 1 : -found - 1;
  }
}
