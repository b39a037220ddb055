package kcor.input.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import kcor.model.CohortCounts;
import kcor.model.Problem;
import kcor.model.Stratum;
import org.jspecify.annotations.Nullable;

/** The rows of one enrollment, birth year and group, summed by week. */
final class StratumRows {
  private static final int FEWEST_WEEKS_TO_SHOW_A_MULTIPLE = 4;

  private static final int FEWEST_WEEKS_TO_SHOW_A_TOTAL = 10;

  private final Stratum stratum;
  private final PackedCounts atRisk = new PackedCounts();
  private final PackedCounts deaths = new PackedCounts();
  private final PackedCounts outcomeDeaths = new PackedCounts();
  private final PackedCounts atRiskBesideLargest = new PackedCounts();
  private final PackedCounts rows = new PackedCounts();
  private final PackedCounts rowsWithoutPeople = new PackedCounts();
  private final PackedCounts rowsWithoutSurvivors = new PackedCounts();

  /** Where each week's last row stands: its number, and its table's place in {@code tables}. */
  private final PackedCounts rowNumbers = new PackedCounts();

  private final PackedCounts tableNumbers = new PackedCounts();
  private final List<CountRow.Place> tables = new ArrayList<>();
  private int weeks;

  /** One week's rows, which are finer strata such as the sexes. */
  private record Week(
      CountRow.Place place,
      long atRisk,
      long deaths,
      long rows,
      long rowsWithPeople,
      long rowsWithSurvivors) {}

  StratumRows(Stratum stratum) {
    this.stratum = stratum;
  }

  void add(CountRow row) {
    int t = row.week().weeksSince(stratum.enrollment());
    weeks = Math.max(weeks, t + 1);
    if (tables.isEmpty() || !tables.get(tables.size() - 1).table().equals(row.place().table())) {
      tables.add(row.place());
    }
    tableNumbers.set(t, tables.size() - 1L);
    rowNumbers.set(t, row.place().row());
    atRiskBesideLargest.add(t, Math.min(largestAtRisk(t), row.atRisk()));
    atRisk.add(t, row.atRisk());
    deaths.add(t, row.deaths());
    outcomeDeaths.add(t, row.outcomeDeaths());
    rows.add(t, 1);
    rowsWithoutPeople.add(t, row.atRisk() > 0 ? 0 : 1);
    rowsWithoutSurvivors.add(t, row.atRisk() > row.deaths() ? 0 : 1);
  }

  private long largestAtRisk(int t) {
    return atRisk.get(t) - atRiskBesideLargest.get(t);
  }

  /** The first week that is missing while people are at risk, or whose rows are too many or few. */
  Optional<Problem> firstFault(int followUpWeeks, BirthRanges births, String hint) {
    Week before = null;
    for (int t = 0; t < followUpWeeks; t++) {
      Week week = at(t);
      if (week == null && before != null && before.rowsWithSurvivors > 0) {
        return explained(missing(before, t), births, t, t - 1, hint);
      }
      if (week != null && before == null && t > 0 && week.atRisk > 0) {
        return explained(missing(week, t - 1), births, t - 1, t, hint);
      }
      // A finer stratum's rows may stop once nobody is left in it.
      if (week != null
          && before != null
          && week.rows != before.rows
          && week.rowsWithPeople != before.rowsWithSurvivors) {
        return week.rows < before.rows
            ? explained(uneven(before, week, t), births, t, t - 1, hint)
            : explained(uneven(before, week, t), births, t - 1, t, hint);
      }
      before = week;
    }
    return Optional.empty();
  }

  private Optional<Problem> explained(
      Problem gap, BirthRanges births, int lacking, int whole, String hint) {
    return births
        .blankInPlaceOf(
            stratum, stratum.enrollment().plus(lacking), stratum.enrollment().plus(whole))
        .or(
            () ->
                Optional.of(new Problem(gap.file(), gap.place(), gap.cause(), gap.cure() + hint)));
  }

  private Problem missing(Week neighbour, int t) {
    String cure =
        t >= weeks
            ? "Add the missing weeks, or set data.followUpEnd to "
                + stratum.enrollment().plus(t - 1)
                + "."
            : "Give a row for every week from enrollment ("
                + stratum.enrollment()
                + ") on, even one without deaths.";
    return neighbour.place.problem(
        "There is no row for week "
            + stratum.enrollment().plus(t)
            + " of "
            + name(stratum)
            + ", although people are at risk.",
        cure);
  }

