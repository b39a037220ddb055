package kcor.method.kcor.numeric;

import java.util.Arrays;

/**
 * Tail quantiles by linear interpolation between order statistics (Hyndman and Fan 1996, type 7).
 * Only the tail is kept in order, in a heap, since a curve needs thousands of them. One instance
 * serves one thread.
 */
public final class Quantiles {
  private final double tail;
  private final double[] heap;

  /** For the quantiles at {@code tail} and {@code 1 − tail} of up to this many values. */
  public Quantiles(double tail, int mostValues) {
    this.tail = tail;
    heap = new double[(int) (tail * mostValues) + 4];
  }

  /** Of the first {@code count} values, which are finite and at least two. */
  public double lower(double[] values, int count) {
    return lowerTail(values, count, 1);
  }

  public double upper(double[] values, int count) {
    return -lowerTail(values, count, -1);
  }

  private double lowerTail(double[] values, int count, double sign) {
    double position = tail * (count - 1);
    int size = (int) position + 2;
    Arrays.fill(heap, 0, size, Double.POSITIVE_INFINITY);
    heap[size] = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      if (sign * values[i] < heap[0]) {
        replaceLargest(sign * values[i], size);
      }
    }
    double below = Math.max(heap[1], heap[2]);
    return below + (position - (int) position) * (heap[0] - below);
  }

  private void replaceLargest(double value, int size) {
    int parent = 0;
    for (int child = 1; child < size; child = 2 * parent + 1) {
      int larger = child + (heap[child + 1] > heap[child] ? 1 : 0);
      if (heap[larger] <= value) {
        break;
      }
      heap[parent] = heap[larger];
      parent = larger;
    }
    heap[parent] = value;
  }
}
