package kcor.input.counts;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import kcor.input.table.BirthColumn;
import kcor.input.table.Column;
import kcor.input.table.CountColumn;
import kcor.input.table.LabelColumn;
import kcor.input.table.Row;
import kcor.input.table.Table;
import kcor.input.table.WeekColumn;
import kcor.model.BirthYears;
import kcor.model.InputException;
import kcor.model.IsoWeek;
import kcor.model.SpreadsheetText;
import kcor.model.Stratum;
import kcor.protocol.Layout;
import org.jspecify.annotations.Nullable;

/** Reads a table's rows as counts, or says why one is left out. */
final class RowReader {
  /** The reference pipeline's birth year for a total. */
  private static final String TOTAL_YEAR = "-2";

  private static final Map<String, String> ADVICE =
      Map.of(
          "data.columns.group",
          "If each group has columns of its own, name them in data.columns.groups.",
          "data.columns.birthYear",
          "Ages go in data.columns.age. For data with neither, leave kcor.birthYears out.");

  /**
   * The columns of a group's counts.
   *
   * @param label the group; null where a column names each row's
   */
  private record Series(
      @Nullable String label, CountColumn atRisk, Column deathColumn, CountColumn deaths) {}

  private final Sheet sheet;
  private final Table table;
  private final CountsRequest request;
  private final RowWeeks weeks;
  private final @Nullable Column birth;
  private final @Nullable Column enrollment;
  private final @Nullable Column outcome;
  private final @Nullable WeekColumn enrollments;
  private final @Nullable BirthColumn births;
  private final @Nullable LabelColumn birthLabels;
  private final @Nullable LabelColumn groups;
  private final List<Series> series;
  private final @Nullable CountColumn outcomeCounts;
  private final BirthRanges ranges;

  RowReader(Sheet sheet, CountsRequest request, BirthRanges ranges) {
    Layout.Counts layout = request.layout();
    this.sheet = sheet;
    this.table = sheet.table();
    this.request = request;
    this.ranges = ranges;
    table.requireAll(request.columns(), ADVICE);
    enrollment =
        layout.enrollment() != null
            ? column(layout.enrollment())
            : table
                .find(CountsWriter.ENROLLMENT)
                .or(() -> table.find("EnrollmentDate"))
                .orElse(null);
    outcome = request.outcomeColumn() == null ? null : column(request.outcomeColumn());
    birth = table.find(layout.birthYear()).orElse(null);
    weeks = new RowWeeks(table, request);
    enrollments = enrollment == null ? null : table.weeks(enrollment);
    births = birth == null ? null : births(birth, layout.ageYear());
    birthLabels = birth == null ? null : table.labels(birth);
    groups = layout.groups().isEmpty() ? table.labels(column(layout.group())) : null;
    series =
        groups != null
            ? List.of(series(null, layout.atRisk(), layout.deaths()))
            : layout.groups().stream()
                .map(each -> series(each.label(), each.atRisk(), each.deaths()))
                .toList();
    outcomeCounts = outcome == null ? null : table.counts(outcome);
    if (enrollment == null && sheet.enrollments().size() > 1) {
      throw new InputException(
          List.of(
              table.problem(
                  "The protocol has several enrollments, and nothing in this table tells them apart.",
                  "Name its column of enrollment weeks in data.columns.enrollment, or give a workbook with a sheet named after each.")));
    }
  }

  private Column column(String name) {
    return table.find(name).orElseThrow();
  }

  private BirthColumn births(Column column, @Nullable Integer ageYear) {
    return ageYear == null ? table.births(column) : table.ages(column, ageYear);
  }

  private Series series(@Nullable String label, String atRisk, String deaths) {
    return new Series(
        label, table.counts(column(atRisk)), column(deaths), table.counts(column(deaths)));
  }

  /** The column that gives each row's enrollment, if there is one. */
  @Nullable Column enrollment() {
    return enrollment;
  }

  Column week() {
    return weeks.column();
  }

