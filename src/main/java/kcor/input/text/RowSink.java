package kcor.input.text;

import kcor.model.Internal;

/** Takes rows as stretches of a byte array, so that splitting a file copies nothing. */
@Internal
public interface RowSink {
  /** Bytes that must follow the last cell, so that cells can be read eight bytes at a time. */
  int PADDING = 16;

  /** Cell i of the rows to come lies between {@code bounds[first + i]} and the next bound. */
  void over(byte[] bytes, int[] bounds);

  /** Takes one row, and tells whether more are wanted. */
  boolean accept(long number, int first, int width, boolean lacksLineEnd);
}
