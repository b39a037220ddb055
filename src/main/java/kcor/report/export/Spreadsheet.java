package kcor.report.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import kcor.model.Interval;
import kcor.model.Verdict;
import kcor.report.document.Cell;
import kcor.report.document.Outline;
import kcor.report.document.Series;
import kcor.report.document.Table;
import kcor.report.document.Words;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.NumberOutput;

/** A printed table in the shape that a spreadsheet wants: one plain value to a cell. */
public final class Spreadsheet {
  private Spreadsheet() {}

  /**
   * Numbers get their full precision, each confidence limit a column, and subheadings the first
   * column. A verdict on a number gets a column too. A dash becomes an empty cell.
   */
  public static Series of(Table table, Outline outline) {
    boolean grouped = table.rows().stream().anyMatch(row -> !row.group().isEmpty());
    boolean[] hasLimits = columnsWhere(table, Spreadsheet::hasLimits);
    boolean[] isJudged = columnsWhere(table, Spreadsheet::isJudged);
    List<String> columns = new ArrayList<>(grouped ? List.of("Subheading") : List.of());
    for (int i = 0; i < hasLimits.length; i++) {
      String heading = outline.plain(table.columns().get(i));
      columns.add(heading);
      if (hasLimits[i]) {
        columns.addAll(List.of(heading + ": lower limit", heading + ": upper limit"));
      }
      if (isJudged[i]) {
        columns.add(heading + ": verdict");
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
        if (isJudged[i]) {
          Verdict verdict = cell.verdict();
          values.add(verdict == null ? null : Words.verdict(verdict));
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
    // Java 17's own conversion is slower, and its digits differ from those of later versions.
    return whole ? Long.toString((long) value) : NumberOutput.toString(value, true);
  }

  private static @Nullable String words(Cell cell, Outline outline) {
    return cell.equals(Cell.MISSING) ? null : outline.plain(cell.text());
  }

  private static boolean hasLimits(Cell cell) {
    Interval value = cell.value();
    return value != null && value.hasLimits();
  }

  private static boolean isJudged(Cell cell) {
    return cell.value() != null && cell.verdict() != null;
  }

  private static boolean[] columnsWhere(Table table, Predicate<Cell> anyCell) {
    boolean[] found = new boolean[table.columns().size()];
    for (Table.Row row : table.rows()) {
      for (int i = 0; i < found.length; i++) {
        found[i] |= anyCell.test(row.cells().get(i));
      }
    }
    return found;
  }
}
