package kcor.input.records;

import java.util.Locale;
import java.util.Set;
import kcor.input.table.BirthColumn;
import kcor.input.table.LabelColumn;
import kcor.input.table.Row;
import kcor.input.table.Table;
import kcor.input.table.WeekColumn;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table's rows into one {@link Person}, refilled for each. Not for sharing between threads.
 */
final class PersonReader {
  private static final String IF_A_FLAG =
      "This column must hold dates. If it says whether a person died, name it in data.columns.died,"
          + " and the last date of follow-up in data.columns.exit.";
  private static final String IF_A_NUMBER =
      "This column must hold dates. A number of doses as it stood at enrollment goes in data.columns.group.";

  private final Person person;
  private final @Nullable BirthColumn births;
  private final WeekColumn deaths;
  private final @Nullable DiedColumn died;
  private final WeekColumn[] doses;
  private final @Nullable LabelColumn groups;
  private final @Nullable WeekColumn censorings;
  private final @Nullable LabelColumn outcomeMarks;
  private final @Nullable WeekColumn outcomeDates;

  PersonReader(Study study, Table table, ColumnMap map) {
    if (map.birth() == null) {
      births = null;
    } else {
      births =
          map.ageYear() == null
              ? table.births(map.birth())
              : table.ages(map.birth(), map.ageYear());
    }
    deaths = table.weeks(map.death(), IF_A_FLAG);
    died = map.died() == null ? null : new DiedColumn(study, table, map.died(), map.death());
    doses =
        map.doses().stream()
            .map(column -> table.weeks(column, IF_A_NUMBER))
            .toArray(WeekColumn[]::new);
    groups = map.group() == null ? null : table.labels(map.group());
    censorings = map.censor() == null ? null : table.weeks(map.censor(), IF_A_FLAG);
    outcomeMarks = map.outcome() == null ? null : table.labels(map.outcome());
    outcomeDates = map.outcome() == null ? null : table.weeks(map.outcome());
    person = new Person(doses.length);
  }

  Person read(Row row) {
    person.birth = births == null ? null : births.read(row);
    person.death = deaths.index(row, Person.NEVER);
    for (int i = 0; i < doses.length; i++) {
      person.doses[i] = doses[i].index(row, Person.NEVER);
    }
    person.group = groups == null ? null : groups.read(row);
    person.censoring = censorings == null ? Person.NEVER : censorings.index(row, Person.NEVER);
    if (died != null) {
      died.settleExit(row, person);
    }
    person.hasOutcome = readOutcome(row);
    return person;
  }

  /** The outcome's column holds a date or a yes where the death was of that kind. */
  private @Nullable Boolean readOutcome(Row row) {
    String mark = outcomeMarks == null ? null : outcomeMarks.read(row);
    if (mark == null || outcomeDates == null) {
      return null;
    }
    return switch (mark.toLowerCase(Locale.ROOT)) {
      case "1", "true", "yes" -> true;
      case "0", "false", "no" -> false;
      default -> outcomeDates.read(row) != null;
    };
  }

  Set<Integer> openEnds() {
    return births == null ? Set.of() : births.openEnds();
  }

  /** The values of the column {@code died} that were read as no death. */
  Set<String> survivalMarks() {
    return died == null ? Set.of() : died.survivalMarks();
  }
}
