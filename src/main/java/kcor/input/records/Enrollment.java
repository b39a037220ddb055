package kcor.input.records;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import kcor.input.account.Tally;
import kcor.input.table.Limits;
import kcor.model.BirthYears;
import kcor.model.IsoWeek;
import kcor.model.Stratum;
import org.jspecify.annotations.Nullable;

/** One enrollment's strata, as one thread fills them. */
final class Enrollment {
  private final Study study;
  private final IsoWeek week;
  private final boolean hasBands;
  private final int lastBirthYear;
  private final int firstBirthYear;
  private final int lastWeek;
  private final long mostWeeksHeld;
  private final @Nullable Exits[][] byYearAndGroup;
  private long weeksHeld;
  private long unborn;
  private long died;
  private long censored;

  Enrollment(Study study, IsoWeek week) {
    this.study = study;
    this.week = week;
    BirthYears years = study.settings().birthYears();
    IsoWeek end = study.spec().followUpEnd();
    hasBands = study.hasBands();
    firstBirthYear = years.from();
    lastBirthYear = week.monday().getYear();
    lastWeek = Math.min(week.index() + Limits.WEEKS, end == null ? Person.NEVER : end.index());
    // The exact limit is checked at the end; this one only keeps memory bounded until then.
    mostWeeksHeld = 2 * Limits.STRATUM_WEEKS / study.settings().enrollments().size();
    byYearAndGroup = new Exits[study.hasBands() ? years.to() - years.from() + 1 : 1][0];
  }

  IsoWeek week() {
    return week;
  }

  /** Enrolls a person who is alive and followed as the week begins, and counts the others. */
  void offer(Person person, int birthYear, int group) {
    int exit = Math.min(person.death, person.censoring);
    if (birthYear > lastBirthYear) {
      unborn++;
    } else if (exit >= week.index()) {
      enroll(person, exit, stratum(hasBands ? birthYear - firstBirthYear : 0, group));
    } else if (person.isSeenToDie()) {
      died++;
    } else {
      censored++;
    }
  }

  private void enroll(Person person, int exit, Exits stratum) {
    stratum.enroll();
    if (exit > lastWeek) {
      return;
    }
    int t = exit - week.index();
    weeksHeld += stratum.reach(t);
    if (weeksHeld > mostWeeksHeld) {
      throw study.tooManyCounts();
    }
    if (person.isSeenToDie()) {
      stratum.die(t, person.diedOfOutcome());
    } else {
      stratum.lose(t);
    }
  }

  private Exits stratum(int year, int group) {
    if (group >= byYearAndGroup[year].length) {
      byYearAndGroup[year] = Arrays.copyOf(byYearAndGroup[year], group + 1);
    }
    Exits stratum = byYearAndGroup[year][group];
    if (stratum == null) {
      stratum = new Exits();
      byYearAndGroup[year][group] = stratum;
    }
    return stratum;
  }

  List<Tally> leftOut() {
    return List.of(
        new Tally("Born after enrollment", unborn),
        new Tally("Died before enrollment", died),
        new Tally("Censored before enrollment", censored));
  }

  void addTo(Map<Stratum, Exits> strata, Groups groups) {
    for (int year = 0; year < byYearAndGroup.length; year++) {
      for (int group = 0; group < byYearAndGroup[year].length; group++) {
        Exits exits = byYearAndGroup[year][group];
        if (exits != null) {
          strata.merge(
              new Stratum(week, firstBirthYear + year, groups.label(group)), exits, Exits::add);
        }
      }
    }
  }
}
