package kcor.input.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import kcor.model.InputException;
import kcor.model.Problem;

/**
 * Watches the columns whose names, such as {@code mc_id} or {@code .imp}, say that they number
 * copies of the same people. Not for sharing between threads.
 */
public final class CopyNumbers {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)[._]?(mc|monte[ _]?carlo|boot(strap)?|rep(licate|lication)?|resample|iter(ation)?"
              + "|sim(ulation)?|imp(utation)?|draw|run)[ _.-]?(id|no|number|index|iter(ation)?|run)?");

  /** A column, and the rows in which its first two values first stand. */
  private record Watched(Column column, LabelColumn labels, Map<String, Long> firstRows) {}

  private final List<Watched> watched = new ArrayList<>();

  /** Watches the table's columns, other than those that have a role in the analysis. */
  public CopyNumbers(Table table, Collection<Column> used) {
    for (Column column : table.columns()) {
      if (isNamedSo(column) && !used.contains(column)) {
        watched.add(new Watched(column, table.watchedLabels(column), new HashMap<>()));
      }
    }
  }

  public static boolean isNamedSo(Column column) {
    return NAME.matcher(column.name()).matches();
  }

  /** Notes a row that no rule leaves out. */
  public void add(Row row) {
    for (int i = 0; i < watched.size(); i++) {
      Watched each = watched.get(i);
      String value = each.firstRows().size() < 2 ? each.labels().read(row) : null;
      if (value != null) {
        each.firstRows().putIfAbsent(value, row.number());
      }
    }
  }

  /**
   * Follows the copy numbers through all of a study's tables, since copies may come a file each.
   */
  public static final class Check {
    private final Map<String, String> firstByColumn = new HashMap<>();

    /** Refuses the table if its rows, as all threads saw them, start another copy. */
    public void requireOne(Table table, List<CopyNumbers> parts) {
      for (Column column : table.columns()) {
        List<Map.Entry<String, Long>> inOrder =
            parts.stream()
                .flatMap(part -> part.watched.stream())
                .filter(each -> each.column().equals(column))
                .flatMap(each -> each.firstRows().entrySet().stream())
                .sorted(Map.Entry.comparingByValue())
                .toList();
        for (Map.Entry<String, Long> copy : inOrder) {
          String first = firstByColumn.putIfAbsent(Column.comparable(column.name()), copy.getKey());
          if (first != null && !first.equals(copy.getKey())) {
            throw refusal(table, column, copy.getKey(), copy.getValue());
          }
        }
      }
    }
  }

  private static InputException refusal(Table table, Column column, String second, long row) {
    String condition =
        second.matches("[1-9]\\d{0,8}") ? "atLeast: " + second : "equals: " + Problem.quote(second);
    return new InputException(
        List.of(
            table.problem(
                row,
                column,
                Problem.quote(second)
                    + " seems to start another resampled copy of the same people, and copies must"
                    + " not be summed.",
                "Keep one copy, for example with data.exclude: [{column: "
                    + Problem.quote(column.name())
                    + ", "
                    + condition
                    + ", reason: Resampled copy}]. If these are different people, set"
                    + " data.allowRepeatedRows to true.")));
  }
}
