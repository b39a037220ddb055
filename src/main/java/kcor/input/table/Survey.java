package kcor.input.table;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Predicate;
import kcor.input.cell.Conventions;
import kcor.input.cell.DateForms;
import kcor.input.cell.TimeStamp;
import kcor.input.cell.WrittenNumber;
import kcor.model.InputException;
import kcor.model.Problem;
import kcor.model.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the signs by which a column is read one way from top to bottom. The first rows usually
 * settle it. Where they do not, one more pass looks at all rows, and keeps nothing but the signs.
 */
final class Survey {
  /** What a column is expected to hold. */
  enum Kind {
    WEEK,
    BIRTH,
    NUMBER,
    COUNT;

    boolean isNumeric() {
      return this == NUMBER || this == COUNT;
    }
  }

  /** A column, and what it is read as. */
  record Subject(Column column, Kind kind) {}

  /**
   * The {@link Sign}s found.
   *
   * @param table in all the columns that are read as dates, or all that are read as numbers
   */
  record Evidence(int column, int table) {}

  private final RowSource source;
  private final Head head;
  private final RowShape shape;
  private final Conventions conventions;
  private final Set<Subject> subjects = new LinkedHashSet<>();
  private final Set<String> notes = new ConcurrentSkipListSet<>();
  private Map<Subject, Integer> inHead = Map.of();
  private Map<Subject, Integer> inAll = Map.of();
  private @Nullable InputException failure;
  private Progress progress = Progress.NONE;

  Survey(RowSource source, Head head, RowShape shape, Conventions conventions) {
    this.source = source;
    this.head = head;
    this.shape = shape;
    this.conventions = conventions;
  }

  Conventions conventions() {
    return conventions;
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  void note(Column column, String finding) {
    note("In column " + Problem.quote(column.name()) + ", " + finding + ".");
  }

  /** Whether a cell's text stands for no date, which is then noted. */
  boolean standsForNoDate(Column column, String text) {
    if (DateForms.isEndOfTime(text)) {
      note(column, "9999-12-31 was read as no date");
      return true;
    }
    return noteIfMissing(column, conventions.isDeclaredMissing(text));
  }

  boolean standsForNoDate(Column column, LocalDate date) {
    return noteIfMissing(column, conventions.isDeclaredMissing(date));
  }

  private boolean noteIfMissing(Column column, boolean isListed) {
    if (isListed) {
      note(column, "a value listed in data.missing was read as no date");
    }
    return isListed;
  }

  /** The date of a time stamp in {@code data.timeZone}. UTC keeps every date as it is written. */
  LocalDate inDeclaredZone(Column column, LocalDate written, @Nullable TimeStamp stamp) {
    ZoneId zone = conventions.declared().timeZone();
    if (zone == null
        || stamp == null
        || stamp.offset() == null
        || zone.normalized().equals(ZoneOffset.UTC)) {
      return written;
    }
    note(column, "time stamps were read as dates in " + zone);
    return stamp.dateIn(zone, written);
  }

  /** The rows of data among the table's first. */
  List<Row> firstRows() {
    return head.rows().stream().filter(row -> shape.isData(row) && !shape.isText(row)).toList();
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  synchronized void reportTo(Progress listener) {
    progress = listener;
  }

  synchronized Subject enlist(Column column, Kind kind) {
    Subject subject = new Subject(column, kind);
    subjects.add(subject);
    return subject;
  }

  /** The evidence of the first rows if that is enough, and otherwise that of all rows. */
  Evidence evidence(Subject subject, Predicate<Evidence> isEnough) {
    Evidence early = early(subject);
    return head.isWhole() || isEnough.test(early) ? early : complete(subject);
  }

  synchronized Evidence early(Subject subject) {
    if (inHead.size() < subjects.size()) {
      Reader reader = new Reader(List.copyOf(subjects));
      head.rows().stream().filter(shape::isData).forEach(reader::test);
      inHead = merged(List.of(reader));
    }
    return evidenceIn(inHead, subject);
  }

  private synchronized Evidence complete(Subject subject) {
    if (failure == null && inAll.size() < subjects.size()) {
      List<Subject> surveyed = List.copyOf(subjects);

      Progress listener = progress;
      try {
        List<Reader> readers =
            shape.fold(
                source,
                () -> new Reader(surveyed),
                share -> listener.report("Checking how dates and numbers are written", share));
        inAll = merged(readers);
      } catch (InputException e) {
        failure = e;
      }
    }
    if (failure != null) {
      throw new Ambiguity(failure.problems().get(0));
    }
    return evidenceIn(inAll, subject);
  }

  private static Evidence evidenceIn(Map<Subject, Integer> signs, Subject subject) {
    int table = 0;
    for (Map.Entry<Subject, Integer> other : signs.entrySet()) {
      if (other.getKey().kind().isNumeric() == subject.kind().isNumeric()) {
        table |= other.getValue();
      }
    }
    return new Evidence(signs.getOrDefault(subject, 0), table);
  }

  private static Map<Subject, Integer> merged(List<Reader> readers) {
    Map<Subject, Integer> signs = new HashMap<>();
    for (Reader reader : readers) {
      for (int i = 0; i < reader.found.length; i++) {
        signs.merge(reader.surveyed.get(i), reader.found[i], (one, other) -> one | other);
      }
    }
    return signs;
  }

  private int signs(Subject subject, Row row) {
    int index = subject.column().index();
    String text = DateForms.westernized(row.shown(index));
    return switch (subject.kind()) {
      case WEEK -> DateCells.signs(text, conventions);
      case BIRTH -> BirthColumn.signs(text, conventions);
      case NUMBER, COUNT -> WrittenNumber.signs(text, subject.kind() == Kind.COUNT);
    };
  }

  private final class Reader implements Predicate<Row> {
    private final List<Subject> surveyed;
    private final List<CellCache<Integer>> cells = new ArrayList<>();
    private final int[] found;

    Reader(List<Subject> surveyed) {
      this.surveyed = surveyed;
      this.found = new int[surveyed.size()];
      for (Subject subject : surveyed) {
        cells.add(new CellCache<>((row, index) -> signs(subject, row)));
      }
    }

    @Override
    public boolean test(Row row) {
      for (int i = 0; i < found.length; i++) {
        Subject subject = surveyed.get(i);
        // How a workbook stores a number says nothing about how someone typed its neighbours.
        if (!(subject.kind().isNumeric() && row.isStoredAsNumber(subject.column().index()))) {
          Integer signs = cells.get(i).read(row, subject.column().index());
          found[i] |= signs == null ? 0 : signs;
        }
      }
      return true;
    }
  }
}
