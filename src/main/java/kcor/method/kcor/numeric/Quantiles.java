package kcor.method.kcor.numeric;

import java.util.Arrays;

/**
 * The two tail quantiles of values that arrive in batches, by linear interpolation between order
 * statistics (Hyndman and Fan 1996, type 7). Only the tails are kept, each in a heap, since a curve
 * needs thousands of these. Batches may come in any order and from any thread.
 */
public final class Quantiles {
  private final double tail;
  private final double[] lowest;
  private final double[] highestNegated;
  private int count;

  /** For the quantiles at {@code tail} and {@code 1 − tail} of up to this many values. */
  public Quantiles(double tail, int mostValues) {
    this.tail = tail;
    lowest = new double[kept(tail, mostValues) + 1];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    // A last child that never rises gives every parent two.
    lowest[lowest.length - 1] = Double.NEGATIVE_INFINITY;
    highestNegated = lowest.clone();
  }

  /** How many values each tail needs. */
  public static int kept(double tail, int values) {
    return (int) (tail * (values - 1)) + 2;
  }

  /** Adds those of the values that are finite. */
  public synchronized void add(double[] values) {
    double low = lowest[0];
    double high = -highestNegated[0];
    int finite = values.length;
    for (double value : values) {
      if (value >= low && value <= high) {
        continue;
      }
      if (!Double.isFinite(value)) {
        finite--;
        continue;
      }
      if (value < low) {
        low = replaceLargest(lowest, value);
      }
      if (value > high) {
        high = -replaceLargest(highestNegated, -value);
      }
    }
    count += finite;
  }

  /** The number of finite values so far. The quantiles need at least two. */
  public synchronized int count() {
    return count;
  }

  public synchronized double lower() {
    return lowerTail(lowest);
  }

  public synchronized double upper() {
    return -lowerTail(highestNegated);
  }

  private double lowerTail(double[] smallest) {
    int surplus = smallest.length - 1 - kept(tail, count);
    double[] heap = surplus == 0 ? smallest : smallest.clone();
    for (int i = 0; i < surplus; i++) {
      replaceLargest(heap, Double.NEGATIVE_INFINITY);
    }
    double position = tail * (count - 1);
    double below = Math.max(heap[1], heap[2]);
    return below + (position - (int) position) * (heap[0] - below);
  }

  /** Returns the largest value that is then left. */
  private static double replaceLargest(double[] heap, double value) {
    int parent = 0;
    for (int child = 1; child < heap.length - 1; child = 2 * parent + 1) {
      int larger = child + (heap[child + 1] > heap[child] ? 1 : 0);
      if (heap[larger] <= value) {
        break;
      }
      heap[parent] = heap[larger];
      parent = larger;
    }
    heap[parent] = value;
    return heap[0];
  }
}