  boolean uses(Column column) {
    return column.equals(enrollment)
        || column.equals(birth)
        || request.columns().values().stream().anyMatch(column::isNamed);
  }

  Set<Integer> openEnds() {
    return births == null ? Set.of() : births.openEnds();
  }

  /** Passes the row on to be counted and gives null, or gives the reason for leaving it out. */
  @Nullable Omission read(Row row, Consumer<CountRow> counter) {
    String birthLabel = birthLabels == null ? null : birthLabels.read(row);
    if (isTotal(row, birthLabel)) {
      return Omission.TOTAL;
    }
    IsoWeek enrolled = enrollments == null ? sheet.enrollments().get(0) : enrollments.require(row);
    if (!sheet.enrollments().contains(enrolled)) {
      return Omission.OTHER_ENROLLMENT;
    }
    IsoWeek when = weeks.require(row);
    IsoWeek end = request.spec().followUpEnd();
    if (when.isBefore(enrolled)) {
      return Omission.BEFORE_ENROLLMENT;
    }
    if (end != null && when.isAfter(end)) {
      return Omission.AFTER_FOLLOW_UP;
    }
    weeks.requireWeekly(row, when);
    if (birth != null && birthLabel == null) {
      series.forEach(
          each -> ranges.addBlank(enrolled, when, groupIfAny(row, each), place(row, birth)));
    }
    return count(row, enrolled, when, counter);
  }

  private @Nullable Omission count(
      Row row, IsoWeek enrolled, IsoWeek when, Consumer<CountRow> counter) {
    BirthYears born = births == null ? null : births.read(row);
    if (born != null) {
      ranges.add(born);
      if (!request.kcor().birthYears().contains(born.from())) {
        return Omission.OTHER_BIRTH_YEAR;
      }
    } else if (request.kcor().hasBirthYears()) {
      return Omission.UNKNOWN_BIRTH_YEAR;
    }
    boolean named = false;
    for (Series each : series) {
      String group =
          each.label() != null
              ? each.label()
              : SpreadsheetText.unguard(requireNonNull(groups).require(row));
      Stratum stratum =
          new Stratum(enrolled, born == null ? CountsWriter.UNKNOWN_YEAR : born.from(), group);
      counter.accept(counts(row, each, stratum, when));
      if (request.names(group) && born != null) {
        ranges.addSummed(born, stratum, place(row, requireNonNull(birth)));
      }
      named |= request.names(group);
    }
    return named ? null : Omission.OTHER_GROUP;
  }

  private String groupIfAny(Row row, Series each) {
    String group = groups == null ? each.label() : groups.read(row);
    return group == null ? "" : SpreadsheetText.unguard(group);
  }

  private CountRow.Place place(Row row, Column column) {
    return new CountRow.Place(table, row.number(), column);
  }

  /** A line of totals has its word in place of the week or the birth year, or in the first cell. */
  private boolean isTotal(Row row, @Nullable String birthLabel) {
    if (birthLabel != null
        && (birthLabel.equals(TOTAL_YEAR) || StackedColumn.saysTotal(birthLabel))) {
      return true;
    }
    return weeks.saysTotal(row)
        || (row.isMissing(week()) && StackedColumn.saysTotal(row.text(table.columns().get(0))));
  }

  private CountRow counts(Row row, Series columns, Stratum stratum, IsoWeek when) {
    long atRisk = columns.atRisk().require(row);
    long died = columns.deaths().require(row);
    if (died > atRisk) {
      throw row.refuse(
          columns.deathColumn(),
          "is more deaths than the " + atRisk + " people at risk.",
          "Check data.columns.atRisk, which counts those alive at the start of the week.");
    }
    long outcomeDeaths = outcomeCounts == null ? 0 : outcomeCounts.require(row);
    if (outcome != null && outcomeDeaths > died) {
      throw row.refuse(
          outcome,
          "is more than the row's " + died + " deaths.",
          "The control outcome's deaths must be among all deaths.");
    }
    return new CountRow(stratum, when, atRisk, died, outcomeDeaths, place(row, week()));
  }
}
