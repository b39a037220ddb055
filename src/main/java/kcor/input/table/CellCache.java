package kcor.input.table;

import org.jspecify.annotations.Nullable;

/**
 * Remembers what a column's cells meant, by their bytes. A column of millions of dates holds few
 * different ones, so each is parsed once. Not for sharing between threads.
 */
final class CellCache<T> {
  private static final int FIRST_SLOTS = 256;
  private static final int MOST_SLOTS = 1 << 17;
  private static final int KEY_BYTES = 2 * Long.BYTES;

  /** Reads one cell, and looks at no other. It is not asked about empty cells. */
  @FunctionalInterface
  interface Parser<T> {
    @Nullable T parse(Row row, int index);
  }

  private final Parser<T> parser;
  private long[] keys = new long[2 * FIRST_SLOTS];
  private @Nullable Object[] values = new Object[FIRST_SLOTS];
  private int filled;

  CellCache(Parser<T> parser) {
    this.parser = parser;
  }

  /** What the parser makes of the row's cell; null for an empty cell. */
  @SuppressWarnings("unchecked") // Only the parser's values are stored.
  @Nullable T read(Row row, int index) {
    if (row.isEmpty(index)) {
      return null;
    }
    int from = row.start(index);
    int to = row.end(index);
    if (to - from > KEY_BYTES) {
      return parser.parse(row, index);
    }
    // No cell holds a zero byte, so the key gives the length too, and zero marks a free slot.
    long low = row.word(from, to);
    long high = row.word(from + Long.BYTES, to);
    int slot = slot(low, high);
    return keys[2 * slot] != 0 ? (T) values[slot] : learn(row, index, low, high);
  }

  private int slot(long low, long high) {
    int mask = values.length - 1;
    int slot = (int) (Hashes.add(Hashes.add(0, low), high) >>> 40) & mask;
    while (keys[2 * slot] != 0 && (keys[2 * slot] != low || keys[2 * slot + 1] != high)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private @Nullable T learn(Row row, int index, long low, long high) {
    T value = parser.parse(row, index);
    if (2 * filled >= values.length && values.length < MOST_SLOTS) {
      grow();
    }
    if (2 * filled < values.length) {
      put(low, high, value);
      filled++;
    }
    return value;
  }

  private void put(long low, long high, @Nullable Object value) {
    int slot = slot(low, high);
    keys[2 * slot] = low;
    keys[2 * slot + 1] = high;
    values[slot] = value;
  }

  private void grow() {
    long[] oldKeys = keys;
    @Nullable Object[] oldValues = values;
    keys = new long[2 * oldKeys.length];
    values = new Object[2 * oldValues.length];
    for (int slot = 0; slot < oldValues.length; slot++) {
      if (oldKeys[2 * slot] != 0) {
        put(oldKeys[2 * slot], oldKeys[2 * slot + 1], oldValues[slot]);
      }
    }
  }
}
