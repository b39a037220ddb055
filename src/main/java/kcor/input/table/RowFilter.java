package kcor.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import kcor.input.account.Tally;
import kcor.input.cell.CellText;
import kcor.protocol.ExcludeRule;

/**
 * Applies {@code data.exclude} to a table's rows, and counts each row under the first rule that it
 * meets. Not for sharing between threads.
 */
public final class RowFilter {
  private final List<ExcludeRule> rules;
  private final List<Predicate<Row>> tests = new ArrayList<>();
  private final long[] excluded;

  /** Refuses a rule whose column the table lacks. */
  public RowFilter(Table table, List<ExcludeRule> rules) {
    this.rules = List.copyOf(rules);
    this.excluded = new long[rules.size()];
    for (ExcludeRule rule : rules) {
      Column column =
          table.require("data.exclude[" + (tests.size() + 1) + "].column", rule.column());
      tests.add(
          rule.condition() == ExcludeRule.Condition.EQUALS
              ? equality(table.labels(column), rule.value())
              : bound(table.numbers(column), rule));
    }
  }

  /** Labels are compared ignoring case, and all the ways to write a missing value are equal. */
  private static Predicate<Row> equality(LabelColumn labels, String value) {
    if (CellText.isMissing(value)) {
      return row -> labels.read(row) == null;
    }
    String label = CellText.label(CellText.trim(value));
    return row -> label.equalsIgnoreCase(labels.read(row));
  }

  /** A missing value reads as NaN, which meets no bound. */
  private static Predicate<Row> bound(NumberColumn numbers, ExcludeRule rule) {
    double bound = Double.parseDouble(rule.value());
    return rule.condition() == ExcludeRule.Condition.AT_LEAST
        ? row -> numbers.read(row) >= bound
        : row -> numbers.read(row) <= bound;
  }

  /** Whether a rule leaves the row out. If so, the row is counted. */
  public boolean excludes(Row row) {
    for (int i = 0; i < excluded.length; i++) {
      if (tests.get(i).test(row)) {
        excluded[i]++;
        return true;
      }
    }
    return false;
  }

  /** For each rule in order, the rows that it has left out so far. */
  public List<Tally> tallies() {
    List<Tally> tallies = new ArrayList<>();
    for (int i = 0; i < excluded.length; i++) {
      tallies.add(new Tally(rules.get(i).description(), excluded[i]));
    }
    return tallies;
  }
}
