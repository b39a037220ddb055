package kcor.input.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import kcor.input.cell.Conventions;
import kcor.input.container.Content;
import kcor.input.container.Origin;
import kcor.model.InputException;
import kcor.model.Internal;
import kcor.model.Problem;
import kcor.model.Progress;
import kcor.model.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Rows under a header. Find the columns, make a reader for each, then pass over the rows. Make all
 * readers before the pass, since a column may be settled by how its neighbours are written.
 */
public final class Table {
  static final String STAGE = "Reading data";

  private static final int MOST_NAMES_LISTED = 12;

  private final Origin origin;
  private final RowSource source;
  private final Header header;
  private final RowShape shape;
  private final Survey survey;
  private final Queue<BirthColumn> birthCells = new ConcurrentLinkedQueue<>();
  private final Queue<DateCells> dateCells = new ConcurrentLinkedQueue<>();

  Table(
      Origin origin,
      RowSource source,
      Head head,
      Header header,
      Conventions conventions,
      List<String> notes) {
    this.origin = origin;
    this.source = source;
    this.header = header;
    this.shape = new RowShape(header, head);
    this.survey = new Survey(source, head, shape, conventions);
    notes.forEach(survey::note);
    header.notes().forEach(survey::note);
  }

  /** The file's name, as messages give it. */
  public String fileName() {
    return problem("", "").file();
  }

  /** The sheet's name; null for a file without sheets. */
  public @Nullable String sheet() {
    return origin.sheet();
  }

  /** The named columns, in the file's order. A row index is not among them. */
  public List<Column> columns() {
    return header.columns();
  }

  /** The column of this name, ignoring case, spaces and underscores. Two of them are refused. */
  public Optional<Column> find(String name) {
    List<Column> alike = columns().stream().filter(column -> column.isNamed(name)).toList();
    List<Column> exact = alike.stream().filter(column -> column.name().equals(name)).toList();
    if (alike.size() > 1 && exact.size() != 1) {
      throw origin.refuse(
          "row " + header.rowNumber(),
          "Columns %s and %s are both named %s."
              .formatted(alike.get(0).index() + 1, alike.get(1).index() + 1, Problem.quote(name)),
          "Rename or delete one of them.");
    }
    return (exact.isEmpty() ? alike : exact).stream().findFirst();
  }

  /** The column that a protocol key, such as {@code data.columns.week}, names. */
  public Column require(String key, String name) {
    return find(name).orElseThrow(() -> new InputException(List.of(missing(key, name, List.of()))));
  }

  /** Refuses with all the missing columns at once, given their names by protocol key. */
  public void requireAll(Map<String, String> namesByKey) {
    requireAll(namesByKey, Map.of());
  }

  /** As {@link #requireAll(Map)}, with a further sentence of advice for some of the keys. */
  @Internal
  public void requireAll(Map<String, String> namesByKey, Map<String, String> adviceByKey) {
    List<Problem> problems = new ArrayList<>();
    namesByKey.forEach(
        (key, name) -> {
          if (find(name).isEmpty() && problems.size() < Limits.PROBLEMS) {
            Problem problem = missing(key, name, namesByKey.values());
            String cure = (problem.cure() + " " + adviceByKey.getOrDefault(key, "")).strip();
            problems.add(new Problem(problem.file(), problem.place(), problem.cause(), cure));
          }
        });
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
  }

  private Problem missing(String key, String name, Collection<String> taken) {
    List<String> names =
        columns().stream()
            .filter(column -> taken.stream().noneMatch(column::isNamed))
            .map(Column::name)
            .toList();
    String nearest =
        Spelling.suggestion(name, names)
            .map(each -> "; the nearest is " + Problem.quote(each))
            .orElse("");
    boolean legacy = name.chars().anyMatch(letter -> letter > '~');
    return origin.problem(
        "row " + header.rowNumber(),
        "There is no column " + Problem.quote(name) + nearest + ".",
        "Set %s to one of %s%s."
            .formatted(
                key, columnNames(), legacy ? ", or set data.encoding if these look garbled" : ""));
  }

  /** The first columns' names in quotes, for a message. */
  public String columnNames() {
    return listed(columns().stream().map(Column::name).toList());
  }

  static String listed(Collection<String> names) {
    List<String> shown = names.stream().limit(MOST_NAMES_LISTED).map(Problem::quote).toList();
    int more = names.size() - shown.size();
    return String.join(", ", shown) + (more > 0 ? " and " + more + " more" : "");
  }

  public WeekColumn weeks(Column column) {
    return weeks(column, "");
  }

  /**
   * As {@link #weeks(Column)}, with the cure for a cell that holds a small number, or yes or no.
   */
  @Internal
  public WeekColumn weeks(Column column, String adviceOnCodes) {
    return new WeekColumn(dateCells(column, adviceOnCodes));
  }

