package kcor.input.records;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kcor.input.account.Tally;
import kcor.input.table.Column;
import kcor.input.table.DateColumn;
import kcor.input.table.Limits;
import kcor.input.table.Row;
import kcor.input.table.Table;
import kcor.model.InputException;
import kcor.model.IsoWeek;
import kcor.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Gathers records with one row a dose, in any order and over any number of files, into people.
 * Until they are enrolled, their doses are epoch days. Not for sharing between threads.
 */
final class DoseRows {
  private static final int BYTES_A_PERSON = 200;
  private static final double SHARE_OF_HEAP = 0.65;

  private final Study study;
  private final Map<String, Person> people = new HashMap<>();
  private final Set<String> withExcludedRow = new HashSet<>();
  private final long mostPeople =
      (long) (SHARE_OF_HEAP * Runtime.getRuntime().maxMemory() / BYTES_A_PERSON);
  private long furtherRows;
  private long repeatedDoses;
  private int mostDoses = 1;

  DoseRows(Study study) {
    this.study = study;
  }

  /** Takes the rows of one table. */
  final class Reader {
    private final ColumnMap map;
    private final Column id;
    private final Column doseDate;
    private final DateColumn dates;

    Reader(Table table, ColumnMap map) {
      this.map = map;
      id = requireNonNull(map.id());
      doseDate = requireNonNull(map.doseDate());
      dates = table.dates(doseDate);
    }

    void exclude(Row row) {
      String name = row.id(id);
      if (name != null) {
        requireRoom();
        withExcludedRow.add(name);
      }
    }

    void add(Row row, Person read) {
      String name = row.id(id);
      if (name == null) {
        throw row.refuse(id, "gives no id, so it is not known whose dose this is.", "Fill it in.");
      }
      requireRoom();
      furtherRows += people.containsKey(name) ? 1 : 0;
      Person person = people.computeIfAbsent(name, unused -> new Person(0));
      merge(row, name, read, person);
      LocalDate dose = dates.readDayOrMonday(row);
      if (dose != null) {
        addDose(row, person, (int) dose.toEpochDay());
      }
    }

    private void merge(Row row, String name, Person read, Person person) {
      Column censor = map.censor() == null ? map.death() : map.censor();
      person.birth = agreed(row, name, map.birth(), person.birth, read.birth);
      person.hasOutcome = agreed(row, name, map.outcome(), person.hasOutcome, read.hasOutcome);
      person.death = agreed(row, name, map.death(), person.death, read.death);
      person.censoring = agreed(row, name, censor, person.censoring, read.censoring);
      person.saidAlive |= read.saidAlive;
      if (person.saidAlive && person.death != Person.NEVER) {
        throw disagreement(row, name, map.died());
      }
    }

    private int agreed(Row row, String name, Column column, int known, int read) {
      if (known != Person.NEVER && read != Person.NEVER && known != read) {
        throw disagreement(row, name, column);
      }
      return Math.min(known, read);
    }

    private <T> @Nullable T agreed(
        Row row, String name, @Nullable Column column, @Nullable T known, @Nullable T read) {
      if (known != null && read != null && !known.equals(read)) {
        throw disagreement(row, name, column);
      }
      return known == null ? read : known;
    }

    private InputException disagreement(Row row, String name, @Nullable Column column) {
      return row.refuse(
          requireNonNull(column),
          "differs from an earlier row of " + Problem.quote(name) + ".",
          "Make a person’s rows agree, or leave this cell empty in all but one. Check too that data.columns.id tells people apart.");
    }

    private void addDose(Row row, Person person, int day) {
      if (Arrays.stream(person.doses).anyMatch(known -> known == day)) {
        repeatedDoses++;
        return;
      }
      if (person.doses.length + 1 == Limits.GROUPS) {
        throw row.refuse(
            doseDate,
            "gives one person more doses than the limit of " + Limits.GROUPS + " groups allows.",
            "Check that data.columns.id tells people apart.");
      }
      person.doses = Arrays.copyOf(person.doses, person.doses.length + 1);
      person.doses[person.doses.length - 1] = day;
      mostDoses = Math.max(mostDoses, person.doses.length);
    }
  }

  private void requireRoom() {
    if (people.size() + withExcludedRow.size() >= mostPeople) {
      throw study.refuse(
          "data.columns.doseDate",
          "Gathering doses by id takes about "
              + BYTES_A_PERSON
              + " bytes a person, which is more memory than there is.",
          "Give Java more, as in JAVA_OPTS=-Xmx4g, or give one row a person.");
    }
  }

  /** Enrolls the people. Call it once, after the last file. */
  void addTo(Totals totals) {
    Cohorts cohorts = new Cohorts(study, mostDoses);
    for (Person person : people.values()) {
      int[] doses = person.doses;
      Arrays.sort(doses);
      Arrays.setAll(doses, i -> IsoWeek.of(LocalDate.ofEpochDay(doses[i])).index());
      cohorts.add(person);
    }
    totals.addRows(0, List.of(new Tally("A further row of the same person", furtherRows)));
    cohorts.addTo(totals);
    totals.addDoubts(
        List.of(new Tally("A dose listed twice on one date, counted once", repeatedDoses)));
    if (withExcludedRow.stream().anyMatch(people::containsKey)) {
      totals.addRemarks(
          List.of(),
          List.of(
              "data.exclude left out some rows of people whose other rows were kept. Those people stay in"
                  + " the study, and the doses on the rows left out were not counted."));
    }
  }
}
