package kcor.method.cox;

import java.util.Arrays;

/**
 * Times in order. The JDK sorts no indices without boxing them, so this is a radix sort: doubles
 * that are not negative have the order of their bits.
 */
final class TimeOrder {
  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 1 << DIGIT_BITS;

  private long[] bits;
  private int[] rows;

  TimeOrder(double[] times) {
    bits = new long[times.length];
    rows = new int[times.length];
    Arrays.setAll(bits, row -> Double.doubleToRawLongBits(times[row]));
    Arrays.setAll(rows, row -> row);
    long[] spareBits = new long[bits.length];
    int[] spareRows = new int[bits.length];
    for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
      long[] unsortedBits = bits;
      int[] unsortedRows = rows;
      distribute(shift, spareBits, spareRows);
      spareBits = unsortedBits;
      spareRows = unsortedRows;
    }
  }

  private void distribute(int shift, long[] sortedBits, int[] sortedRows) {
    int[] next = new int[DIGITS + 1];
    for (long each : bits) {
      next[digit(each, shift) + 1]++;
    }
    for (int digit = 0; digit < DIGITS; digit++) {
      next[digit + 1] += next[digit];
    }
    for (int i = 0; i < bits.length; i++) {
      int place = next[digit(bits[i], shift)]++;
      sortedBits[place] = bits[i];
      sortedRows[place] = rows[i];
    }
    bits = sortedBits;
    rows = sortedRows;
  }

  private static int digit(long bits, int shift) {
    return (int) (bits >>> shift) & (DIGITS - 1);
  }

  double time(int rank) {
    return Double.longBitsToDouble(bits[rank]);
  }

  /** Where the time of this rank stood among those given. */
  int place(int rank) {
    return rows[rank];
  }
}
