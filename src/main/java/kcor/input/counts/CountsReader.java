package kcor.input.counts;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import kcor.input.account.CountData;
import kcor.input.account.DataAccount;
import kcor.input.account.DateSpan;
import kcor.input.account.Flow;
import kcor.input.account.Tally;
import kcor.input.table.Column;
import kcor.input.table.DatesRead;
import kcor.input.table.Table;
import kcor.input.table.TableFile;
import kcor.method.kcor.ControlSettings;
import kcor.method.kcor.KcorSettings;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Internal;
import kcor.model.Progress;
import kcor.protocol.DataSpec;
import kcor.protocol.FileFormat;
import kcor.protocol.Layout;

/** Reads files in the counts layout. Several files, and several rows of one week, add up. */
public final class CountsReader {
  private final CountsRequest request;
  private final WeeklySums sums;
  private final BirthRanges ranges;
  private final SummedColumns summed;
  private final RepeatedRows repeats = new RepeatedRows();
  private final Map<String, Long> excluded = new LinkedHashMap<>();
  private final Map<Omission, Long> omitted = new EnumMap<>(Omission.class);
  private final List<String> warnings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<DateSpan> dates = new ArrayList<>();
  private long rowsRead;

  private CountsReader(CountsRequest request) {
    this.request = request;
    this.sums = new WeeklySums(request);
    this.ranges = new BirthRanges(request.kcor());
    this.summed = new SummedColumns(request);
  }

  /** For files laid out as the protocol says. */
  public static CountsReader of(
      DataSpec spec, Layout.Counts layout, KcorSettings kcor, ControlSettings controls) {
    return new CountsReader(CountsRequest.of(spec, layout, kcor, controls));
  }

  /** For files that {@link CountsWriter} wrote, whatever layout the protocol's own data have. */
  public static CountsReader ofWritten(DataSpec spec, KcorSettings kcor, ControlSettings controls) {
    CountsReader reader = new CountsReader(CountsRequest.ofWritten(spec, kcor, controls));
    reader.notes.add(
        "The data given were weekly counts, as kcor counts writes them. The protocol’s columns and exclusions"
            + " applied when they were made, and could not be checked in this run.");
    return reader;
  }

  /** Whether a file has the columns that {@link CountsWriter} writes. */
  public static boolean isWritten(DataFile file) {
    return isWritten(file, table -> true);
  }

  /**
   * Whether a file is just as {@link CountsWriter} writes it, and lacks a column of the protocol's
   * own.
   */
  @Internal
  public boolean isWrittenInOtherColumns(DataFile file) {
    List<String> own = new ArrayList<>(request.columns().values());
    request.spec().exclude().forEach(rule -> own.add(rule.column()));
    return isWritten(
        file,
        table ->
            CountsWriter.isExactly(table.columns().stream().map(Column::name).toList())
                && own.stream().anyMatch(name -> table.find(name).isEmpty()));
  }

  private static boolean isWritten(DataFile file, Predicate<Table> also) {
    try (TableFile opened = TableFile.open(file, FileFormat.DETECT)) {
      if (opened.sheets().size() > 1) {
        return false;
      }
      Table table = opened.table(CountsWriter.HEADER);
      return CountsWriter.HEADER.stream().allMatch(name -> table.find(name).isPresent())
          && also.test(table);
    } catch (InputException unreadableSo) {
      // The protocol's own reader may know better, and otherwise says what is wrong.
      return false;
    }
  }

  /** Reads the files. Call it once. */
  public CountData read(List<DataFile> files, Progress progress) {
    for (DataFile file : files) {
      try (TableFile opened = TableFile.open(file, request.spec().format())) {
        Sheet.choose(opened, file.name(), request, files.size() == 1)
            .forEach(sheet -> read(sheet, progress));
      }
    }
    repeats.forgetRows();
    summed.requireSummable();
    if (request.layout().strata().stream()
        .noneMatch(new Column(0, request.layout().birthYear())::isNamed)) {
      ranges.requireApart();
    }
    sums.requireWhole(ranges, whereMissingRowsMayBe());
    // A rule that met no row is listed too, since it may be misspelt.
    List<Tally> tallies = new ArrayList<>();
    excluded.forEach((rule, count) -> tallies.add(new Tally(rule, count)));
    omitted.forEach((omission, count) -> tallies.add(new Tally(omission.reason(), count)));
    long kept = rowsRead - tallies.stream().mapToLong(Tally::count).sum();
    Flow flow = new Flow("All rows", rowsRead, tallies, new Tally("Rows analysed", kept));
    DataAccount account =
        new DataAccount(List.of(flow), List.of(), notes, warnings)
            .withWarnings(repeats.warnings())
            .withWarnings(ranges.warnings())
            .withDates(dates);
    return new CountData(
        sums.counts(), request.outcomeColumn() == null ? null : sums.outcomeCounts(), account);
  }

  /** A row that seems to be missing may stand in the file, and have been left out. */
  private String whereMissingRowsMayBe() {
    Map<String, Long> leftOut = new LinkedHashMap<>(excluded);
    Omission unknown = Omission.UNKNOWN_BIRTH_YEAR;
    leftOut.put(unknown.reason(), omitted.getOrDefault(unknown, 0L));
    List<String> reasons =
        leftOut.entrySet().stream()
            .filter(each -> each.getValue() > 0)
            .map(each -> each.getKey() + " (" + each.getValue() + ")")
            .toList();
    return reasons.isEmpty()
        ? ""
        : " A missing row may be among those left out: " + String.join("; ", reasons) + ".";
  }

  private void read(Sheet sheet, Progress progress) {
    RowPrints prints = repeats.newPrints(sheet.table());
    SheetPass pass = new SheetPass(sheet, request, sums, ranges, summed, prints);
    pass.run(progress);
    DatesRead read = sheet.table().datesRead();
    warnings.addAll(pass.check(read));
    dates.addAll(read.spans());
    repeats.check(sheet.table(), prints, summed);
    rowsRead += pass.rowsRead();
    pass.excluded().forEach(tally -> excluded.merge(tally.label(), tally.count(), Long::sum));
    pass.omitted().forEach((omission, count) -> omitted.merge(omission, count, Long::sum));
    notes.addAll(pass.notes());
  }
}
