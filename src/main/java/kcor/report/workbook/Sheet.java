package kcor.report.workbook;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One worksheet: a row of headings, then rows of values.
 *
 * @param linksSheets whether a value in the first column names another sheet, and leads to it
 */
record Sheet(
    String name, List<String> columns, List<List<@Nullable Object>> rows, boolean linksSheets) {
  private static final int NUMBER_WIDTH = 12;
  private static final int WIDEST = 60;
  private static final int ROWS_MEASURED = 200;

  /** A column's width in characters, judged by its first rows. */
  int width(int column) {
    int width = columns.get(column).length();
    for (List<@Nullable Object> row : rows.subList(0, Math.min(rows.size(), ROWS_MEASURED))) {
      Object value = row.get(column);
      if (value != null) {
        width = Math.max(width, value instanceof Number ? NUMBER_WIDTH : value.toString().length());
      }
    }
    return Math.min(width + 3, WIDEST);
  }
}
