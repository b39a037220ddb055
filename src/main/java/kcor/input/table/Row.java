package kcor.input.table;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import kcor.input.cell.CellText;
import kcor.input.container.Origin;
import kcor.input.text.CodePages;
import kcor.input.text.RowSink;
import kcor.model.InputException;
import kcor.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A view of one row's bytes. It moves on to the next row, so keep its values and never the row.
 * Cells past the row's end are blank.
 */
public final class Row {
  /** Leaving out the rows with an empty cell would drop the very people who had no event. */
  static final String FILL_IN =
      "Fill it in. Use data.exclude only for a row that is no part of the study, never for someone"
          + " who was censored.";

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final Origin origin;
  private final CodePages codePages;
  private final @Nullable BitSet numberCells;
  private byte[] bytes = new byte[0];
  private int[] bounds = new int[0];
  private int first;
  private int width;
  private long number;
  private boolean unterminated;

  /**
   * Makes a view of nothing yet.
   *
   * @param numberCells the cells that a workbook stores as numbers; null for delimited text
   */
  Row(Origin origin, CodePages codePages, @Nullable BitSet numberCells) {
    this.origin = origin;
    this.codePages = codePages;
    this.numberCells = numberCells;
  }

  /** Moves this view over the rows that the sink is given, and shows it to the reader at each. */
  RowSink showingTo(Predicate<Row> reader) {
    return new RowSink() {
      @Override
      public void over(byte[] newBytes, int[] newBounds) {
        bytes = newBytes;
        bounds = newBounds;
      }

      @Override
      public boolean accept(long newNumber, int newFirst, int newWidth, boolean lacksLineEnd) {
        number = newNumber;
        first = newFirst;
        width = newWidth;
        unterminated = lacksLineEnd;
        return reader.test(Row.this);
      }
    };
  }

  Row copy() {
    Row copy =
        new Row(origin, codePages, numberCells == null ? null : (BitSet) numberCells.clone());
    int from = bounds[first] + 1;
    copy.bytes = Arrays.copyOfRange(bytes, from, from + length() + RowSink.PADDING);
    copy.bounds = new int[width + 1];
    Arrays.setAll(copy.bounds, i -> bounds[first + i] - from);
    copy.number = number;
    copy.width = width;
    copy.unterminated = unterminated;
    return copy;
  }

  /** The row's number as a spreadsheet shows it, from 1, counting titles and blank rows. */
  public long number() {
    return number;
  }

  /** The cell's text without quotes and surrounding spaces. */
  public String text(Column column) {
    String text = decode(column.index());
    if (text == null) {
      throw new Ambiguity(problem(column, codePages.doubt(cell(column.index())), CodePages.CURE));
    }
    return text;
  }

  /** Whether the cell is blank or says so: {@code NA}, {@code -}, {@code NULL} and the like. */
  public boolean isMissing(Column column) {
    return isEmpty(column.index()) || CellText.isMissing(shown(column.index()));
  }

  /** A hash of the row as it is written from this column on, and so without a row index. */
  public long hashFrom(Column column) {
    return hash(
        column.index() < width ? start(column.index()) : bounds[first + width],
        bounds[first + width]);
  }

  /** A hash of the cell as a label, fit for telling ids apart without keeping them. */
  public long hash(Column column) {
    return Hashes.of(CellText.label(shown(column.index())));
  }

  /**
   * A hash of these cells as labels, which neither the file's form nor its other columns change.
   */
  public long hash(List<Column> columns) {
    long hash = 0;
    for (Column column : columns) {
      hash = Hashes.add(hash, hash(column));
    }
    return hash;
  }

  /** The cell as an id, where 12.0 is 12 but 12.000 is not; null where it is missing. */
  public @Nullable String id(Column column) {
    String text = shown(column.index());
    if (CellText.isMissing(text)) {
      return null;
    }
    return text.endsWith(".0") || text.endsWith(",0") ? CellText.label(text) : text;
  }

  /**
   * The refusal of a cell, to be thrown. {@link Table#forEach} collects these and reads on.
   *
   * @param fault what follows the quoted value in the sentence, such as "is not a week."
   */
  public InputException refuse(Column column, String fault, String cure) {
    String value = shown(column.index());
    String subject = value.isEmpty() ? "The empty cell" : Problem.quote(value);
    return new InputException(List.of(problem(column, subject + " " + fault, cure)));
  }

  /** The refusal of the whole row, to be thrown. */
  public InputException refuse(String cause, String cure) {
    return origin.refuse("row " + number, cause, cure);
  }

