package kcor.method.cox;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Right-censored times in two arms. Arm 0 is the reference. A row may stand for several identical
 * subjects (its frequency), and each of those may carry a sampling weight.
 */
public final class Subjects {
  private final double[] times;
  private final BitSet events;
  private final BitSet inArmOne;
  private final double @Nullable [] frequencies;
  private final double @Nullable [] samplingWeights;

  private Subjects(
      double[] times,
      BitSet events,
      BitSet inArmOne,
      double @Nullable [] frequencies,
      double @Nullable [] samplingWeights) {
    this.times = times;
    this.events = events;
    this.inArmOne = inArmOne;
    this.frequencies = frequencies;
    this.samplingWeights = samplingWeights;
  }

  /**
   * One subject a row.
   *
   * @param times at least one; finite and not negative
   * @param events the rows that end in an event; the others are censored
   */
  public static Subjects of(double[] times, BitSet events, BitSet inArmOne) {
    double[] checked = new double[times.length];
    for (int row = 0; row < times.length; row++) {
      if (!Double.isFinite(times[row]) || times[row] < 0) {
        throw new IllegalArgumentException("Not a time: " + times[row]);
      }
      checked[row] = Math.abs(times[row]); // −0.0 would sort last by its bits.
    }
    if (times.length == 0) {
      throw new IllegalArgumentException("There must be a subject");
    }
    return new Subjects(checked, (BitSet) events.clone(), (BitSet) inArmOne.clone(), null, null);
  }

  /** These rows, each standing for a whole number of identical subjects. */
  public Subjects withFrequencies(double[] counts) {
    return new Subjects(times, events, inArmOne, positive(counts), samplingWeights);
  }

  /** These subjects, each weighted by an inverse probability, on top of any weight it has. */
  public Subjects weightedBy(double[] weights) {
    double[] product = positive(weights);
    Arrays.setAll(product, row -> product[row] * samplingWeight(row));
    return new Subjects(times, events, inArmOne, frequencies, product);
  }

  private double[] positive(double[] weights) {
    if (weights.length != rows()) {
      throw new IllegalArgumentException("Each row needs one weight");
    }
    for (double weight : weights) {
      if (!Double.isFinite(weight) || weight <= 0) {
        throw new IllegalArgumentException("Not a weight: " + weight);
      }
    }
    return weights.clone();
  }

  public int rows() {
    return times.length;
  }

  public double time(int row) {
    return times[row];
  }

  public boolean hasEvent(int row) {
    return events.get(row);
  }

  public int arm(int row) {
    return inArmOne.get(row) ? 1 : 0;
  }

  public double frequency(int row) {
    return frequencies == null ? 1 : frequencies[row];
  }

  public double samplingWeight(int row) {
    return samplingWeights == null ? 1 : samplingWeights[row];
  }

  /** What the row counts for in a risk set. */
  double caseWeight(int row) {
    return frequency(row) * samplingWeight(row);
  }

  boolean hasSamplingWeights() {
    return samplingWeights != null;
  }
}
