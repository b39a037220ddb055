package kcor.input.records;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kcor.input.account.Tally;
import kcor.model.BirthYears;

/**
 * Enrolls people in the strata of every enrollment, or counts why not. Not for sharing between
 * threads.
 */
final class Cohorts {
  private final Study study;
  private final BirthYears birthYears;
  private final int bandWidth;
  private final boolean hasBands;
  private final boolean statesGroups;
  private final Groups groups;
  private final Enrollment[] enrollments;
  private final RecordWarnings odd = new RecordWarnings();
  private final Set<BirthYears> straddling = new HashSet<>();
  private long people;
  private long deaths;
  private long withoutBirth;
  private long bornOutside;
  private long withoutGroup;
  private int lastDeath = Integer.MIN_VALUE;

  Cohorts(Study study, int mostDoses) {
    this.study = study;
    birthYears = study.settings().birthYears();
    bandWidth = study.settings().bandWidth();
    hasBands = study.hasBands();
    statesGroups = study.columns().group() != null;
    groups = new Groups(study, mostDoses);
    enrollments =
        study.settings().enrollments().stream()
            .map(week -> new Enrollment(study, week))
            .toArray(Enrollment[]::new);
  }

  void add(Person person) {
    people++;
    if (person.death != Person.NEVER) {
      deaths++;
      lastDeath = Math.max(lastDeath, person.death);
    }
    BirthYears birth = person.birth;
    if (!hasBands) {
      enroll(person, birth == null ? birthYears.from() : birth.from());
    } else if (birth == null) {
      withoutBirth++;
    } else {
      if (birth.from() != birth.to() && straddles(birth)) {
        straddling.add(birth);
      }
      if (birthYears.contains(birth.from())) {
        enroll(person, birth.from());
      } else {
        bornOutside++;
      }
    }
  }

  /** Whether the years reach from one band into another, or into or out of the bands. */
  private boolean straddles(BirthYears birth) {
    if (!birthYears.contains(birth.from())) {
      return birth.contains(birthYears.from());
    }
    int intoBand = (birth.from() - birthYears.from()) % bandWidth;
    return birth.to() > birthYears.to() || intoBand + birth.to() - birth.from() >= bandWidth;
  }

  private void enroll(Person person, int birthYear) {
    if (statesGroups && person.group == null) {
      withoutGroup++;
      return;
    }
    odd.inspect(person, birthYear);
    int stated = person.group == null ? -1 : groups.ofLabel(person.group);
    for (Enrollment enrollment : enrollments) {
      int group =
          stated >= 0 ? stated : groups.ofDoses(person.dosesBefore(enrollment.week().index()));
      enrollment.offer(person, birthYear, group);
    }
  }

  void addTo(Totals totals) {
    totals.addPeople(people, deaths, lastDeath, straddling);
    totals.addDoubts(odd.tallies());
    for (Enrollment enrollment : enrollments) {
      totals.addLeftOut(
          enrollment.week(),
          List.of(
              new Tally(study.columns().age() == null ? "No birth year" : "No age", withoutBirth),
              new Tally("Born outside " + birthYears, bornOutside),
              new Tally("No group", withoutGroup)));
      totals.addLeftOut(enrollment.week(), enrollment.leftOut());
      enrollment.addTo(totals.strata(), groups);
    }
  }
}
