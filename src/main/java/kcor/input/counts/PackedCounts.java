package kcor.input.counts;

import java.util.Arrays;

/**
 * A growing array of numbers from zero up, each in as few bytes as the largest needs. Most of what
 * is kept about a week is small or zero, and there may be four million weeks.
 */
final class PackedCounts {
  private byte[] bytes = new byte[0];
  private int width;

  long get(int index) {
    long value = 0;
    for (int at = (index + 1) * width - 1; at >= index * width && at < bytes.length; at--) {
      value = value << Byte.SIZE | Byte.toUnsignedLong(bytes[at]);
    }
    return value;
  }

  void add(int index, long more) {
    set(index, get(index) + more);
  }

  void set(int index, long value) {
    int needed = (Long.SIZE - Long.numberOfLeadingZeros(value) + Byte.SIZE - 1) / Byte.SIZE;
    if (needed > width) {
      widen(needed);
    }
    if ((index + 1) * width > bytes.length) {
      bytes = Arrays.copyOf(bytes, (index + 1 + index / 4) * width);
    }
    for (int i = 0; i < width; i++) {
      bytes[index * width + i] = (byte) (value >>> (Byte.SIZE * i));
    }
  }

  private void widen(int newWidth) {
    int size = width == 0 ? 0 : bytes.length / width;
    byte[] wider = new byte[size * newWidth];
    for (int i = 0; i < size; i++) {
      System.arraycopy(bytes, i * width, wider, i * newWidth, width);
    }
    bytes = wider;
    width = newWidth;
  }
}
