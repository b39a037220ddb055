package kcor.input.table;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kcor.input.cell.CellText;
import kcor.input.text.CodePages;

/**
 * The row that names a table's columns.
 *
 * @param columns those with a name, other than a row index
 * @param width how many cells a row may fill
 */
record Header(long rowNumber, List<Column> columns, int width, List<String> notes) {
  static final int ROWS_SEARCHED = 100;

  /** What pandas, R and readr call a first column that was saved without a name. */
  private static final Pattern INDEX_NAME =
      Pattern.compile("|Unnamed: \\d+(\\.\\d+)?|\\.\\.\\.\\d+");

  /** The first row with the most of the wanted names, or else with the most words. */
  static Header find(Head head, Collection<String> wanted, CodePages codePages) {
    List<Row> top = head.rows().subList(0, Math.min(ROWS_SEARCHED, head.rows().size()));
    Set<String> names = comparable(wanted);
    Row row =
        top.stream()
            .max(
                Comparator.<Row>comparingLong(each -> namesFound(each, names))
                    .thenComparingLong(each -> namesFound(each, names) > 0 ? 0 : words(each)))
            .orElseThrow();
    learnCodePage(row, names, codePages);
    List<Row> below = head.rows().subList(top.indexOf(row) + 1, head.rows().size());
    int shift = hasUnheadedIndex(row, below) ? 1 : 0;
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < row.width(); i++) {
      if (!INDEX_NAME.matcher(row.shown(i)).matches()) {
        columns.add(new Column(i + shift, row.shown(i)));
      }
    }
    List<String> notes = new ArrayList<>();
    if (top.indexOf(row) > 0) {
      notes.add("The header is row " + row.number() + "; the rows above it were skipped.");
    }
    if (below.stream().anyMatch(each -> !each.isBlank(0))
        && columns.stream().noneMatch(column -> column.index() == 0)) {
      notes.add("The first column has no name, and was skipped as a row index.");
    }
    return new Header(row.number(), List.copyOf(columns), row.width() + shift, notes);
  }

  static long mostNamesFound(List<Row> rows, Collection<String> wanted) {
    Set<String> names = comparable(wanted);
    return rows.stream().mapToLong(row -> namesFound(row, names)).max().orElse(0);
  }

  static long words(Row row) {
    return IntStream.range(0, row.width())
        .filter(i -> row.mayBeWord(i) && CellText.isWord(row.shown(i)))
        .count();
  }

  private static Set<String> comparable(Collection<String> names) {
    return names.stream().map(Column::comparable).collect(Collectors.toSet());
  }

  private static long namesFound(Row row, Set<String> names) {
    Set<String> found = new HashSet<>();
    for (int i = 0; i < row.width() && !names.isEmpty(); i++) {
      if (row.mayBeWord(i)) {
        found.add(Column.comparable(row.shown(i)));
      }
    }
    found.retainAll(names);
    return found.size();
  }

  private static void learnCodePage(Row row, Set<String> names, CodePages codePages) {
    List<byte[]> legacy =
        IntStream.range(0, row.width())
            .mapToObj(row::cell)
            .filter(cell -> CodePages.utf8(cell) == null)
            .toList();
    if (legacy.isEmpty()) {
      return;
    }
    List<Charset> best = new ArrayList<>();
    long most = 1;
    for (Charset page : CodePages.candidates()) {
      long spelled =
          legacy.stream()
              .filter(cell -> names.contains(Column.comparable(row.tidy(new String(cell, page)))))
              .count();
      if (spelled > most) {
        best.clear();
        most = spelled;
      }
      if (spelled == most) {
        best.add(page);
      }
    }
    if (!best.isEmpty()) {
      codePages.narrowTo(best);
    }
  }

  /** R's write.table names the rows, but leaves no cell for those names in the header. */
  private static boolean hasUnheadedIndex(Row header, List<Row> below) {
    if (!header.isDelimited()
        || header.isBlank(0)
        || below.stream().allMatch(row -> row.isBlank(header.width()))
        || below.stream().anyMatch(row -> row.width() != header.width() + 1)) {
      return false;
    }
    boolean counted =
        IntStream.range(0, below.size())
            .allMatch(i -> below.get(i).shown(0).equals(Integer.toString(i + 1)));
    // Under a header such as id, the numbers may be its own, and the last column the unnamed one.
    boolean mayBeIds =
        Column.comparable(header.shown(0)).endsWith("id")
            && !below.stream().allMatch(row -> row.shown(0).equals(row.shown(1)));
    return (counted && !mayBeIds) || areQuotedAsByR(below);
  }

  /** R quotes row names even where they are numbers, and no other number. */
  private static boolean areQuotedAsByR(List<Row> rows) {
    return rows.stream().allMatch(row -> isQuotedNumber(row, 0))
        && rows.stream().map(row -> row.shown(0)).distinct().count() == rows.size()
        && rows.stream()
            .anyMatch(
                row ->
                    IntStream.range(1, row.width())
                        .anyMatch(i -> !row.isEmpty(i) && row.digits(i) >= 0));
  }

  private static boolean isQuotedNumber(Row row, int index) {
    return !row.isEmpty(index)
        && row.byteAt(row.start(index)) == '"'
        && row.shown(index).matches("\\d+");
  }
}
