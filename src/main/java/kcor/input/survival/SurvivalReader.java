package kcor.input.survival;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import kcor.input.account.DataAccount;
import kcor.input.account.DateSpan;
import kcor.input.account.Flow;
import kcor.input.account.LabelCheck;
import kcor.input.account.Tally;
import kcor.input.survival.Labels.Label;
import kcor.input.table.Column;
import kcor.input.table.CopyNumbers;
import kcor.input.table.DatesRead;
import kcor.input.table.RepeatedIds;
import kcor.input.table.Row;
import kcor.input.table.RowFilter;
import kcor.input.table.Table;
import kcor.input.table.TableFile;
import kcor.method.cox.Subjects;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Problem;
import kcor.model.Progress;
import kcor.protocol.DataSpec;
import kcor.protocol.Layout;
import kcor.protocol.Protocol;

/** Reads the survival layout. Every row is analysed, left out for a stated reason, or refused. */
public final class SurvivalReader {
  private static final String ONE_ROW_EACH =
      "For start–stop rows, name data.columns.id and data.columns.entry. For several endpoints, keep one by data.exclude. If the rows are different subjects, set data.allowRepeatedRows to true.";

  private final Protocol protocol;
  private final DataSpec spec;
  private final Layout.Survival layout;
  private final SubjectCells cells;
  private final CopyNumbers.Check copyNumbers = new CopyNumbers.Check();
  private final Repeats repeats = new Repeats();
  private final List<String> tableNotes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<DateSpan> dates = new ArrayList<>();
  private final long[] excluded;
  private long rowsRead;

  private SurvivalReader(Protocol protocol) {
    this.protocol = protocol;
    spec = requireNonNull(protocol.data());
    layout = (Layout.Survival) spec.layout();
    cells = new SubjectCells(layout, requireNonNull(protocol.weightedCox()));
    excluded = new long[spec.exclude().size()];
  }

  /**
   * Reads the files as one set of subjects.
   *
   * @param protocol one with the survival layout and a {@code weightedCox} section
   * @throws InputException where the data are at fault, or the protocol must say more about them
   */
  public static SurvivalData read(Protocol protocol, List<DataFile> files, Progress progress) {
    SurvivalReader reader = new SurvivalReader(protocol);
    for (int i = 0; i < files.size(); i++) {
      int done = i;
      try (TableFile file = TableFile.open(files.get(i), reader.spec.format())) {
        reader.add(
            file.table(reader.cells.columnNames().values()),
            (stage, share) -> progress.report(stage, (done + share) / files.size()),
            files.size() > 1);
      }
    }
    return reader.finish();
  }

  private void add(Table table, Progress progress, boolean oneOfSeveral) {
    List<Column> used = requireColumns(table);
    CopyNumbers copies = new CopyNumbers(table, used);
    LongStream.Builder subjects = LongStream.builder();
    RowFilter filter = new RowFilter(table, spec.exclude());
    UnreadColumns unread = new UnreadColumns(table, used, layout);
    Consumer<Row> subject = cells.readerOf(table, unread);
    RepeatedIds ids =
        spec.allowRepeatedRows() || layout.id() != null ? null : new RepeatedIds(table, used);
    LongStream.Builder hashes = LongStream.builder();
    Column first = table.columns().get(0); // A row index before it would hide a copy.
    long rowsBefore = rowsRead;
    table.forEach(
        progress,
        row -> {
          rowsRead++;
          if (!filter.excludes(row)) {
            hashes.add(row.hashFrom(first));
            if (oneOfSeveral) {
              subjects.add(row.hash(used));
            }
            copies.add(row);
            if (ids != null) {
              ids.add(row);
            }
            subject.accept(row);
          }
        });
    if (rowsRead == rowsBefore) {
      throw table.emptiness();
    }
    if (!spec.allowRepeatedRows()) {
      copyNumbers.requireOne(table, List.of(copies));
      requireNoCopy(table, hashes.build().toArray(), subjects.build().toArray());
    }
    if (ids != null) {
      warnings.addAll(ids.requireNone(ONE_ROW_EACH));
    }
    DatesRead datesRead = table.datesRead();
    warnings.addAll(datesRead.check(null));
    dates.addAll(datesRead.spans());
    warnings.addAll(unread.warnings());
    List<Tally> tallies = filter.tallies();
    for (int rule = 0; rule < excluded.length; rule++) {
      excluded[rule] += tallies.get(rule).count();
    }
    tableNotes.addAll(table.notes());
  }

