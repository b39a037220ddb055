package kcor.input.survival;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import kcor.input.account.DataAccount;
import kcor.input.account.Flow;
import kcor.input.account.Tally;
import kcor.input.survival.Labels.Label;
import kcor.input.table.Column;
import kcor.input.table.CopyNumbers;
import kcor.input.table.Row;
import kcor.input.table.RowFilter;
import kcor.input.table.Table;
import kcor.input.table.TableFile;
import kcor.method.cox.Covariate;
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
  private final Protocol protocol;
  private final DataSpec spec;
  private final Layout.Survival layout;
  private final SubjectCells cells;
  private final CopyNumbers.Check copyNumbers = new CopyNumbers.Check();
  private final Repeats repeats = new Repeats();
  private final List<String> tableNotes = new ArrayList<>();
  private final long[] excluded;
  private long rowsRead;

  private SurvivalReader(Protocol protocol) {
    this.protocol = protocol;
    spec = requireNonNull(protocol.data());
    layout = (Layout.Survival) spec.layout();
    cells = new SubjectCells(layout, requireNonNull(protocol.weightedCox()).propensityCovariates());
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
    Consumer<Row> subject = cells.readerOf(table);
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
              if (earlier != null) {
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
    Coding coding = new Coding(protocol, problems);
    Optional<String> eventValue = coding.eventValue(cells.events(), layout.eventValue());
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
    Subjects subjects =
        subjects(
            Coding.rowsWith(cells.events(), eventValue.get()),
            Coding.rowsWith(cells.arms(), compared));
    List<Covariate> covariates =
        cells.covariates().stream().map(CovariateCells::covariate).toList();
    List<String> arms = List.of(reference.get(), compared);

    Remarks remarks = new Remarks(layout, cells.events(), cells.arms(), eventValue.get());
    tableNotes.addAll(remarks.notes(arms, covariates));
    DataAccount account =
        new DataAccount(
            List.of(flow()),
            Remarks.doubtful(subjects),
            tableNotes,
            remarks.warnings(spec.allowRepeatedRows() ? 1 : repeats.commonMultiplicity()));
    return new SurvivalData(subjects, arms, covariates, account);
  }

  private Subjects subjects(BitSet events, BitSet compared) {
    Subjects subjects = Subjects.of(cells.times(), events, compared);
    if (layout.weight() == null) {
      return subjects;
    }
    return layout.weightKind() == Layout.WeightKind.FREQUENCY
        ? subjects.withFrequencies(cells.weights())
        : subjects.weightedBy(cells.weights());
  }

  private Flow flow() {
    List<Tally> leftOut = new ArrayList<>();
    IntStream.range(0, excluded.length)
        .forEach(i -> leftOut.add(new Tally(spec.exclude().get(i).description(), excluded[i])));
    if (cells.weightless() > 0) {
      leftOut.add(new Tally("A weight of zero", cells.weightless()));
    }
    boolean frequencies = layout.weightKind() == Layout.WeightKind.FREQUENCY;
    Tally kept = new Tally(frequencies ? "Rows analysed" : "Subjects analysed", cells.kept());
    return new Flow("All rows", rowsRead, leftOut, kept);
  }

  private InputException refusal(String key, String cause, String cure) {
    return new InputException(List.of(protocol.problem(key, cause, cure)));
  }
}
