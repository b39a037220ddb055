package kcor.input.records;

import java.util.Arrays;
import kcor.model.CohortCounts;

/** A stratum's people: how many were enrolled, and in which weeks after that they left. */
final class Exits {
  private static final int DEATH = 0;
  private static final int OUTCOME = 1;
  private static final int LOSS = 2;
  private static final int KINDS = 3;
  private static final int WEEKS_AT_A_TIME = 32;

  private long enrolled;
  private int[] byWeekAndKind = new int[0];

  void enroll() {
    enrolled++;
  }

  long enrolled() {
    return enrolled;
  }

  /** Makes room up to week t, and tells how many weeks that added. */
  int reach(int t) {
    int added = t < weeksHeld() ? 0 : t + WEEKS_AT_A_TIME - weeksHeld();
    if (added > 0) {
      byWeekAndKind = Arrays.copyOf(byWeekAndKind, KINDS * (weeksHeld() + added));
    }
    return added;
  }

  private int weeksHeld() {
    return byWeekAndKind.length / KINDS;
  }

  void die(int t, boolean ofOutcome) {
    byWeekAndKind[KINDS * t + DEATH]++;
    byWeekAndKind[KINDS * t + OUTCOME] += ofOutcome ? 1 : 0;
  }

  void lose(int t) {
    byWeekAndKind[KINDS * t + LOSS]++;
  }

  Exits add(Exits other) {
    enrolled += other.enrolled;
    reach(other.weeksHeld() - 1);
    for (int i = 0; i < other.byWeekAndKind.length; i++) {
      byWeekAndKind[i] += other.byWeekAndKind[i];
    }
    return this;
  }

  /** The weekly counts, with all deaths or with the control outcome's alone. */
  CohortCounts counts(int weeks, boolean outcomeOnly) {
    long[] atRisk = new long[weeks];
    long[] deaths = new long[weeks];
    long left = enrolled;
    for (int t = 0; t < weeks; t++) {
      atRisk[t] = left;
      deaths[t] = at(t, outcomeOnly ? OUTCOME : DEATH);
      left -= at(t, DEATH) + at(t, LOSS);
    }
    return CohortCounts.of(atRisk, deaths);
  }

  private long at(int t, int kind) {
    return t < weeksHeld() ? byWeekAndKind[KINDS * t + kind] : 0;
  }
}
