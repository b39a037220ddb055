package kcor.input.records;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import kcor.input.table.BirthColumn;
import kcor.input.table.Hashes;
import kcor.input.table.LabelColumn;
import kcor.input.table.Row;
import kcor.input.table.Table;
import kcor.input.table.WeekColumn;
import kcor.model.BirthYears;
import kcor.model.IsoWeek;
import org.jspecify.annotations.Nullable;

/**
 * The record being read, refilled for each row. Times are {@link IsoWeek#index() week indexes}. Not
 * for sharing between threads.
 */
final class Person {
  /** The time of what did not happen: later than any week. */
  static final int NEVER = Integer.MAX_VALUE;

  private final BirthColumn births;
  private final WeekColumn deaths;
  private final WeekColumn[] doseColumns;
  private final @Nullable LabelColumn groups;
  private final @Nullable WeekColumn censorings;
  private final @Nullable LabelColumn outcomeMarks;
  private final @Nullable WeekColumn outcomeDates;

  final int[] doses;
  @Nullable BirthYears birth;
  @Nullable String group;
  int death;
  int censoring;
  boolean hasOutcome;

  Person(Table table, ColumnMap map) {
    births =
        map.ageYear() == null ? table.births(map.birth()) : table.ages(map.birth(), map.ageYear());
    deaths = table.weeks(map.death());
    doseColumns = map.doses().stream().map(table::weeks).toArray(WeekColumn[]::new);
    doses = new int[doseColumns.length];
    groups = map.group() == null ? null : table.labels(map.group());
    censorings = map.censor() == null ? null : table.weeks(map.censor());
    outcomeMarks = map.outcome() == null ? null : table.labels(map.outcome());
    outcomeDates = map.outcome() == null ? null : table.weeks(map.outcome());
  }

  void read(Row row) {
    birth = births.read(row);
    death = time(deaths, row);
    for (int i = 0; i < doses.length; i++) {
      doses[i] = time(doseColumns[i], row);
    }
    group = groups == null ? null : groups.read(row);
    censoring = time(censorings, row);
    hasOutcome = readOutcome(row);
  }

  private static int time(@Nullable WeekColumn column, Row row) {
    IsoWeek week = column == null ? null : column.read(row);
    return week == null ? NEVER : week.index();
  }

  /** The outcome's column holds a date or a yes where the death was of that kind. */
  private boolean readOutcome(Row row) {
    String mark = outcomeMarks == null ? null : outcomeMarks.read(row);
    return mark != null
        && switch (mark.toLowerCase(Locale.ROOT)) {
          case "1", "true", "yes" -> true;
          case "0", "false", "no" -> false;
          default -> time(outcomeDates, row) != NEVER;
        };
  }

  /** Equal for people with the same birth year, group and weeks. */
  long hash() {
    long hash =
        Hashes.add(Hashes.add(Objects.hashCode(group), death), birth == null ? 0 : birth.from());
    for (int dose : doses) {
      hash = 31 * hash + dose;
    }
    return Hashes.mix(31 * hash + censoring);
  }

  Set<Integer> openEnds() {
    return births.openEnds();
  }

  /** The doses in weeks before this one, and so strictly before its Monday. */
  int dosesBefore(int week) {
    int count = 0;
    for (int dose : doses) {
      count += dose < week ? 1 : 0;
    }
    return count;
  }

  /** Whether follow-up ended in death. A death in the week of censoring counts. */
  boolean isSeenToDie() {
    return death != NEVER && death <= censoring;
  }
}
