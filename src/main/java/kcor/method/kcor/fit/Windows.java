package kcor.method.kcor.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import kcor.model.CohortCounts;
import kcor.model.Internal;
import kcor.model.IsoWeek;
import kcor.model.WeekRange;

/**
 * A set of weeks after enrollment, as runs of consecutive weeks.
 *
 * @param runs in order; empty ones are dropped, and those that touch are joined
 */
@Internal
public record Windows(List<Window> runs) {
  public Windows {
    List<Window> joined = new ArrayList<>();
    for (Window run : runs) {
      int last = joined.size() - 1;
      if (run.weeks() > 0 && last >= 0 && run.first() <= joined.get(last).last() + 1) {
        joined.set(
            last,
            new Window(joined.get(last).first(), Math.max(run.last(), joined.get(last).last())));
      } else if (run.weeks() > 0) {
        joined.add(run);
      }
    }
    runs = List.copyOf(joined);
  }

  public static Windows of(int first, int last) {
    return new Windows(List.of(new Window(first, last)));
  }

  /** The weeks of these ranges, which must be in order, counted from an enrollment. */
  public static Windows since(IsoWeek enrollment, List<WeekRange> ranges) {
    List<Window> runs = new ArrayList<>();
    for (WeekRange range : ranges) {
      runs.add(new Window(range.from().weeksSince(enrollment), range.to().weeksSince(enrollment)));
    }
    return new Windows(runs);
  }

  public boolean isEmpty() {
    return runs.isEmpty();
  }

  /** How many weeks there are. */
  public int weeks() {
    int weeks = 0;
    for (Window run : runs) {
      weeks += run.weeks();
    }
    return weeks;
  }

  /** The first week; 0 if there is none. */
  public int first() {
    return isEmpty() ? 0 : runs.get(0).first();
  }

  /** The last week; −1 if there is none. */
  public int last() {
    return isEmpty() ? -1 : runs.get(runs.size() - 1).last();
  }

  /** From the first week to the last, with any gaps. */
  public Window span() {
    return new Window(first(), last());
  }

  public boolean contains(int t) {
    for (Window run : runs) {
      if (t >= run.first() && t <= run.last()) {
        return true;
      }
    }
    return false;
  }

  /** Every week, in order. */
  public int[] toArray() {
    int[] weeks = new int[weeks()];
    int i = 0;
    for (Window run : runs) {
      for (int t = run.first(); t <= run.last(); t++) {
        weeks[i++] = t;
      }
    }
    return weeks;
  }

  /** Each week's calendar time, from −0.5 in the first to 0.5 in the last. */
  public double[] scaledTimes() {
    int[] weeks = toArray();
    double[] times = new double[weeks.length];
    for (int i = 0; i < times.length; i++) {
      times[i] = (double) (weeks[i] - weeks[0]) / (weeks[weeks.length - 1] - weeks[0]) - 0.5;
    }
    return times;
  }

  /** A series' value in each week. */
  public double[] map(IntToDoubleFunction series) {
    int[] weeks = toArray();
    double[] values = new double[weeks.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = series.applyAsDouble(weeks[i]);
    }
    return values;
  }

  public Windows within(int earliest, int latest) {
    List<Window> kept = new ArrayList<>();
    for (Window run : runs) {
      kept.add(run.within(earliest, latest));
    }
    return new Windows(kept);
  }

  /** With the first start and the last end moved. Weeks that an end passes over are dropped. */
  public Windows moved(int startShift, int endShift) {
    List<Window> longer = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      longer.add(runs.get(i).moved(i == 0 ? startShift : 0, i == runs.size() - 1 ? endShift : 0));
    }
    return new Windows(longer).within(first() + startShift, last() + endShift);
  }

  /** How far a cumulative series of this length rises over these weeks; NaN if it ends in them. */
  public double rise(IntToDoubleFunction cumulative, int length) {
    if (last() >= length) {
      return Double.NaN;
    }
    double rise = 0;
    for (Window run : runs) {
      rise +=
          cumulative.applyAsDouble(run.last())
              - (run.first() <= 0 ? 0 : cumulative.applyAsDouble(run.first() - 1));
    }
    return rise;
  }

  /** A cohort's deaths in these weeks, as far as follow-up reaches. */
  public long deaths(CohortCounts counts) {
    long deaths = 0;
    for (Window run : runs) {
      deaths += counts.deathsBetween(run.first(), run.last());
    }
    return deaths;
  }

  /** The sum of its people at risk in them. */
  public double personWeeks(CohortCounts counts) {
    double sum = 0;
    for (int t : within(0, counts.weeks() - 1).toArray()) {
      sum += (double) counts.atRisk(t);
    }
    return sum;
  }

  public List<WeekRange> calendar(IsoWeek enrollment) {
    List<WeekRange> ranges = new ArrayList<>();
    for (Window run : runs) {
      ranges.add(new WeekRange(enrollment.plus(run.first()), enrollment.plus(run.last())));
    }
    return List.copyOf(ranges);
  }
}
