package kcor.method.cox;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Every row's exit, and its entry if that is delayed, in order on one grid of distinct times. It is
 * the only sort: the risk sets of all subjects, and of each stratum, are passes over it.
 */
final class Timeline {
  /** Times this close, relative to themselves or to the median time, differ only by rounding. */
  private static final double ROUNDING = 1e-9;

  private final Subjects subjects;
  private final double[] times;
  private final double medianTime;

  /** In order of time: a row for its exit, and the row's complement for its entry. */
  private final int[] moves;

  private final int[] exitIndex;
  private final int[] entryIndex;

  Timeline(Subjects subjects) {
    this.subjects = subjects;
    int rows = subjects.rows();
    int[] late = IntStream.range(0, rows).filter(row -> subjects.entry(row) > 0).toArray();
    double[] distinct = new double[rows + late.length];
    Arrays.setAll(distinct, i -> i < rows ? subjects.time(i) : subjects.entry(late[i - rows]));
    TimeOrder order = new TimeOrder(distinct);
    medianTime = order.time(distinct.length / 2);
    moves = new int[distinct.length];
    exitIndex = new int[rows];
    entryIndex = new int[rows];
    Arrays.fill(entryIndex, -1);
    int size = 0;
    for (int rank = 0; rank < moves.length; rank++) {
      double time = order.time(rank);
      if (size == 0 || time - distinct[size - 1] > slack(time, medianTime)) {
        distinct[size++] = time;
      }
      int place = order.place(rank);
      if (place < rows) {
        moves[rank] = place;
        exitIndex[place] = size - 1;
      } else {
        moves[rank] = ~late[place - rows];
        entryIndex[late[place - rows]] = size - 1;
      }
    }
    times = Arrays.copyOf(distinct, size);
  }

  static double slack(double time, double medianTime) {
    return ROUNDING * Math.max(time, medianTime);
  }

  Subjects subjects() {
    return subjects;
  }

  int exitIndex(int row) {
    return exitIndex[row];
  }

  /** The index of the last time at which the row is not yet at risk, or −1. */
  int entryIndex(int row) {
    return Math.min(entryIndex[row], exitIndex[row] - 1);
  }

  /** Of all the subjects. Their times have this grid's indices. */
  RiskSets riskSets() {
    return riskSets(moves);
  }

  /** Each stratum's moves, still in order, for {@link #riskSets(int[])}. */
  int[][] movesBy(Strata strata) {
    int[] sizes = new int[strata.names().size()];
    for (int row = 0; row < subjects.rows(); row++) {
      sizes[strata.of(row)] += entryIndex[row] < 0 ? 1 : 2;
    }
    int[][] split = new int[sizes.length][];
    Arrays.setAll(split, stratum -> new int[sizes[stratum]]);
    Arrays.fill(sizes, 0);
    for (int move : moves) {
      int stratum = strata.of(move < 0 ? ~move : move);
      split[stratum][sizes[stratum]++] = move;
    }
    return split;
  }

  RiskSets riskSets(int[] some) {
    int[] own = new int[some.length];
    double[] ownTimes = new double[some.length];
    int size = 0;
    for (int m = 0, last = -1; m < some.length; m++) {
      int index = some[m] < 0 ? entryIndex[~some[m]] : exitIndex[some[m]];
      if (index != last) {
        ownTimes[size++] = times[index];
        last = index;
      }
      own[m] = size - 1;
    }
    RiskSets sets = new RiskSets(Arrays.copyOf(ownTimes, size), medianTime, this);
    for (int m = 0; m < some.length; m++) {
      int row = some[m] < 0 ? ~some[m] : some[m];
      ArmRisk arm = sets.arm(subjects.arm(row));
      if (some[m] >= 0) {
        arm.addExit(
            own[m], subjects.frequency(row), subjects.samplingWeight(row), subjects.hasEvent(row));
        continue;
      }
      // A stay so short that both its ends round to one time is at risk at that time.
      int i = entryIndex[row] == exitIndex[row] ? own[m] - 1 : own[m];
      if (i >= 0) {
        arm.addEntry(i, subjects.frequency(row), subjects.samplingWeight(row));
      }
    }
    sets.arm(0).accumulate();
    sets.arm(1).accumulate();
    return sets;
  }
}
