package kcor.input.counts;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import kcor.input.account.Tally;
import kcor.input.table.Column;
import kcor.input.table.LabelColumn;
import kcor.input.table.Limits;
import kcor.input.table.Row;
import kcor.input.table.RowFilter;
import kcor.input.table.Table;
import kcor.model.InputException;
import kcor.model.Problem;
import kcor.model.Progress;

/** One pass over one table: its rows go into the sums, and each is accounted for. */
final class SheetPass {
  private final Table table;
  private final CountsRequest request;
  private final WeeklySums sums;
  private final RowReader reader;
  private final RowFilter filter;
  private final List<Watched> others = new ArrayList<>();
  private final StackedColumn groups;
  private final Map<Omission, Long> omitted = new EnumMap<>(Omission.class);
  private final LongStream.Builder rowHashes = LongStream.builder();
  private long rowsRead;

  /** A column with no role, over which rows are summed. */
  private record Watched(LabelColumn labels, StackedColumn stack) {}

  SheetPass(Sheet sheet, CountsRequest request, WeeklySums sums, BirthRanges ranges) {
    this.table = sheet.table();
    this.request = request;
    this.sums = sums;
    this.reader = new RowReader(sheet, request, ranges);
    this.filter = new RowFilter(table, request.spec().exclude());
    this.groups = new StackedColumn(table.find(request.layout().group()).orElseThrow());
    for (Column column : table.columns()) {
      if (!column.equals(reader.enrollment())
          && request.columns().values().stream().noneMatch(column::isNamed)) {
        others.add(new Watched(table.labels(column), new StackedColumn(column)));
      }
    }
  }

  void run(Progress progress) {
    table.forEach(progress, this::read);
    List<Problem> problems = new ArrayList<>();
    if (rowsRead == 0) {
      problems.add(
          table.problem(
              "There are no rows below the header.", "Check that the file was saved in full."));
    }
    for (Watched other : others) {
      other.stack().resampledCopies().or(other.stack()::subtotal).ifPresent(problems::add);
    }
    // Groups are summed only where maxDose joins them.
    Optional<Problem> joinedTotal =
        request.spec().maxDose() == null ? Optional.empty() : groups.subtotal();
    joinedTotal.ifPresent(problems::add);
    if (!problems.isEmpty()) {
      throw new InputException(problems.stream().limit(Limits.PROBLEMS).toList());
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
    String group = counted.stratum().group();
    if (group.chars().allMatch(Character::isDigit)) {
      groups.add(group, counted);
    }
    others.forEach(
        other ->
            other.stack().add(Objects.requireNonNullElse(other.labels().read(row), ""), counted));
    if (counted.atRisk() > 0) {
      long hash = counted.stratum().enrollment().index();
      for (Column column : table.columns()) {
        hash = Long.rotateLeft(hash * 0x9e3779b97f4a7c15L, 29) ^ row.hash(column);
      }
      rowHashes.add(hash);
    }
  }

  long rowsRead() {
    return rowsRead;
  }

  /** Every reason in its order, even those that left out nothing. */
  List<Tally> leftOut() {
    List<Tally> tallies = new ArrayList<>(filter.tallies());
    for (Omission omission : Omission.values()) {
      tallies.add(new Tally(omission.reason(), omitted.getOrDefault(omission, 0L)));
    }
    return tallies;
  }

  /** A hash of each counted row with people in it. Ask once. */
  long[] rowHashes() {
    return rowHashes.build().toArray();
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
