package kcor.input.text;

import java.util.Arrays;
import kcor.input.container.FileLimits;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of delimited text, split into rows and cells as RFC 4180 has it, with any line ends. A
 * quote is special only at the start of a cell. Splitting copies nothing and throws nothing, so it
 * can be tried before it is known that the stretch starts a row.
 */
final class Chunk {
  /** Why the text cannot be split any further. */
  enum Fault {
    BINARY(
        "The row holds zero bytes, which text does not.",
        "Save the table as CSV or xlsx; if it is one, copy it again."),
    OPEN_QUOTE(
        "A quote opens a cell in this row, and no quote closes it.",
        "Check that the file is whole, and double each quote inside a quoted cell."),
    LONG_LINE(
        "The row is longer than the limit of 1 MB.",
        "Check that the file is a table with line breaks, and that its quotes are closed."),
    WIDE(
        "The row has more than the limit of 16,384 columns.",
        "Check the file's line breaks, and keep only the columns that the protocol names.");

    final String cause;
    final String cure;

    Fault(String cause, String cure) {
      this.cause = cause;
      this.cure = cure;
    }
  }

  private final byte delimiter;
  private byte[] bytes = new byte[0];
  private int length;
  private boolean last;

  /** For each row, the position before its first cell, then the position after each cell. */
  private int[] bounds = new int[0];

  /** Where in the bounds each row starts; one entry more than there are rows. */
  private int[] rowStarts = new int[1024];

  private int rows;
  private int consumed;
  private boolean lacksLineEnd;
  private @Nullable Fault fault;

  Chunk(byte delimiter) {
    this.delimiter = delimiter;
  }

  /** The chunk's bytes, with room for this many. */
  byte[] buffer(int capacity) {
    if (bytes.length < capacity + RowSink.PADDING) {
      bytes = Arrays.copyOf(bytes, capacity + RowSink.PADDING);
      bounds = new int[2 * capacity + 4];
    }
    return bytes;
  }

  void filled(int newLength, boolean endsText) {
    length = newLength;
    last = endsText;
  }

  /** Puts the unfinished row of the chunk before in front. */
  void prepend(byte[] head) {
    buffer(length + head.length);
    System.arraycopy(bytes, 0, bytes, head.length, length);
    System.arraycopy(head, 0, bytes, 0, head.length);
    length += head.length;
  }

  void split() {
    rows = 0;
    consumed = 0;
    fault = null;
    lacksLineEnd = false;
    boolean whole = true;
    while (whole && consumed < length) {
      whole = splitRow();
    }
    if (fault == null && length - consumed > FileLimits.LINE_BYTES) {
      fault = Fault.LONG_LINE;
    }
  }

  /** Splits the next row, unless it is unfinished or faulty. */
  private boolean splitRow() {
    byte[] text = bytes;
    int[] ends = bounds;
    byte separator = delimiter;
    int limit = length;
    int count = rowStarts[rows];
    ends[count++] = consumed - 1;
    for (int at = consumed; at < limit; at++) {
      byte b = text[at];
      if (b == separator) {
        ends[count++] = at;
      } else if (b <= '"') {
        if (b == '\n' || b == '\r') {
          return endRow(count, at, afterLineEnd(at));
        }
        if (b == '"' && opensCell(ends[count - 1] + 1, at)) {
          at = closingQuote(at);
        } else if (b == 0) {
          fault = Fault.BINARY;
          return false;
        }
        if (at < 0) {
          return false;
        }
      }
    }
    lacksLineEnd = last;
    return last && endRow(count, limit, limit);
  }

  private boolean opensCell(int cellStart, int quote) {
    int at = cellStart;
    while (at < quote && bytes[at] == ' ') {
      at++;
    }
    return at == quote;
  }

  /** The position of the quote that closes the cell; -1 where there is none. */
  private int closingQuote(int opening) {
    boolean spansLines = false;
    for (int at = opening + 1; at < length; at++) {
      byte b = bytes[at];
      if (b > '"') {
        continue;
      }
      if (b == '"' && at + 1 < length && bytes[at + 1] == '"') {
        at++;
      } else if (b == '"') {
        // A stray quote would otherwise swallow the rows up to the next one, unnoticed.
        return !spansLines || endsCell(at + 1) ? at : fail(Fault.OPEN_QUOTE);
      } else if (b == 0) {
        return fail(Fault.BINARY);
      }
      spansLines |= b == '\n' || b == '\r';
    }
    return last ? fail(Fault.OPEN_QUOTE) : -1;
  }

  private int fail(Fault found) {
    fault = found;
    return -1;
  }

  private boolean endsCell(int position) {
    int at = position;
    while (at < length && bytes[at] == ' ' && delimiter != ' ') {
      at++;
    }
    return at == length || bytes[at] == delimiter || bytes[at] == '\n' || bytes[at] == '\r';
  }

  /** Steps over LF, CR, CR LF, or the CR CR LF of a file that was converted twice. */
  private int afterLineEnd(int at) {
    if (bytes[at] == '\r' && at + 1 < length && bytes[at + 1] == '\n') {
      return at + 2;
    }
    boolean doubled =
        bytes[at] == '\r' && at + 2 < length && bytes[at + 1] == '\r' && bytes[at + 2] == '\n';
    return at + (doubled ? 3 : 1);
  }

  private boolean endRow(int count, int end, int next) {
    if (end - consumed > FileLimits.LINE_BYTES || count - rowStarts[rows] > FileLimits.COLUMNS) {
      fault = end - consumed > FileLimits.LINE_BYTES ? Fault.LONG_LINE : Fault.WIDE;
      lacksLineEnd = false;
      return false;
    }
    bounds[count] = end;
    if (++rows == rowStarts.length) {
      rowStarts = Arrays.copyOf(rowStarts, 2 * rows);
    }
    rowStarts[rows] = count + 1;
    consumed = next;
    return true;
  }

  int rows() {
    return rows;
  }

  /** What stopped the splitting at the row after the last whole one. */
  @Nullable Fault fault() {
    return fault;
  }

  byte[] unfinishedRow() {
    return Arrays.copyOfRange(bytes, consumed, length);
  }

  /** Shows each whole row to the reader, and tells whether it wants more. */
  boolean feed(long rowsBefore, RowSink reader) {
    reader.over(bytes, bounds);
    for (int i = 0; i < rows; i++) {
      int width = rowStarts[i + 1] - rowStarts[i] - 1;
      if (!reader.accept(rowsBefore + i + 1, rowStarts[i], width, lacksLineEnd && i == rows - 1)) {
        return false;
      }
    }
    return true;
  }
}
