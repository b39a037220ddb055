package kcor.input.workbook;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import kcor.input.cell.DateForms;
import kcor.input.container.FileLimits;
import kcor.input.container.Origin;
import kcor.input.text.RowSink;

/** Assembles a sheet's cells into rows of bytes, like those of delimited text. */
final class SheetRows {
  private static final double LAST_SERIAL = 2_958_465;
  private static final double HALF_A_SECOND = 0.5 / 86_400;

  private final Origin origin;
  private final boolean daysFrom1904;
  private final BitSet numberCells;
  private final RowSink reader;
  private byte[] bytes = new byte[1024];
  private int[] bounds = new int[64];
  private int width;
  private long number;
  private boolean wanted = true;

  SheetRows(Origin origin, boolean daysFrom1904, BitSet numberCells, RowSink reader) {
    this.origin = origin;
    this.daysFrom1904 = daysFrom1904;
    this.reader = reader;
    this.numberCells = numberCells;
    bounds[0] = -1;
  }

  /** Whether the reader wants more rows. */
  boolean areWanted() {
    return wanted;
  }

  /** Hands over the row so far, unless it is the one with this number. */
  void moveTo(long rowNumber) {
    if (rowNumber != number) {
      finish();
      number = rowNumber;
    }
  }

  void finish() {
    if (width > 0 && wanted) {
      reader.over(bytes, bounds);
      wanted = reader.accept(number, 0, width, false);
    }
    width = 0;
    numberCells.clear();
  }

  void text(int column, String text) {
    if (column < width || column >= FileLimits.COLUMNS) {
      throw origin.damaged();
    }
    byte[] cell = text.replace('\0', ' ').getBytes(StandardCharsets.UTF_8);
    int start = bounds[width] + 1 + column - width;
    if (start + cell.length > FileLimits.LINE_BYTES) {
      throw tooLong();
    }
    if (bytes.length < start + cell.length + RowSink.PADDING) {
      bytes = Arrays.copyOf(bytes, 2 * (start + cell.length + RowSink.PADDING));
    }
    if (bounds.length < column + 2) {
      bounds = Arrays.copyOf(bounds, 2 * (column + 2));
    }
    for (; width < column; width++) {
      bounds[width + 1] = bounds[width] + 1;
      bytes[bounds[width + 1]] = 0;
    }
    System.arraycopy(cell, 0, bytes, start, cell.length);
    bounds[++width] = start + cell.length;
    bytes[bounds[width]] = 0;
  }

  private RuntimeException tooLong() {
    return origin.refuse(
        "row " + number,
        "The row is longer than the limit of 1 MB.",
        "Remove long texts from the sheet.");
  }

  /** A stored number: in full, whatever its format rounds away, or as the date that it shows. */
  void number(int column, double value, CellFormat format) {
    if (!Double.isFinite(value)) {
      text(column, "#NUM!");
    } else if (format == CellFormat.NUMBER || value < 1 || value > LAST_SERIAL) {
      text(
          column,
          value == (int) value
              ? Integer.toString((int) value)
              : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
      numberCells.set(column);
    } else {
      LocalDate date = DateForms.ofSerial((long) (value + HALF_A_SECOND), daysFrom1904);
      boolean isMonth = format == CellFormat.MONTH && date.getDayOfMonth() == 1;
      text(column, isMonth ? name(date.getMonth()) + "-" + date.getYear() : date.toString());
    }
  }

  private static String name(Month month) {
    return month.name().charAt(0) + month.name().substring(1, 3).toLowerCase(Locale.ROOT);
  }
}