  /** Ends the reading at a formula whose result the workbook does not hold. */
  void requireCalculated(Column column) {
    String text = isDelimited() ? "" : shown(column.index());
    if (text.equals(CellText.UNCALCULATED) || text.equals(CellText.NO_RESULT)) {
      throw new Ambiguity(
          problem(
              column,
              "The cell holds a formula that was never calculated, so the workbook has no value for it.",
              "Open the workbook in a spreadsheet program, recalculate it (in LibreOffice, with"
                  + " Ctrl+Shift+F9), and save it."));
    }
  }

  Ambiguity doubt(Column column, String fault, String cure) {
    return new Ambiguity(refuse(column, fault, cure).problems().get(0));
  }

  private Problem problem(Column column, String cause, String cure) {
    return origin.problem(Table.place(number, column), cause, cure);
  }

  /** The cell's text, by the likeliest code page where that is in doubt. */
  String shown(int index) {
    String text = decode(index);
    return text != null ? text : tidy(codePages.likeliest(cell(index)));
  }

  private @Nullable String decode(int index) {
    if (isEmpty(index)) {
      return "";
    }
    int from = start(index);
    int to = end(index);
    for (int i = from; i < to; i++) {
      if (bytes[i] < 0) {
        String text = codePages.decode(cell(index));
        return text == null ? null : tidy(Normalizer.normalize(text, Normalizer.Form.NFC));
      }
    }
    return tidy(new String(bytes, from, to - from, StandardCharsets.ISO_8859_1));
  }

  String tidy(String written) {
    String text = CellText.trim(written);
    return isDelimited() ? CellText.unquote(text) : text;
  }

  byte[] cell(int index) {
    return isEmpty(index) ? new byte[0] : Arrays.copyOfRange(bytes, start(index), end(index));
  }

  /** Whether the cell has no bytes at all. */
  boolean isEmpty(int index) {
    return index >= width || start(index) == end(index);
  }

  boolean isBlank(int index) {
    if (isEmpty(index)) {
      return true;
    }
    int from = start(index);
    byte lead = bytes[bytes[from] == '"' ? from + 1 : from];
    return (lead <= '"' || lead == '=') && shown(index).isEmpty();
  }

  /** Whether the cell could be a word, judged by its first byte alone. */
  boolean mayBeWord(int index) {
    if (isEmpty(index)) {
      return false;
    }
    int from = start(index);
    byte lead = bytes[bytes[from] == '"' ? from + 1 : from];
    return lead < '0' || lead > '9';
  }

  /** Whether the cell has more letters than digits, as dates and ids have not. */
  boolean isMostlyLetters(int index) {
    if (isEmpty(index)) {
      return false;
    }
    int letters = 0;
    int digits = 0;
    for (int at = start(index), to = end(index); at < to; at++) {
      letters += bytes[at] < 0 || Character.isLetter(bytes[at]) ? 1 : 0;
      digits += bytes[at] >= '0' && bytes[at] <= '9' ? 1 : 0;
    }
    return letters > digits;
  }

  /** Whether a space or a colon follows something else in the cell. */
  boolean isPhrase(int index) {
    for (int at = start(index) + 1, to = end(index); at < to; at++) {
      if (bytes[at] == ':' || (bytes[at] == ' ' && bytes[at - 1] != ' ')) {
        return true;
      }
    }
    return false;
  }

  boolean isDelimited() {
    return numberCells == null;
  }

  boolean isStoredAsNumber(int index) {
    return numberCells != null && numberCells.get(index);
  }

  boolean lacksLineEnd() {
    return unterminated;
  }

  int width() {
    return width;
  }

  int length() {
    return bounds[first + width] - bounds[first] - 1;
  }

  int start(int index) {
    return bounds[first + index] + 1;
  }

  int end(int index) {
    return bounds[first + index + 1];
  }

  /** The value of a short cell of digits alone; -1 for any other cell. */
  long digits(int index) {
    long value = 0;
    for (int at = start(index), to = end(index); at < to; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return -1;
      }
      value = 10 * value + (bytes[at] - '0');
    }
    return value;
  }

  byte byteAt(int position) {
    return bytes[position];
  }

  /** Up to eight bytes from a position on, stopping short of the end; zeros stand for the rest. */
  long word(int position, int end) {
    int count = end - position;
    if (count <= 0) {
      return 0;
    }
    long word = (long) WORDS.get(bytes, position);
    return count >= Long.BYTES ? word : word & ((1L << (count * Byte.SIZE)) - 1);
  }

  private long hash(int from, int to) {
    long hash = (long) to - from;
    for (int position = from; position < to; position += Long.BYTES) {
      hash = Hashes.add(hash, word(position, to));
    }
    return Hashes.mix(hash);
  }
}
