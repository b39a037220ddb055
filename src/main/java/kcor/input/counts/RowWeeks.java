package kcor.input.counts;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kcor.input.table.Column;
import kcor.input.table.LabelColumn;
import kcor.input.table.Row;
import kcor.input.table.Table;
import kcor.input.table.WeekColumn;
import kcor.input.table.WeekNumbering;
import kcor.model.IsoWeek;
import org.jspecify.annotations.Nullable;

/** Reads each row's week: from one column, or from a year and a week number. */
final class RowWeeks {
  private static final Pattern NUMBER = Pattern.compile("(?i)(?:w|wk|week|kw)? ?(\\d\\d?)");
  private static final Pattern YEAR = Pattern.compile("(?:18|19|20|21)\\d\\d");

  /** Files may name a week by its Monday here and its Sunday there, but not by this many days. */
  private static final int DAYS_THAT_SHOW_DAILY_ROWS = 5;

  private final Column column;
  private final @Nullable Column year;
  private final @Nullable LabelColumn years;
  private final LabelColumn numbers;
  private final WeekColumn weeks;
  private final WeekNumbering numbering;
  private final Map<IsoWeek, Set<String>> daysByWeek = new HashMap<>();

  RowWeeks(Table table, CountsRequest request) {
    String yearName = request.layout().year();
    column = table.find(request.layout().week()).orElseThrow();
    year = yearName == null ? null : table.find(yearName).orElseThrow();
    years = year == null ? null : table.labels(year);
    numbers = table.labels(column);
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
    if (year == null || years == null) {
      return weeks.require(row);
    }
    Matcher number = NUMBER.matcher(numbers.require(row));
    if (!number.matches()) {
      throw row.refuse(
          column, "is not the number of a week.", "Write 1 to 53, or remove data.columns.year.");
    }
    String written = years.require(row);
    if (!YEAR.matcher(written).matches()) {
      throw row.refuse(
          year, "is not a year.", "Write the year that the week belongs to, with four digits.");
    }
    return numbering.week(row, Integer.parseInt(written), Integer.parseInt(number.group(1)));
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