  private Problem uneven(Week before, Week week, int t) {
    return (week.rows > before.rows ? week : before)
        .place.problem(
            "The rows of "
                + name(stratum)
                + " number "
                + before.rows
                + " in week "
                + stratum.enrollment().plus(t - 1)
                + " and "
                + week.rows
                + " in week "
                + stratum.enrollment().plus(t)
                + ", so a row is repeated or missing.",
            "Delete the repeated row, or add the missing one: every stratum needs one row a week."
                + (week.rows < before.rows
                    ? " If a part of the data ends there, set data.followUpEnd to "
                        + stratum.enrollment().plus(t - 1)
                        + "."
                    : ""));
  }

  /** Rows that each repeat the people at risk: these then fall by a multiple of the deaths. */
  Optional<Problem> repeatedPeople() {
    long multiple = 0;
    int weeksShowing = 0;
    for (int t = 0; t + 1 < weeks; t++) {
      Week week = at(t);
      Week next = at(t + 1);
      if (week != null && next != null && week.deaths > 0) {
        long fall = week.atRisk - next.atRisk;
        multiple = multiple == 0 ? fall / week.deaths : multiple;
        if (multiple < 2 || week.rows % multiple != 0 || fall != multiple * week.deaths) {
          return Optional.empty();
        }
        weeksShowing++;
      }
    }
    Week first = at(0);
    return first == null || weeksShowing < FEWEST_WEEKS_TO_SHOW_A_MULTIPLE
        ? Optional.empty()
        : Optional.of(
            first.place.problem(
                "In every week, the people at risk of "
                    + name(stratum)
                    + " fall by "
                    + multiple
                    + " times the deaths, so its rows seem to repeat the same people, as rows by cause of death do.",
                "Give one row with the deaths of all causes; one cause may have a further column."));
  }

  /** Deaths that are running totals: the people at risk then fall only by what each week adds. */
  Optional<Problem> cumulativeDeaths() {
    int weeksShowing = 0;
    for (int t = 1; t + 1 < weeks; t++) {
      long added = deaths.get(t) - deaths.get(t - 1);
      long fall = atRisk.get(t) - atRisk.get(t + 1);
      if (added < 0) {
        return Optional.empty();
      }
      weeksShowing += added > 0 && 2 * fall < deaths.get(t) ? 1 : 0;
    }
    Week first = at(0);
    boolean grows = deaths.get(weeks - 1) > FEWEST_WEEKS_TO_SHOW_A_TOTAL * deaths.get(0);
    return first == null || weeksShowing < FEWEST_WEEKS_TO_SHOW_A_TOTAL || !grows
        ? Optional.empty()
        : Optional.of(
            first.place.problem(
                "The deaths of "
                    + name(stratum)
                    + " never fall from one week to the next, and far exceed the fall in the people at risk, so they seem to be running totals.",
                "Give each week’s own deaths."));
  }

  /** A row that is, in every week, the sum of two or more others. */
  Optional<Problem> unlabelledSubtotal() {
    Week first = at(0);
    int subtotals = 0;
    for (int t = 0; t < weeks; t++) {
      Week week = at(t);
      if (week != null && week.rowsWithPeople >= 3) {
        if (2 * largestAtRisk(t) != week.atRisk || week.deaths % 2 != 0) {
          return Optional.empty();
        }
        subtotals++;
      }
    }
    return first == null || subtotals < 2
        ? Optional.empty()
        : Optional.of(
            first.place.problem(
                "In every week, one row of "
                    + name(stratum)
                    + " is the sum of the others, so it seems to be a subtotal.",
                "Delete the subtotals, or leave them out by data.exclude. If they are true strata, name the column that tells them apart in data.strata."));
  }

  static String name(Stratum stratum) {
    return (stratum.birthYear() == CountsWriter.UNKNOWN_YEAR
            ? ""
            : "birth year " + stratum.birthYear() + ", ")
        + "group "
        + Problem.quote(stratum.group());
  }

  CohortCounts counts(int followUpWeeks) {
    return CohortCounts.of(series(followUpWeeks, atRisk), series(followUpWeeks, deaths));
  }

  CohortCounts outcomeCounts(int followUpWeeks) {
    return CohortCounts.of(series(followUpWeeks, atRisk), series(followUpWeeks, outcomeDeaths));
  }

  private static long[] series(int followUpWeeks, PackedCounts counts) {
    long[] series = new long[followUpWeeks];
    Arrays.setAll(series, counts::get);
    return series;
  }

  private @Nullable Week at(int t) {
    long count = rows.get(t);
    if (count == 0) {
      return null;
    }
    CountRow.Place table = tables.get((int) tableNumbers.get(t));
    return new Week(
        new CountRow.Place(table.table(), rowNumbers.get(t), table.column()),
        atRisk.get(t),
        deaths.get(t),
        count,
        count - rowsWithoutPeople.get(t),
        count - rowsWithoutSurvivors.get(t));
  }
}
