package kcor.input.table;

import org.jspecify.annotations.Nullable;

/** Reads a column of labels, where 12.0 is 12. Not for sharing between threads. */
public final class LabelColumn {
  private final Column column;
  private final CellCache<String> labels;

  LabelColumn(Column column) {
    this.column = column;
    this.labels =
        new CellCache<>(
            (row, index) -> row.isMissing(column) ? null : CellText.label(row.text(column)));
  }

  /** The cell's label; null where it is missing. */
  public @Nullable String read(Row row) {
    return labels.read(row, column.index());
  }

  /** The cell's label, which must be there. */
  public String require(Row row) {
    String label = read(row);
    if (label == null) {
      throw row.refuse(
          column, "gives no value.", "Fill it in, or leave the row out by data.exclude.");
    }
    return label;
  }
}
