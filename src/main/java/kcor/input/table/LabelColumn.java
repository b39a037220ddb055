package kcor.input.table;

import kcor.input.cell.CellText;
import org.jspecify.annotations.Nullable;

/** Reads a column of labels, where 12.0 is 12. Not for sharing between threads. */
public final class LabelColumn {
  private final Column column;
  private final boolean isAnalysed;
  private final CellCache<String> labels = new CellCache<>((row, index) -> parse(row));

  LabelColumn(Column column, boolean isAnalysed) {
    this.column = column;
    this.isAnalysed = isAnalysed;
  }

  private @Nullable String parse(Row row) {
    if (isAnalysed) {
      row.requireCalculated(column);
    }
    if (row.isMissing(column)) {
      return null;
    }
    String text = row.text(column);
    String narrow = CellText.narrow(text);
    return CellText.label(narrow.chars().allMatch(Character::isDigit) ? narrow : text);
  }

  /** The cell's label; null where it is missing. */
  public @Nullable String read(Row row) {
    return labels.read(row, column.index());
  }

  /** The cell's label, which must be there. */
  public String require(Row row) {
    String label = read(row);
    if (label == null) {
      throw row.refuse(column, "gives no value.", Row.FILL_IN);
    }
    return label;
  }
}
