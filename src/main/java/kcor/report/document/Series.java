package kcor.report.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table too long to print, such as weekly hazards, which only the workbook holds. A value is a
 * number, null, or anything else by its {@code toString}.
 */
public record Series(
    String title, String description, List<String> columns, List<List<@Nullable Object>> rows) {
  public Series {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
    for (List<@Nullable Object> row : rows) {
      if (row.size() != columns.size()) {
        throw new IllegalArgumentException(title + " has " + columns + ", but a row is " + row);
      }
    }
  }

  public static Builder of(String title, String description, String... columns) {
    return new Builder(title, description, List.of(columns));
  }

  /** Collects the rows. */
  public static final class Builder {
    private final String title;
    private final String description;
    private final List<String> columns;
    private final List<List<@Nullable Object>> rows = new ArrayList<>();

    private Builder(String title, String description, List<String> columns) {
      this.title = title;
      this.description = description;
      this.columns = columns;
    }

    public Builder row(@Nullable Object... values) {
      rows.add(Collections.unmodifiableList(Arrays.asList(values)));
      return this;
    }

    public Series build() {
      return new Series(title, description, columns, rows);
    }
  }
}
