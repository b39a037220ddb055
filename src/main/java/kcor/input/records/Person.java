package kcor.input.records;

import java.util.Objects;
import kcor.input.table.Hashes;
import kcor.model.BirthYears;
import kcor.model.IsoWeek;
import org.jspecify.annotations.Nullable;

/** What a record says of a person. Times are {@link IsoWeek#index() week indexes}. */
final class Person {
  /** The time of what did not happen: later than any week. */
  static final int NEVER = Integer.MAX_VALUE;

  int[] doses;
  @Nullable BirthYears birth;
  @Nullable String group;
  int death = NEVER;
  int censoring = NEVER;

  /** Whether the record says in so many words that follow-up did not end in death. */
  boolean saidAlive;

  /** Whether the death was of the control outcome; null where the cell is empty. */
  @Nullable Boolean hasOutcome;

  Person(int doseColumns) {
    doses = new int[doseColumns];
  }

  boolean diedOfOutcome() {
    return hasOutcome != null && hasOutcome;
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
