package kcor.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import kcor.input.cell.CellText;
import kcor.model.Problem;

/** Tells rows of data from blank ones, and refuses those that do not fit under the header. */
final class RowShape {
  private static final int ROWS_SAMPLED = 100;

  private final long headerRow;
  private final int width;
  private final int[] named;
  private final Set<String> names;
  private final boolean rowsAreFull;

  /** The column after the first that most often starts with a digit, which notes seldom do. */
  private final int numbered;

  RowShape(Header header, Head head) {
    headerRow = header.rowNumber();
    width = header.width();
    named = header.columns().stream().mapToInt(Column::index).toArray();
    names =
        header.columns().stream()
            .map(Column::name)
            .filter(CellText::isWord)
            .map(Column::comparable)
            .collect(Collectors.toSet());
    List<Row> ended =
        head.rows().stream().filter(row -> isData(row) && !row.lacksLineEnd()).toList();
    rowsAreFull = !ended.isEmpty() && ended.stream().allMatch(row -> row.width() >= width);
    numbered =
        Arrays.stream(named)
            .skip(1)
            .boxed()
            .max(
                Comparator.comparingLong(
                    index ->
                        ended.stream()
                            .limit(ROWS_SAMPLED)
                            .filter(row -> hasDigitFirst(row, index))
                            .count()))
            .orElse(0);
  }

  private static boolean hasDigitFirst(Row row, int index) {
    return !row.isEmpty(index) && !row.mayBeWord(index);
  }

  /** Whether the row reads as a note: a lone word or a phrase, beside at most one number. */
  boolean isText(Row row) {
    if (hasDigitFirst(row, numbered)) {
      return false;
    }
    int numbers = 0;
    int words = 0;
    boolean phrase = false;
    for (int index = 0; index < row.width() && numbers < 2; index++) {
      if (row.isMostlyLetters(index)) {
        words++;
        phrase = phrase || row.isPhrase(index);
      } else if (!row.isBlank(index)) {
        numbers++;
      }
    }
    return phrase ? numbers < 2 : words == 1 && numbers == 0;
  }

  boolean isData(Row row) {
    if (row.number() > headerRow) {
      for (int index : named) {
        if (!row.isBlank(index)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Shares out the rows of data among one reader for each core, without checking them. */
  <R extends Predicate<Row>> List<R> fold(
      RowSource source, Supplier<R> readers, DoubleConsumer progress) {
    List<R> made = new ArrayList<>();
    source.scan(
        RowSource.threads(),
        () -> {
          R reader = readers.get();
          made.add(reader);
          return row -> !isData(row) || reader.test(row);
        },
        progress);
    return made;
  }

  void check(Row row) {
    if (mayBeHeader(row) && repeatsHeader(row)) {
      throw row.refuse(
          "The header stands here again, so a table was pasted below another, perhaps below itself.",
          "Delete the copy; if these are other data, delete this row or give them as a second file.");
    }
    // A workbook's cells cannot slip sideways, so notes beside its table do no harm.
    for (int index = width; index < row.width() && row.isDelimited(); index++) {
      if (!row.isBlank(index)) {
        throw row.refuse(
            "The row has %s cells under a header of %s; the first extra one is %s."
                .formatted(row.width(), width, Problem.quote(row.shown(index))),
            "Quote any cell that holds the delimiter, or correct data.delimiter.");
      }
    }
    if (row.lacksLineEnd() && rowsAreFull && row.width() < width) {
      throw row.refuse(
          "The file ends in the middle of this row, so it seems to be cut short.",
          "Copy or download it again. If it is whole, end it with a line break.");
    }
  }

  /** A quick test that rows of data seldom pass, since they hold numbers and empty cells. */
  private boolean mayBeHeader(Row row) {
    int others = named.length - names.size();
    for (int index : named) {
      // One more may be the last cell of a file that had no final line break.
      if (!row.mayBeWord(index) && --others < -1) {
        return false;
      }
    }
    return true;
  }

  private boolean repeatsHeader(Row row) {
    int others = 0;
    for (int index : named) {
      if (!names.contains(Column.comparable(row.shown(index)))
          && ++others > named.length - names.size() + 1) {
        return false;
      }
    }
    return named.length - others >= 2;
  }
}
