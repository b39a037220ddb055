package kcor.input.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import kcor.input.table.Limits;
import kcor.method.cox.Covariate;
import kcor.model.InputException;
import kcor.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Each subject's unbroken stays under observation. Rows that follow on from one another are joined,
 * so that splitting a subject's time changes nothing, and only a true gap counts as a censoring.
 *
 * @param returns the rows whose subject is that of the row before, back after a gap
 */
record Stays(SubjectRows rows, BitSet returns) {
  /** An entry this close to the time before it, relative to itself, differs only by rounding. */
  private static final double ROUNDING = 1e-9;

  private static final String ONE_ROW_EACH =
      "If these are start–stop rows, name their start as data.columns.entry. If they are different endpoints or analyses, keep one by data.exclude.";

  /**
   * Without ids, each row is a subject.
   *
   * @throws InputException unless a subject's rows are stretches of one follow-up
   */
  static Stays of(SubjectRows rows, @Nullable IdCells ids) {
    int[] subject = ids == null ? new int[0] : ids.firstRows();
    if (ids == null || IntStream.range(0, subject.length).allMatch(row -> subject[row] == row)) {
      return new Stays(rows, new BitSet());
    }
    int[] order = bySubjectAndTime(subject, rows.times);
    requireStretches(rows, ids, subject, order);
    int[] first = new int[order.length];
    int[] last = new int[order.length];
    BitSet returns = new BitSet();
    int stays = 0;
    for (int i = 0; i < order.length; i++) {
      int row = order[i];
      boolean same = i > 0 && subject[row] == subject[order[i - 1]];
      if (!same || gap(rows, order[i - 1], row) > 0) {
        returns.set(stays, same);
        first[stays++] = row;
      }
      last[stays - 1] = row;
    }
    return new Stays(rows.joined(Arrays.copyOf(first, stays), Arrays.copyOf(last, stays)), returns);
  }

  /** Subjects stand in the order of their first rows. */
  private static int[] bySubjectAndTime(int[] subject, double[] times) {
    int[] next = new int[subject.length + 1];
    for (int each : subject) {
      next[each + 1]++;
    }
    Arrays.parallelPrefix(next, Integer::sum);
    int[] order = new int[subject.length];
    for (int row = 0; row < subject.length; row++) {
      order[next[subject[row]]++] = row;
    }
    for (int each = 0, from = 0; each < subject.length; from = next[each++]) {
      if (!isInOrder(order, from, next[each], times)) {
        int[] own =
            Arrays.stream(order, from, next[each])
                .boxed()
                .sorted(Comparator.comparingDouble(row -> times[row]))
                .mapToInt(row -> row)
                .toArray();
        System.arraycopy(own, 0, order, from, own.length);
      }
    }
    return order;
  }

  private static boolean isInOrder(int[] order, int from, int to, double[] times) {
    int i = from + 1;
    while (i < to && times[order[i - 1]] <= times[order[i]]) {
      i++;
    }
    return i >= to;
  }

  /** Negative for an overlap. */
  private static double gap(SubjectRows rows, int earlier, int later) {
    double gap = rows.entries[later] - rows.times[earlier];
    return Math.abs(gap) <= ROUNDING * rows.entries[later] ? 0 : gap;
  }

  private static void requireStretches(SubjectRows rows, IdCells ids, int[] subject, int[] order) {
    List<Problem> problems = new ArrayList<>();
    for (int i = 1; i < order.length && problems.size() < Limits.PROBLEMS / 2; i++) {
      Problem problem =
          subject[order[i]] == subject[order[i - 1]]
              ? conflict(rows, ids, order[i - 1], order[i])
              : null;
      if (problem != null) {
        problems.add(problem);
      }
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
  }

  private static @Nullable Problem conflict(SubjectRows rows, IdCells ids, int earlier, int later) {
    if (rows.entries.length == 0) {
      return ids.problem(
          Math.max(earlier, later),
          Math.min(earlier, later),
          ", and would count twice.",
          ONE_ROW_EACH);
    } else if (gap(rows, earlier, later) < 0) {
      return ids.problem(
          later,
          earlier,
          ", and their times overlap.",
          "Let each row start where the one before ends, or later. If they are different endpoints, keep one by data.exclude.");
    } else if (rows.events.get(earlier)) {
      return ids.problem(
          later,
          earlier,
          ", which ends in an event.",
          "Only a first event is analysed: end each subject's rows with it. Recurrent events need another model.");
    } else if (rows.compared.get(earlier) != rows.compared.get(later)) {
      return ids.problem(
          later,
          earlier,
          ", but in the other arm.",
          "Give each subject the arm that they began in. An exposure that changes over time needs another model.");
    }
    String changed = changed(rows, earlier, later);
    return changed == null
        ? null
        : ids.problem(
            later,
            earlier,
            ", but with another " + changed + ".",
            "Give all of a subject's rows the value that it had at entry.");
  }

  private static @Nullable String changed(SubjectRows rows, int earlier, int later) {
    if (rows.weights.length > 0 && rows.weights[earlier] != rows.weights[later]) {
      return "weight";
    } else if (rows.strata != null && rows.strata.of(earlier) != rows.strata.of(later)) {
      return "stratum";
    }
    for (Covariate covariate : rows.covariates) {
      if (covariate.value(earlier) != covariate.value(later)) {
        return "value of " + Problem.quote(covariate.name());
      }
    }
    return null;
  }
}
