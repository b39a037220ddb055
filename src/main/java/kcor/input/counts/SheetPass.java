package kcor.input.counts;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kcor.input.account.Tally;
import kcor.input.table.Column;
import kcor.input.table.LabelColumn;
import kcor.input.table.Row;
import kcor.input.table.RowFilter;
import kcor.input.table.Table;
import kcor.model.Problem;
import kcor.model.Progress;

/** One pass over one table: its rows go into the sums, and each is accounted for. */
final class SheetPass {
  private final Sheet sheet;
  private final Table table;
  private final CountsRequest request;
  private final WeeklySums sums;
  private final RowReader reader;
  private final RowFilter filter;
  private final List<Watched> others = new ArrayList<>();
  private final SummedColumns summed;
  private final Map<Omission, Long> omitted = new EnumMap<>(Omission.class);
  private final RowPrints prints;
  private long rowsRead;

  /** A column with no role, over which rows are summed. */
  private record Watched(LabelColumn labels, StackedColumn stack) {}

  SheetPass(
      Sheet sheet,
      CountsRequest request,
      WeeklySums sums,
      BirthRanges ranges,
      SummedColumns summed) {
    this.sheet = sheet;
    this.table = sheet.table();
    this.request = request;
    this.sums = sums;
    this.reader = new RowReader(sheet, request, ranges);
    this.filter = new RowFilter(table, request.spec().exclude());
    this.summed = summed;
    this.prints = new RowPrints(table);
    for (Column column : table.columns()) {
      if (!column.equals(reader.enrollment())
          && request.columns().values().stream().noneMatch(column::isNamed)) {
        others.add(new Watched(table.watchedLabels(column), summed.watch(column)));
      }
    }
  }

  void run(Progress progress) {
    table.forEach(progress, this::read);
    if (rowsRead == 0) {
      throw table.emptiness();
    }
  }

  private void read(Row row) {
    rowsRead++;
    if (!filter.excludes(row)) {
      Omission omission = reader.read(row, counted -> count(row, counted));
      if (omission != null) {
        omitted.merge(omission, 1L, Long::sum);
      }
    }
  }

  private void count(Row row, CountRow counted) {
    sums.add(counted);
    summed.addGroup(counted);
    others.forEach(
        other ->
            other.stack().add(Objects.requireNonNullElse(other.labels().read(row), ""), counted));
    prints.add(row, counted);
  }

  long rowsRead() {
    return rowsRead;
  }

  List<Tally> excluded() {
    return filter.tallies();
  }

  Map<Omission, Long> omitted() {
    return omitted;
  }

  RowPrints prints() {
    return prints;
  }

  /** Says so where the sheet that was read is named after another enrollment. */
  List<String> warnings() {
    return sheet
        .namedWeek()
        .filter(week -> reader.enrollment() == null && !sheet.enrollments().contains(week))
        .map(
            week ->
                "The sheet that was read is named after "
                    + week.inProse()
                    + ", but the protocol enrolls in "
                    + sheet.enrollments().get(0).inProse()
                    + ". Its groups may have been fixed in the wrong week.")
        .stream()
        .toList();
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (table.sheet() != null) {
      notes.add("Sheet " + Problem.quote(table.sheet()) + " was read.");
    }
    if (reader.enrollment() != null && request.layout().enrollment() == null) {
      notes.add(
          "Column "
              + Problem.quote(reader.enrollment().name())
              + " was taken as each row’s enrollment week.");
    }
    notes.addAll(table.notes());
    return notes;
  }
}
