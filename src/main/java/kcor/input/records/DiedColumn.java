package kcor.input.records;

import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import kcor.input.table.Column;
import kcor.input.table.LabelColumn;
import kcor.input.table.Row;
import kcor.input.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads whether follow-up ended in death. Not for sharing between threads. */
final class DiedColumn {
  private static final Pattern NAMES_THE_OPPOSITE = Pattern.compile("(?i)alive|surviv|cens|living");
  private static final int MOST_MARKS = 10;

  private final Column column;
  private final Column exit;
  private final LabelColumn marks;
  private final @Nullable String deathMark;
  private final Set<String> survivalMarks = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  DiedColumn(Study study, Table table, Column column, Column exit) {
    this.column = column;
    this.exit = exit;
    marks = table.labels(column);
    String declared = study.columns().eventValue();
    deathMark = declared == null && column.isNamed("CNSR") ? "0" : declared;
    if (deathMark == null && NAMES_THE_OPPOSITE.matcher(column.name()).find()) {
      throw study.refuse(
          "data.columns.died",
          "By its name, this column may mark the living and not the dead.",
          "Set data.eventValue to the value that marks a death.");
    }
  }

  /** Makes the person's exit, which was read as a death, a censoring unless the row marks it. */
  void settleExit(Row row, Person person) {
    String mark = marks.read(row);
    boolean hasExit = person.death != Person.NEVER;
    if (mark == null && hasExit) {
      throw row.refuse(
          column,
          "does not say whether follow-up ended in death.",
          "Fill it in, for the living too.");
    }
    person.saidAlive = mark != null && !isDeath(row, mark);
    if (person.saidAlive) {
      person.censoring = person.death;
      person.death = Person.NEVER;
    } else if (mark != null && !hasExit) {
      throw row.refuse(
          exit, "gives no date, although the person died.", "Fill in the date of death.");
    }
  }

  private boolean isDeath(Row row, String mark) {
    if (deathMark == null) {
      return switch (mark.toLowerCase(Locale.ROOT)) {
        case "1", "true" -> true;
        case "0", "false" -> false;
        default ->
            throw row.refuse(
                column,
                "is not 0, 1, true or false.",
                "Set data.eventValue to the value that marks a death.");
      };
    }
    boolean isDeath = mark.equalsIgnoreCase(deathMark);
    if (!isDeath && survivalMarks.size() < MOST_MARKS) {
      survivalMarks.add(mark);
    }
    return isDeath;
  }

  Set<String> survivalMarks() {
    return survivalMarks;
  }
}
