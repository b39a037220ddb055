package kcor.input.records;

import java.util.List;
import kcor.input.account.Tally;

/** Counts records in which something is odd. They are kept: hindsight must not choose a cohort. */
final class RecordWarnings {
  static final String BEFORE_BIRTH = "A dose or death before birth";
  private static final int DAYS_A_YEAR = 365;

  private long doseAfterDeath;
  private long outOfOrder;
  private long gap;
  private long beforeBirth;
  private long deathAfterCensoring;
  private long outcomeWithoutDeath;

  void inspect(Person person, int earliestBirthYear) {
    int earliest = person.death;
    int latest = Integer.MIN_VALUE;
    boolean skipped = false;
    boolean hasGap = false;
    boolean disordered = false;
    for (int dose : person.doses) {
      if (dose == Person.NEVER) {
        skipped = true;
      } else {
        hasGap |= skipped;
        disordered |= dose < latest;
        latest = Math.max(latest, dose);
        earliest = Math.min(earliest, dose);
      }
    }
    doseAfterDeath += one(latest > person.death);
    outOfOrder += one(disordered);
    gap += one(hasGap);
    beforeBirth += one(earliest < weekShortlyBefore(earliestBirthYear));
    deathAfterCensoring += one(person.death != Person.NEVER && !person.isSeenToDie());
    outcomeWithoutDeath += one(person.diedOfOutcome() && person.death == Person.NEVER);
  }

  /** The index of a week at most three before the year's first, without a calendar look-up. */
  private static int weekShortlyBefore(int year) {
    int years = year - 1970;
    return Math.floorDiv(DAYS_A_YEAR * years + Math.floorDiv(years, 4), 7) - 1;
  }

  private static int one(boolean counted) {
    return counted ? 1 : 0;
  }

  List<Tally> tallies() {
    return List.of(
        new Tally("A dose after death", doseAfterDeath),
        new Tally("Doses out of order", outOfOrder),
        new Tally("A gap among the doses", gap),
        new Tally(BEFORE_BIRTH, beforeBirth),
        new Tally("A death after censoring, counted as censored", deathAfterCensoring),
        new Tally("A control outcome without a death, not counted as one", outcomeWithoutDeath));
  }
}
