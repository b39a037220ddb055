package kcor.method.kcor.gate;

import java.util.ArrayList;
import java.util.List;
import kcor.model.IsoWeek;
import kcor.model.Verdict;
import kcor.model.WeekRange;

/**
 * A check made on every run of four consecutive weeks. It keeps the run with the largest |z|, from
 * among those at fault if there are any, and names all the weeks at fault.
 */
final class Spells {
  static final int WEEKS = 4;

  private final Check pending;
  private final double zLimit;
  private final List<WeekRange> atFault = new ArrayList<>();
  private Check worst;
  private double worstZ = -1;

  Spells(Check pending, double zLimit) {
    this.pending = pending;
    this.zLimit = zLimit;
    worst = pending;
  }

  /** Runs must come in order. */
  void add(IsoWeek start, double factor, double z) {
    if (z <= zLimit && z <= worstZ) {
      return;
    }
    Check run = pending.seeing(factor, new Check.Condition(z, zLimit));
    if (run.verdict() == Verdict.NOT_EVALUATED) {
      return;
    }
    boolean faulty = run.verdict() != Verdict.PASS;
    if (atFault.isEmpty() ? faulty || z > worstZ : faulty && z > worstZ) {
      worst = run;
      worstZ = z;
    }
    if (faulty) {
      int last = atFault.size() - 1;
      boolean adjoins = last >= 0 && start.weeksSince(atFault.get(last).to()) <= 1;
      IsoWeek from = adjoins ? atFault.remove(last).from() : start;
      atFault.add(new WeekRange(from, start.plus(WEEKS - 1)));
    }
  }

  Check check() {
    return worst.naming(atFault);
  }
}
