package kcor.report.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kcor.model.Interval;
import kcor.report.document.Cell;
import kcor.report.document.Outline;
import kcor.report.document.Series;
import kcor.report.document.Table;
import org.jspecify.annotations.Nullable;

/** A printed table in the shape that a spreadsheet wants: one plain value to a cell. */
public final class Spreadsheet {
  private Spreadsheet() {}

  /**
   * Numbers get their full precision, each confidence limit a column, and subheadings the first
   * column. A dash becomes an empty cell.
   */
  public static Series of(Table table, Outline outline) {
    boolean grouped = table.rows().stream().anyMatch(row -> !row.group().isEmpty());
    boolean[] hasLimits = columnsWithLimits(table);
    List<String> columns = new ArrayList<>(grouped ? List.of("Subheading") : List.of());
    for (int i = 0; i < hasLimits.length; i++) {
      String heading = outline.plain(table.columns().get(i));
      columns.add(heading);
      if (hasLimits[i]) {
        columns.addAll(List.of(heading + ": lower limit", heading + ": upper limit"));
      }
    }
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      List<@Nullable Object> values = new ArrayList<>();
      if (grouped) {
        values.add(row.group());
      }
      for (int i = 0; i < hasLimits.length; i++) {
        Cell cell = row.cells().get(i);
        Interval value = cell.value();
        values.add(value != null ? Double.valueOf(value.estimate()) : words(cell, outline));
        if (hasLimits[i]) {
          values.add(value == null ? null : value.lower());
          values.add(value == null ? null : value.upper());
        }
      }
      rows.add(Collections.unmodifiableList(values));
    }
    return new Series(table.title(), outline.plain(table.caption()), columns, rows);
  }

  /** The shortest digits that give the number back, with no ".0" after a whole one. */
  public static String digits(Number number) {
    double value = number.doubleValue();
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? Long.toString((long) value) : number.toString();
  }

  private static @Nullable String words(Cell cell, Outline outline) {
    return cell.equals(Cell.MISSING) ? null : outline.plain(cell.text());
  }

  private static boolean[] columnsWithLimits(Table table) {
    boolean[] hasLimits = new boolean[table.columns().size()];
    for (Table.Row row : table.rows()) {
      for (int i = 0; i < hasLimits.length; i++) {
        Interval value = row.cells().get(i).value();
        hasLimits[i] |= value != null && value.hasLimits();
      }
    }
    return hasLimits;
  }
}