  private void requireNoCopy(Table table, long[] rowHashes, long[] subjects) {
    if (repeats.addsCopy(rowHashes) || repeats.addsSameSubjects(subjects)) {
      throw new InputException(
          List.of(
              table.problem(
                  "The same rows stand twice, as if pasted or given twice.",
                  "Remove the copy or, if these are different subjects, set data.allowRepeatedRows to true.")));
    }
  }

  private List<Column> requireColumns(Table table) {
    table.requireAll(cells.columnNames());
    Map<Column, String> keys = new LinkedHashMap<>();
    cells
        .columnNames()
        .forEach(
            (key, name) -> {
              String earlier = keys.put(table.require(key, name), key);
              // A propensity covariate may also make strata.
              if (earlier != null && !(earlier.contains("propensity") && key.contains("strata"))) {
                throw refusal(
                    key,
                    Problem.quote(name) + " is also the column of " + earlier + ".",
                    "Give each its own column.");
              }
            });
    return List.copyOf(keys.keySet());
  }

  private SurvivalData finish() {
    if (cells.kept() == 0) {
      throw refusal(
          spec.exclude().isEmpty() ? "data" : "data.exclude",
          "Every row is excluded or has a weight of zero.",
          "Check that these are the right data and rules.");
    }
    List<Problem> problems = new ArrayList<>();
    EventCodes codes = new EventCodes(layout, cells.events());
    Coding coding = new Coding(protocol, problems);
    Optional<String> eventValue = coding.eventValue(codes);
    Optional<String> reference = coding.reference(cells.arms(), layout.reference());
    if (eventValue.isEmpty() || reference.isEmpty()) {
      throw new InputException(problems);
    }
    String compared =
        cells.arms().distinct().stream()
            .map(Label::text)
            .filter(arm -> !arm.equals(reference.get()))
            .findFirst()
            .orElseThrow();
    Stays stays = cells.stays(eventValue.get(), compared);
    Subjects subjects = stays.rows().subjects(layout.weightKind(), stays.returns());
    List<String> arms = List.of(reference.get(), compared);
    Remarks remarks = new Remarks(codes, cells.arms(), eventValue.get());
    tableNotes.addAll(remarks.notes(arms, stays.rows().covariates));
    warnings.addAll(
        new SurvivalWarnings(spec, codes, eventValue.get())
            .of(subjects, spec.allowRepeatedRows() ? 1 : repeats.commonMultiplicity()));
    warnings.addAll(LabelCheck.warnings(protocol, arms));
    long people =
        IntStream.range(0, subjects.rows())
            .filter(row -> !subjects.isReturn(row))
            .mapToLong(row -> Math.round(subjects.frequency(row)))
            .sum();
    DataAccount account =
        new DataAccount(
                List.of(flow(subjects.rows() - stays.returns().cardinality())),
                Remarks.doubtful(subjects),
                tableNotes,
                warnings)
            .withDates(dates)
            .withPeople(people);
    return new SurvivalData(subjects, arms, stays.rows().covariates, account, stays.rows().strata);
  }

  private Flow flow(long ids) {
    List<Tally> leftOut = new ArrayList<>();
    IntStream.range(0, excluded.length)
        .forEach(i -> leftOut.add(new Tally(spec.exclude().get(i).description(), excluded[i])));
    if (cells.weightless() > 0) {
      leftOut.add(new Tally("A weight of zero", cells.weightless()));
    }
    boolean rowIsSubject =
        layout.weightKind() != Layout.WeightKind.FREQUENCY && ids == cells.kept();
    Tally kept = new Tally(rowIsSubject ? "Subjects analysed" : "Rows analysed", cells.kept());
    return new Flow("All rows", rowsRead, leftOut, kept);
  }

  private InputException refusal(String key, String cause, String cure) {
    return new InputException(List.of(protocol.problem(key, cause, cure)));
  }
}
