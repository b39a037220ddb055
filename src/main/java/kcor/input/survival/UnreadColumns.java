package kcor.input.survival;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import kcor.input.table.Column;
import kcor.input.table.Row;
import kcor.input.table.Table;
import kcor.protocol.Layout;
import org.jspecify.annotations.Nullable;

/** Columns that the protocol does not name, but which show that the rows mean something else. */
final class UnreadColumns {
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?i)_?t0|t?start|(time|age)?[ _.]?(at[ _.]?)?entry([ _.]?(time|age))?|start[ _.]?time");
  private static final Pattern ENDPOINT = Pattern.compile("(?i)paramcd|param|endpoint|etype");

  private @Nullable Column entry;
  private boolean someEnterLate;
  private final @Nullable Column endpoint;
  private @Nullable String firstEndpoint;
  private boolean severalEndpoints;

  UnreadColumns(Table table, List<Column> used, Layout.Survival layout) {
    entry = layout.entry() == null ? named(table, used, ENTRY) : null;
    endpoint = named(table, used, ENDPOINT);
  }

  private static @Nullable Column named(Table table, List<Column> used, Pattern name) {
    return table.columns().stream()
        .filter(each -> !used.contains(each) && name.matcher(each.name()).matches())
        .findFirst()
        .orElse(null);
  }

  /** A column is an entry only if it holds a number, no later than the time, in every row. */
  void add(Row row, double time) {
    if (entry != null) {
      double value = number(row.id(entry));
      someEnterLate |= value > 0;
      entry = value <= time ? entry : null;
    }
    if (endpoint != null && !severalEndpoints) {
      String value = row.id(endpoint);
      firstEndpoint = firstEndpoint == null ? value : firstEndpoint;
      severalEndpoints = value != null && !value.equalsIgnoreCase(firstEndpoint);
    }
  }

  private static double number(@Nullable String text) {
    try {
      return text == null ? Double.NaN : Double.parseDouble(text.replace(',', '.'));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (entry != null && someEnterLate) {
      warnings.add(
          "Column “%s” looks like a time of entry, yet everybody was counted as at risk from time zero. If it is one, name it as data.columns.entry."
              .formatted(entry.name()));
    }
    if (endpoint != null && severalEndpoints) {
      warnings.add(
          "Column “%s” names more than one endpoint, and their rows were analysed together. To analyse one, leave the others out by data.exclude."
              .formatted(endpoint.name()));
    }
    return warnings;
  }
}
