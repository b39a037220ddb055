package kcor.method.kcor.interval;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import kcor.method.kcor.fit.Window;
import kcor.method.kcor.fit.Windows;

/**
 * The values that one pass keeps of each cohort in each replicate, a row for each: {@code ln H0} in
 * some weeks, the log of its rise over each period, and the risk.
 */
final class Rows {
  final int[] weeks;

  /** The anchor weeks, the window, and then any others. */
  final List<Windows> periods = new ArrayList<>();

  /** Negative where no risk is wanted. */
  final int riskWeek;

  /** Whether this pass also serves all that does not go by week. */
  final boolean isFirst;

  /** Each period's runs as pairs: the week before it, and its last. */
  private final int[][] bounds;

  /** The weeks whose {@code ln H0} is needed, and those whose H0 is, both rising. */
  final int[] logWeeks;

  final int[] boundWeeks;
  final int anchorWeek;

  Rows(Wanted wanted, int[] weeks, boolean isFirst) {
    this.weeks = weeks;
    this.isFirst = isFirst;
    anchorWeek = wanted.anchor().last();
    riskWeek = isFirst ? wanted.riskWeek() : -1;
    periods.addAll(List.of(wanted.anchor(), wanted.window()));
    periods.addAll(isFirst ? wanted.periods() : List.of());
    bounds = new int[periods.size()][];
    Set<Integer> needed = new TreeSet<>();
    for (int period = 0; period < bounds.length; period++) {
      List<Window> runs = periods.get(period).runs();
      bounds[period] = new int[2 * runs.size()];
      for (int i = 0; i < runs.size(); i++) {
        bounds[period][2 * i] = runs.get(i).first() - 1;
        bounds[period][2 * i + 1] = runs.get(i).last();
        needed.addAll(List.of(runs.get(i).first() - 1, runs.get(i).last()));
      }
    }
    boundWeeks = weeksOf(needed);
    needed.add(riskWeek);
    for (int week : weeks) {
      needed.add(week);
    }
    logWeeks = weeksOf(needed);
  }

  private static int[] weeksOf(Set<Integer> some) {
    return some.stream().mapToInt(Integer::intValue).filter(t -> t >= 0).toArray();
  }

  /** The row of the period with this place; the weeks' rows come first. */
  int period(int place) {
    return weeks.length + place;
  }

  /** The anchor weeks start at the skip, so this row is also {@code ln H0} in the last of them. */
  int anchor() {
    return period(0);
  }

  int window() {
    return period(1);
  }

  int risk() {
    return period(periods.size());
  }

  /** The row of {@code ln(H0(riskWeek)/H0(anchor))}. */
  int growth() {
    return risk() + 1;
  }

  int count() {
    return growth() + 1;
  }

  /** The rise of H0, given in the {@link #boundWeeks}, over the period with this place. */
  double rise(int place, double[] normalized) {
    int[] ends = bounds[place];
    double rise = 0;
    for (int i = 0; i < ends.length; i += 2) {
      rise += normalized[ends[i + 1]] - (ends[i] < 0 ? 0 : normalized[ends[i]]);
    }
    return rise;
  }
}
