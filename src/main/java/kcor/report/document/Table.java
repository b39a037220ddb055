package kcor.report.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A numbered table. Its columns are fitted to their content, and those with numbers align right.
 *
 * @param id unique among a document's tables; it also names the table's CSV file
 * @param title a few words with no full stop, set in bold after the number
 * @param caption the sentences after the title, which let the table stand alone
 * @param keyRows how many of the first rows are a key to the rest, and repeat with the headings
 * @param notes set in small type below the table
 */
public record Table(
    String id,
    String title,
    Text caption,
    List<Text> columns,
    List<Row> rows,
    int keyRows,
    List<Text> notes)
    implements Block {

  /**
   * One row.
   *
   * @param group the subheading that the row stands under, or an empty string
   * @param strong whether it is set in bold, as a total or a primary estimate is
   */
  public record Row(String group, List<Cell> cells, boolean strong) {}

  public Table {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
    notes = List.copyOf(notes);
    for (Row row : rows) {
      if (row.cells.size() != columns.size()) {
        throw new IllegalArgumentException(
            "Table " + id + " has " + columns.size() + " columns, but a row is " + row.cells);
      }
    }
  }

  public static Builder of(String id, String title) {
    return new Builder(id, title);
  }

  /** Whether the column is one of numbers: most of it, leaving aside dashes and verdicts. */
  public boolean isNumeric(int column) {
    int numbers = 0;
    int words = 0;
    for (Row row : rows) {
      Cell cell = row.cells.get(column);
      if (cell.value() != null) {
        numbers++;
      } else if (cell.text().toString().length() > "not evaluated".length()) {
        words++;
      }
    }
    return numbers > words;
  }

  /** Whether a subheading stands above the row with this index. */
  public boolean startsGroup(int row) {
    String group = rows.get(row).group;
    return !group.isEmpty() && (row == 0 || !group.equals(rows.get(row - 1).group));
  }

  @Override
  public List<Text> texts() {
    List<Text> texts = new ArrayList<>(List.of(Text.of(title), caption));
    texts.addAll(columns);
    for (int i = 0; i < rows.size(); i++) {
      if (startsGroup(i)) {
        texts.add(Text.of(rows.get(i).group));
      }
      for (Cell cell : rows.get(i).cells) {
        texts.add(cell.text());
      }
    }
    texts.addAll(notes);
    return texts;
  }

  /** Builds a table from the top down. */
  public static final class Builder {
    private final String id;
    private final String title;
    private final List<Text> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Text> notes = new ArrayList<>();
    private Text caption = Text.EMPTY;
    private String group = "";
    private int keyRows;

    private Builder(String id, String title) {
      this.id = id;
      this.title = title;
    }

    public Builder caption(Object... parts) {
      caption = Text.of(parts);
      return this;
    }

    /** Adds columns, each headed by a string or a {@link Text}. */
    public Builder columns(Object... headings) {
      return columns(Arrays.asList(headings));
    }

    public Builder columns(List<?> headings) {
      headings.forEach(heading -> columns.add(Text.from(heading)));
      return this;
    }

    /** A subheading across the table, over the rows that follow. Spreadsheets make it a column. */
    public Builder group(String subheading) {
      group = subheading;
      return this;
    }

    /**
     * Each cell is a {@link Cell}, a {@code Verdict}, an {@code Interval} of a ratio, a whole
     * number (printed bare, like a year), null (a dash), or a part as for {@link Text#of}.
     */
    public Builder row(@Nullable Object... cells) {
      return row(Arrays.asList(cells));
    }

    public Builder row(List<?> cells) {
      return add(cells, false);
    }

    /** A row by which the others are read, such as thresholds. These come before all others. */
    public Builder keyRow(List<?> cells) {
      keyRows++;
      return add(cells, false);
    }

    public Builder strongRow(@Nullable Object... cells) {
      return strongRow(Arrays.asList(cells));
    }

    public Builder strongRow(List<?> cells) {
      return add(cells, true);
    }

    private Builder add(List<?> cells, boolean strong) {
      rows.add(new Row(group, cells.stream().map(Cell::from).toList(), strong));
      return this;
    }

    public Builder note(Object... parts) {
      notes.add(Text.of(parts));
      return this;
    }

    public Table build() {
      return new Table(id, title, caption, columns, rows, keyRows, notes);
    }
  }
}
