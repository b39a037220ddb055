package kcor.input.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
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
        watched.add(new Watched(column, table.labels(column), new HashMap<>()));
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

  /** Refuses the table if its rows, as all threads saw them, are of more than one copy. */
  public static void requireOne(Table table, List<CopyNumbers> parts) {
    Map<Column, Map<String, Long>> merged = new HashMap<>();
    for (CopyNumbers part : parts) {
      for (Watched each : part.watched) {
        Map<String, Long> rows = merged.computeIfAbsent(each.column(), unused -> new HashMap<>());
        each.firstRows().forEach((value, row) -> rows.merge(value, row, Math::min));
      }
    }
    for (Column column : table.columns()) {
      Map<String, Long> rows = merged.getOrDefault(column, Map.of());
      if (rows.size() > 1) {
        List<Map.Entry<String, Long>> inOrder =
            rows.entrySet().stream().sorted(Comparator.comparing(Map.Entry::getValue)).toList();
        throw refusal(table, column, inOrder.get(1).getKey(), inOrder.get(1).getValue());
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
