package kcor.input.counts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import kcor.input.account.Tally;
import kcor.input.table.BirthColumn;
import kcor.input.table.Column;
import kcor.input.table.DatesRead;
import kcor.input.table.LabelColumn;
import kcor.input.table.Row;
import kcor.input.table.RowFilter;
import kcor.input.table.Table;
import kcor.model.Problem;
import kcor.model.Progress;
import kcor.protocol.FileFormat;

/** One pass over one table: its rows go into the sums, and each is accounted for. */
final class SheetPass {
  private static final Pattern PERSON_TIME =
      Pattern.compile("(?i)person.?(day|month|year|time)|^p(y|yr|yrs|days)$");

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
      SummedColumns summed,
      RowPrints prints) {
    this.sheet = sheet;
    this.table = sheet.table();
    this.request = request;
    this.sums = sums;
    this.reader = new RowReader(sheet, request, ranges);
    this.filter = new RowFilter(table, request.spec().exclude());
    this.summed = summed;
    this.prints = prints;
    for (Column column : table.columns()) {
      if (!reader.uses(column)) {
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
    if (!request.spec().allowRepeatedRows()) {
      prints.add(row, counted);
    }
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

  /** Refuses weeks that are well formed but mean something else, and warns of what is only odd. */
  List<String> check(DatesRead dates) {
    List<String> warnings =
        new ArrayList<>(dates.checkWeeks(reader.week(), Collections.min(sheet.enrollments())));
    warnings.addAll(misnamedSheet());
    reader.openEnds().stream()
        .filter(
            year -> request.kcor().hasBirthYears() && request.kcor().birthYears().contains(year))
        .sorted()
        .forEach(year -> warnings.add(BirthColumn.openEndWarning(year)));
    request.columns().entrySet().stream()
        .filter(
            each ->
                each.getKey().endsWith(".atRisk") && PERSON_TIME.matcher(each.getValue()).find())
        .forEach(
            each ->
                warnings.add(
                    "Column "
                        + Problem.quote(each.getValue())
                        + " was read as the people alive at the start of each week, but by its name it holds person-time."));
    return warnings;
  }

  private List<String> misnamedSheet() {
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
    if (request.spec().format().weekSystem() == FileFormat.WeekSystem.MMWR) {
      notes.add(
          "The weeks run from Sunday to Saturday. Each was placed in the ISO week that shares six of its days.");
    }
    notes.addAll(table.notes());
    return notes;
  }
}