  @Internal
  public DateColumn dates(Column column) {
    return new DateColumn(dateCells(column, ""));
  }

  private DateCells dateCells(Column column, String adviceOnCodes) {
    DateCells cells = new DateCells(column, survey, adviceOnCodes);
    dateCells.add(cells);
    return cells;
  }

  /** What the readers of dates and weeks met. Ask after the pass. */
  @Internal
  public DatesRead datesRead() {
    return new DatesRead(
        origin,
        survey.conventions(),
        List.copyOf(dateCells),
        birthCells.stream().flatMap(each -> each.span().stream()).toList());
  }

  List<Row> firstRows() {
    return survey.firstRows();
  }

  public NumberColumn numbers(Column column) {
    return new NumberColumn(column, survey, Survey.Kind.NUMBER);
  }

  public CountColumn counts(Column column) {
    return new CountColumn(column, new NumberColumn(column, survey, Survey.Kind.COUNT));
  }

  public LabelColumn labels(Column column) {
    return new LabelColumn(column, true);
  }

  /** The labels of a column that no result depends on, so that its formulas need no values. */
  @Internal
  public LabelColumn watchedLabels(Column column) {
    return new LabelColumn(column, false);
  }

  /** A column of birth years, dates or ranges of years. */
  public BirthColumn births(Column column) {
    BirthColumn births = BirthColumn.ofBirths(column, survey);
    birthCells.add(births);
    return births;
  }

  /** A column of ages or ranges of ages, taken in the given year. */
  public BirthColumn ages(Column column, int ageYear) {
    return BirthColumn.ofAges(column, ageYear, survey);
  }

  /**
   * Shows each row of data to the reader, in order. When the reader throws an {@link
   * InputException} the pass goes on, and ends by refusing with up to ten problems.
   */
  public void forEach(Progress progress, Consumer<Row> reader) {
    fold(1, progress, () -> reader);
  }

  /**
   * As {@link #forEach}, but shares the rows out among one reader for each core, and returns the
   * readers. Each needs column readers of its own. Problems are those that one reader would meet.
   */
  public <R extends Consumer<Row>> List<R> fold(Progress progress, Supplier<R> readers) {
    return fold(RowSource.threads(), progress, readers);
  }

  <R extends Consumer<Row>> List<R> fold(int threads, Progress progress, Supplier<R> readers) {
    // The first report of progress tells that the columns were found, and that rows are now read.
    List<R> made = new ArrayList<>();
    R first = readers.get();
    progress.report(STAGE, 0);
    Rejections rejections = new Rejections(shape);
    survey.reportTo(progress);
    try {
      source.scan(
          threads,
          () -> {
            R reader = made.isEmpty() ? first : readers.get();
            made.add(reader);
            return rejections.guard(reader);
          },
          share -> progress.report(STAGE, share));
    } catch (InputException e) {
      rejections.endedBy(e);
    }
    if (rejections.endsInNotes()) {
      survey.note("The text below the table, after a blank row, was skipped as notes.");
    }
    rejections.throwIfAny();
    return made;
  }

  /** Shows the first rows of data to a reader, unchecked. Faults are left to the pass itself. */
  @Internal
  public void preview(long rows, Consumer<Row> reader) {
    try {
      source.scan(
          1,
          () ->
              row -> {
                if (shape.isData(row) && !shape.isText(row)) {
                  shape.check(row);
                  reader.accept(row);
                }
                return row.number() - header.rowNumber() < rows;
              },
          Content.UNWATCHED);
    } catch (InputException | Ambiguity metAgainInThePass) {
      return;
    }
  }

  /** Shares out the rows of data, whatever their shape. */
  <R extends Predicate<Row>> List<R> foldUnchecked(Supplier<R> readers, DoubleConsumer progress) {
    return shape.fold(source, readers, progress);
  }

  /** What was detected or assumed so far, as sentences for the report. Ask after the pass. */
  public List<String> notes() {
    return survey.notes();
  }

  /** The refusal of a table that turned out to hold only its header. */
  public InputException emptiness() {
    return new InputException(
        List.of(
            problem(
                "There are no rows below the header.", "Check that the file was saved in full.")));
  }

  /** A problem with the table as a whole. */
  public Problem problem(String cause, String cure) {
    return origin.problem("", cause, cure);
  }

  /** A problem with a cell that came to light after its row had passed. */
  public Problem problem(long rowNumber, Column column, String cause, String cure) {
    return origin.problem(place(rowNumber, column), cause, cure);
  }

  static String place(long rowNumber, Column column) {
    return "row " + rowNumber + ", column " + Problem.quote(column.name());
  }
}
