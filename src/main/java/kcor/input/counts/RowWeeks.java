package kcor.input.counts;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kcor.input.cell.DateForms;
import kcor.input.table.Column;
import kcor.input.table.NumberColumn;
import kcor.input.table.Row;
import kcor.input.table.Table;
import kcor.input.table.WeekColumn;
import kcor.input.table.WeekNumbering;
import kcor.model.IsoWeek;
import org.jspecify.annotations.Nullable;

/** Reads each row's week: from one column, or from a year and a week number. */
final class RowWeeks {
  private static final Pattern PREFIXED = Pattern.compile("(?i)(?:w|wk|week|kw) ?(\\d\\d?)");
  private static final int MOST_WEEKS = 53;

  /** Files may name a week by its Monday here and its Sunday there, but not by this many days. */
  private static final int DAYS_THAT_SHOW_DAILY_ROWS = 5;

  private final Column column;
  private final @Nullable Column year;
  private final @Nullable NumberColumn years;
  private final @Nullable NumberColumn numbers;
  private final WeekColumn weeks;
  private final WeekNumbering numbering;
  private final Map<IsoWeek, Set<String>> daysByWeek = new HashMap<>();

  RowWeeks(Table table, CountsRequest request) {
    String yearName = request.layout().year();
    column = table.find(request.layout().week()).orElseThrow();
    year = yearName == null ? null : table.find(yearName).orElseThrow();
    years = year == null ? null : table.numbers(year);
    numbers = year == null ? null : table.numbers(column);
    weeks =
        table.weeks(
            column,
            "If this is the number of a week, name the column of its year in data.columns.year.");
    numbering = new WeekNumbering(column, request.spec().format().weekSystem());
  }

  Column column() {
    return column;
  }

  IsoWeek require(Row row) {
    if (year == null || years == null || numbers == null) {
      return weeks.require(row);
    }
    Matcher prefixed = PREFIXED.matcher(row.text(column));
    double number = prefixed.matches() ? Integer.parseInt(prefixed.group(1)) : numbers.require(row);
    if (!isWholeWithin(number, 0, MOST_WEEKS)) {
      throw row.refuse(
          column, "is not the number of a week.", "Write 1 to 53, or remove data.columns.year.");
    }
    double written = years.require(row);
    if (!isWholeWithin(written, DateForms.FIRST_YEAR, DateForms.LAST_YEAR)) {
      throw row.refuse(
          year, "is not a year.", "Write the year that the week belongs to, with four digits.");
    }
    return numbering.week(row, (int) written, (int) number);
  }

  private static boolean isWholeWithin(double value, int least, int most) {
    return value == Math.rint(value) && value >= least && value <= most;
  }

  /** Whether a word such as Total stands in place of the week or its year. */
  boolean saysTotal(Row row) {
    return StackedColumn.saysTotal(row.text(column))
        || (year != null && StackedColumn.saysTotal(row.text(year)));
  }

  /** Summing the days of a week would count its people at risk seven times. */
  void requireWeekly(Row row, IsoWeek week) {
    Set<String> days = daysByWeek.computeIfAbsent(week, unused -> new HashSet<>());
    if (days.add(row.text(column)) && days.size() == DAYS_THAT_SHOW_DAILY_ROWS) {
      throw row.refuse(
          column,
          "is the fifth day given for week " + week + ", so the rows seem to be daily.",
          "Give one row a week, with the people at risk on its Monday and the deaths of all its days.");
    }
  }
}
