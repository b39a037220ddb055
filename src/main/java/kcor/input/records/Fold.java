package kcor.input.records;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import kcor.input.account.Tally;
import kcor.input.table.CopyNumbers;
import kcor.input.table.Limits;
import kcor.input.table.Row;
import kcor.input.table.RowFilter;
import kcor.input.table.Table;
import kcor.model.BirthYears;

/** Folds one thread's share of a table's rows into the strata of every enrollment. */
final class Fold implements Consumer<Row> {
  private final ColumnMap map;
  private final BirthYears birthYears;
  private final int bandWidth;
  private final int lastDeathAllowed;
  private final RowFilter filter;
  private final Person person;
  private final Groups groups;
  private final Enrollment[] enrollments;
  private final IdLedger.Page ids;
  private final Doubts doubts = new Doubts();
  private final Copies.Sum rows;
  private final CopyNumbers copyNumbers;
  private final Set<BirthYears> straddling = new HashSet<>();
  private long withoutBirth;
  private long bornOutside;
  private long withoutGroup;
  private long withoutId;
  private int lastDeath = Integer.MIN_VALUE;

  Fold(Study study, Table table, ColumnMap map, IdLedger ledger) {
    this.map = map;
    birthYears = study.settings().birthYears();
    bandWidth = study.settings().bandWidth();
    lastDeathAllowed =
        study.spec().followUpEnd() == null
            ? study.firstEnrollment().index() + Limits.WEEKS - 1
            : Person.NEVER;
    filter = new RowFilter(table, map.exclusions());
    person = new Person(table, map);
    groups = new Groups(study, map.doses().size());
    enrollments =
        study.settings().enrollments().stream()
            .map(week -> new Enrollment(study, week))
            .toArray(Enrollment[]::new);
    ids = ledger.newPage();
    rows = new Copies.Sum(table);
    copyNumbers = new CopyNumbers(table, map.used());
  }

  @Override
  public void accept(Row row) {
    rows.add(row);
    if (filter.excludes(row)) {
      return;
    }
    copyNumbers.add(row);
    person.read(row);
    rows.add(person);
    if (map.id() != null) {
      withoutId += ids.add(row, map.id()) ? 0 : 1;
    }
    if (person.death != Person.NEVER) {
      noteDeath(row);
    }
    BirthYears birth = person.birth;
    if (birth == null) {
      withoutBirth++;
      return;
    }
    if (birth.from() != birth.to() && straddles(birth)) {
      straddling.add(birth);
    }
    if (!birthYears.contains(birth.from())) {
      bornOutside++;
    } else if (map.group() != null && person.group == null) {
      withoutGroup++;
    } else {
      enroll(birth.from());
    }
  }

  private void noteDeath(Row row) {
    if (person.death > lastDeathAllowed) {
      throw row.refuse(
          map.death(),
          "is more than the limit of 5,300 weeks after enrollment.",
          "Correct the date, or set data.followUpEnd.");
    }
    lastDeath = Math.max(lastDeath, person.death);
  }

  /** Whether the years reach from one band into another, or into or out of the bands. */
  private boolean straddles(BirthYears birth) {
    if (!birthYears.contains(birth.from())) {
      return birth.contains(birthYears.from());
    }
    int intoBand = (birth.from() - birthYears.from()) % bandWidth;
    return birth.to() > birthYears.to() || intoBand + birth.to() - birth.from() >= bandWidth;
  }

  private void enroll(int birthYear) {
    doubts.inspect(person, birthYear);
    int stated = person.group == null ? -1 : groups.ofLabel(person.group);
    for (Enrollment enrollment : enrollments) {
      int group =
          stated >= 0 ? stated : groups.ofDoses(person.dosesBefore(enrollment.week().index()));
      enrollment.offer(person, birthYear, group);
    }
  }

  Copies.Sum rows() {
    return rows;
  }

  CopyNumbers copyNumbers() {
    return copyNumbers;
  }

  void addTo(Totals totals) {
    totals.addOpenEnds(person.openEnds());
    totals.addRows(rows.count(), filter.tallies(), lastDeath, straddling);
    totals.addDoubts(doubts.tallies());
    totals.addDoubts(List.of(new Tally("No id", withoutId)));
    for (Enrollment enrollment : enrollments) {
      totals.addLeftOut(
          enrollment.week(),
          List.of(
              new Tally(map.ageYear() == null ? "No birth year" : "No age", withoutBirth),
              new Tally("Born outside " + birthYears, bornOutside),
              new Tally("No group", withoutGroup)));
      totals.addLeftOut(enrollment.week(), enrollment.leftOut());
      enrollment.addTo(totals.strata(), groups);
    }
  }
}
