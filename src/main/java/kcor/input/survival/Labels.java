package kcor.input.survival;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kcor.input.table.Column;
import kcor.input.table.Row;
import kcor.input.table.Table;
import kcor.model.Problem;

/** The values of a column with few of them, across files. Capitals tell no two values apart. */
final class Labels {
  static final int MOST = 100;

  private static final int MOST_LISTED = 6;

  private final List<Label> distinct = new ArrayList<>();
  private final Map<String, Label> bySpelling = new HashMap<>();
  private final IntStream.Builder codes = IntStream.builder();

  /** One value, as it was first spelled, and where. */
  static final class Label {
    private final String text;
    private final int code;
    private final Table table;
    private final Column column;
    private final long firstRow;
    private long rows;

    private Label(String text, int code, Table table, Column column, long firstRow) {
      this.text = text;
      this.code = code;
      this.table = table;
      this.column = column;
      this.firstRow = firstRow;
    }

    String text() {
      return text;
    }

    int code() {
      return code;
    }

    Problem problem(String fault, String cure) {
      return table.problem(firstRow, column, Problem.quote(text) + " " + fault, cure);
    }
  }

  /** Notes a row's value, unless it would be one value too many. */
  boolean add(String text, Table table, Column column, Row row) {
    Label label = bySpelling.get(text);
    if (label == null) {
      label = find(text).orElse(null);
      if (label == null && distinct.size() == MOST) {
        return false;
      } else if (label == null) {
        label = new Label(text, distinct.size(), table, column, row.number());
        distinct.add(label);
      }
      bySpelling.put(text, label);
    }
    label.rows++;
    codes.add(label.code);
    return true;
  }

  Optional<Label> find(String text) {
    return distinct.stream().filter(label -> label.text.equalsIgnoreCase(text)).findFirst();
  }

  /** Whether some value was spelled in more than one way. */
  boolean mergesSpellings() {
    return bySpelling.size() > distinct.size();
  }

  /** In the order of their codes. */
  List<Label> distinct() {
    return distinct;
  }

  /** The commonest first; of equals, the one seen first. */
  List<Label> byFrequency() {
    return distinct.stream().sorted(Comparator.comparingLong(label -> -label.rows)).toList();
  }

  /** Each row's code. It can be asked for once. */
  int[] codes() {
    return codes.build().toArray();
  }

  /** Such as {@code "0" (387 rows), "1" (1 row)}. */
  String listed() {
    String shown =
        byFrequency().stream()
            .limit(MOST_LISTED)
            .map(
                label ->
                    String.format(
                        Locale.ROOT,
                        "%s (%,d %s)",
                        Problem.quote(label.text),
                        label.rows,
                        label.rows == 1 ? "row" : "rows"))
            .collect(Collectors.joining(", "));
    return distinct.size() > MOST_LISTED ? shown + " and more" : shown;
  }
}
