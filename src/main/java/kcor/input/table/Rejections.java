package kcor.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import kcor.model.InputException;
import kcor.model.Problem;

/** The first problems of a pass, in the file's order whichever thread met them. */
final class Rejections {
  private final RowShape shape;
  private final SortedMap<Long, List<Problem>> byRow = new TreeMap<>();
  private long lastRowOfInterest = Long.MAX_VALUE;

  Rejections(RowShape shape) {
    this.shape = shape;
  }

  /** Shows the reader the rows of data, and notes those that it or their shape refuses. */
  Predicate<Row> guard(Consumer<Row> reader) {
    return row -> {
      if (!shape.isData(row)) {
        return true;
      }
      try {
        shape.check(row);
        reader.accept(row);
        return true;
      } catch (InputException e) {
        return add(row.number(), e.problems());
      } catch (Ambiguity e) {
        endAt(row.number(), e.problem());
        return false;
      }
    };
  }

  /** Notes a row's problems, and tells whether later rows are still of interest. */
  private synchronized boolean add(long row, List<Problem> problems) {
    byRow.put(row, problems);
    return byRow.headMap(row + 1).size() < Limits.PROBLEMS;
  }

  private synchronized void endAt(long row, Problem problem) {
    byRow.put(row, List.of(problem));
    lastRowOfInterest = Math.min(lastRowOfInterest, row);
  }

  /** Notes why the rest of the file could not be read. */
  synchronized void endedBy(InputException failure) {
    byRow.put(Long.MAX_VALUE, failure.problems());
  }

  synchronized void throwIfAny() {
    List<Problem> problems = new ArrayList<>();
    byRow.forEach(
        (row, ofRow) -> {
          if (row <= lastRowOfInterest) {
            problems.addAll(ofRow);
          }
        });
    if (!problems.isEmpty()) {
      throw new InputException(problems.stream().distinct().limit(Limits.PROBLEMS).toList());
    }
  }
}
