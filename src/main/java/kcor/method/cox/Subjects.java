package kcor.method.cox;

import java.util.Arrays;
import java.util.BitSet;
import kcor.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Right-censored times in two arms. Arm 0 is the reference. A row may stand for several identical
 * subjects (its frequency), and each of those may carry a sampling weight. With delayed entry a row
 * is at risk over {@code (entry, time]}, and a subject who leaves and comes back has a row for each
 * stay.
 */
public final class Subjects {
  private final double[] times;
  private final BitSet events;
  private final BitSet inArmOne;
  private final double @Nullable [] frequencies;
  private final double @Nullable [] samplingWeights;
  private final @Nullable Stays stays;

  /** When each row enters, and the rows whose subject is that of the row before. */
  private static final class Stays {
    private final double[] entries;
    private final BitSet returns;

    Stays(double[] entries, BitSet returns) {
      this.entries = entries.clone();
      this.returns = (BitSet) returns.clone();
    }
  }

  private Subjects(
      double[] times,
      BitSet events,
      BitSet inArmOne,
      double @Nullable [] frequencies,
      double @Nullable [] samplingWeights,
      @Nullable Stays stays) {
    this.stays = stays;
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
    return new Subjects(
        checked, (BitSet) events.clone(), (BitSet) inArmOne.clone(), null, null, null);
  }

  /** These rows, each standing for a whole number of identical subjects. */
  public Subjects withFrequencies(double[] counts) {
    return new Subjects(times, events, inArmOne, positive(counts), samplingWeights, stays);
  }

  /** These subjects, each weighted by an inverse probability, on top of any weight it has. */
  public Subjects weightedBy(double[] weights) {
    double[] product = positive(weights);
    Arrays.setAll(product, row -> product[row] * samplingWeight(row));
    return new Subjects(times, events, inArmOne, frequencies, product, stays);
  }

  /**
   * These rows, each at risk only after its entry. An entry of 0 is from the start.
   *
   * @param entries each 0, or positive and before the row's time
   * @param returns the rows whose subject is that of the row before, back after a gap
   */
  @Internal
  public Subjects enteringAt(double[] entries, BitSet returns) {
    if (entries.length != rows() || returns.get(0)) {
      throw new IllegalArgumentException("Each row needs one entry, and the first is no return");
    }
    boolean delayed = false;
    for (int row = 0; row < entries.length; row++) {
      if (!(entries[row] == 0 || (entries[row] > 0 && entries[row] < times[row]))) {
        throw new IllegalArgumentException("Not an entry before its time: " + entries[row]);
      }
      delayed |= entries[row] > 0;
    }
    return new Subjects(
        times,
        events,
        inArmOne,
        frequencies,
        samplingWeights,
        delayed ? new Stays(entries, returns) : null);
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

  /** The time after which the row is at risk; 0 for one at risk from the start. */
  @Internal
  public double entry(int row) {
    return stays == null ? 0 : stays.entries[row];
  }

  /** Whether the row is a later stay of the subject in the row before. */
  @Internal
  public boolean isReturn(int row) {
    return stays != null && stays.returns.get(row);
  }

  boolean hasDelayedEntry() {
    return stays != null;
  }

  /** How many subjects the row adds to a head count. */
  double people(int row) {
    return isReturn(row) ? 0 : frequency(row);
  }

  /** What the row counts for in a mean over subjects. */
  double caseWeight(int row) {
    return people(row) * samplingWeight(row);
  }

  boolean hasSamplingWeights() {
    return samplingWeights != null;
  }
}
