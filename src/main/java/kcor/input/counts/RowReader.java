package kcor.input.counts;

import java.util.HashMap;
import java.util.HashSet;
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

  /** Files may name a week by its Monday here and its Sunday there, but not by this many days. */
  private static final int DAYS_THAT_SHOW_DAILY_ROWS = 5;

  private final Sheet sheet;
  private final CountsRequest request;
  private final Column week;
  private final Column birthYear;
  private final Column deaths;
  private final @Nullable Column enrollment;
  private final @Nullable Column outcome;
  private final WeekColumn weeks;
  private final @Nullable WeekColumn enrollments;
  private final BirthColumn births;
  private final LabelColumn birthLabels;
  private final LabelColumn groups;
  private final CountColumn atRiskCounts;
  private final CountColumn deathCounts;
  private final @Nullable CountColumn outcomeCounts;
  private final BirthRanges ranges;
  private final Map<IsoWeek, Set<String>> daysByWeek = new HashMap<>();

  RowReader(Sheet sheet, CountsRequest request, BirthRanges ranges) {
    Table table = sheet.table();
    Layout.Counts layout = request.layout();
    table.requireAll(request.columns());
    this.sheet = sheet;
    this.request = request;
    this.ranges = ranges;
    week = column(layout.week());
    birthYear = column(layout.birthYear());
    deaths = column(layout.deaths());
    enrollment =
        layout.enrollment() != null
            ? column(layout.enrollment())
            : table
                .find(CountsWriter.ENROLLMENT)
                .or(() -> table.find("EnrollmentDate"))
                .orElse(null);
    outcome = request.outcomeColumn() == null ? null : column(request.outcomeColumn());
    weeks = table.weeks(week);
    enrollments = enrollment == null ? null : table.weeks(enrollment);
    births = table.births(birthYear);
    birthLabels = table.labels(birthYear);
    groups = table.labels(column(layout.group()));
    atRiskCounts = table.counts(column(layout.atRisk()));
    deathCounts = table.counts(deaths);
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
    return sheet.table().find(name).orElseThrow();
  }

  /** The column that gives each row's enrollment, if there is one. */
  @Nullable Column enrollment() {
    return enrollment;
  }

  /** Passes the row on to be counted and gives null, or gives the reason for leaving it out. */
  @Nullable Omission read(Row row, Consumer<CountRow> counter) {
    String birthLabel = birthLabels.read(row);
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
    requireWeekly(row, when);
    BirthYears born = births.read(row);
    if (born == null) {
      return Omission.UNKNOWN_BIRTH_YEAR;
    }
    ranges.add(born);
    if (!request.kcor().birthYears().contains(born.from())) {
      return Omission.OTHER_BIRTH_YEAR;
    }
    String group = SpreadsheetText.unguard(groups.require(row));
    Stratum stratum = new Stratum(enrolled, born.from(), group);
    counter.accept(counts(row, stratum, when));
    if (!request.names(group)) {
      return Omission.OTHER_GROUP;
    }
    ranges.addSummed(born, stratum, new CountRow.Place(sheet.table(), row.number(), birthYear));
    return null;
  }

  /** Summing the days of a week would count its people at risk seven times. */
  private void requireWeekly(Row row, IsoWeek when) {
    Set<String> days = daysByWeek.computeIfAbsent(when, unused -> new HashSet<>());
    if (days.add(row.text(week)) && days.size() == DAYS_THAT_SHOW_DAILY_ROWS) {
      throw row.refuse(
          week,
          "is the fifth day given for week " + when + ", so the rows seem to be daily.",
          "Give one row a week, with the people at risk on its Monday and the deaths of all its days.");
    }
  }

  /** A line of totals has its word in place of the week or the birth year, or in the first cell. */
  private boolean isTotal(Row row, @Nullable String birthLabel) {
    if (birthLabel != null
        && (birthLabel.equals(TOTAL_YEAR) || StackedColumn.saysTotal(birthLabel))) {
      return true;
    }
    return StackedColumn.saysTotal(
        row.text(row.isMissing(week) ? sheet.table().columns().get(0) : week));
  }

  private CountRow counts(Row row, Stratum stratum, IsoWeek when) {
    long atRisk = atRiskCounts.require(row);
    long died = deathCounts.require(row);
    if (died > atRisk) {
      throw row.refuse(
          deaths,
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
    return new CountRow(
        stratum,
        when,
        atRisk,
        died,
        outcomeDeaths,
        new CountRow.Place(sheet.table(), row.number(), week));
  }
}
