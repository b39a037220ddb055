package kcor.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import kcor.model.InputException;
import kcor.model.Problem;

/**
 * Stands between a pass and its readers. It keeps the first problems, in the file's order whichever
 * thread met them, and the notes below the table from being read as data.
 */
final class Rejections {
  private static final int MOST_NOTES = 200;
  private static final int LONGEST_NOTE = 10_000;

  private final RowShape shape;
  private final List<Guard> guards = new ArrayList<>();
  private final SortedMap<Long, List<Problem>> byRow = new TreeMap<>();
  private long lastRowOfInterest = Long.MAX_VALUE;

  Rejections(RowShape shape) {
    this.shape = shape;
  }

  /** Shows the reader the rows of data, and notes those that it or their shape refuses. */
  Predicate<Row> guard(Consumer<Row> reader) {
    Guard guard = new Guard(reader);
    guards.add(guard);
    return guard;
  }

  /** Holds back rows of text until it is known whether data follow them. */
  private final class Guard implements Predicate<Row> {
    private final Consumer<Row> reader;
    private final List<Row> held = new ArrayList<>();
    private long lastRow;

    Guard(Consumer<Row> reader) {
      this.reader = reader;
    }

    @Override
    public boolean test(Row row) {
      if (!shape.isData(row)) {
        return true;
      }
      if (shape.isText(row) && held.size() < MOST_NOTES && row.length() < LONGEST_NOTE) {
        held.add(row.copy());
        return true;
      }
      return (held.isEmpty() || release(Long.MAX_VALUE)) && show(row);
    }

    /** Shows the held rows before this one as data, and forgets them all. */
    boolean release(long firstNote) {
      boolean wanted = held.stream().filter(row -> row.number() < firstNote).allMatch(this::show);
      held.clear();
      return wanted;
    }

    private boolean show(Row row) {
      lastRow = row.number();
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
    }
  }

  /** Ends the pass. Text after the last data and a blank row is notes; other text is data. */
  boolean endsInNotes() {
    long last = guards.stream().mapToLong(guard -> guard.lastRow).max().orElse(0);
    long firstNote = Long.MAX_VALUE;
    for (long number :
        guards.stream()
            .flatMap(guard -> guard.held.stream())
            .mapToLong(Row::number)
            .sorted()
            .toArray()) {
      if (last > 0 && number > last + 1) {
        firstNote = number;
        break;
      }
      last = Math.max(last, number);
    }
    for (Guard guard : guards) {
      guard.release(firstNote);
    }
    return firstNote != Long.MAX_VALUE;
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
