package kcor.input.counts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import kcor.model.CohortCounts;
import kcor.model.Problem;
import kcor.model.Stratum;
import org.jspecify.annotations.Nullable;

/** The rows of one enrollment, birth year and group, summed by week. */
final class StratumRows {
  private static final int FEWEST_WEEKS_TO_SHOW_A_MULTIPLE = 4;

  private final Stratum stratum;
  private final List<@Nullable Week> weeks = new ArrayList<>();

  /** One week's rows, which are finer strata such as the sexes. */
  private static final class Week {
    CountRow.Place place;
    long atRisk;
    long deaths;
    long outcomeDeaths;
    long largestAtRisk;
    int rows;
    int rowsWithPeople;
    int rowsWithSurvivors;

    Week(CountRow.Place place) {
      this.place = place;
    }
  }

  StratumRows(Stratum stratum) {
    this.stratum = stratum;
  }

  void add(CountRow row) {
    int t = row.week().weeksSince(stratum.enrollment());
    while (weeks.size() <= t) {
      weeks.add(null);
    }
    Week week = weeks.get(t);
    if (week == null) {
      week = new Week(row.place());
      weeks.set(t, week);
    }
    week.place = row.place();
    week.atRisk += row.atRisk();
    week.deaths += row.deaths();
    week.outcomeDeaths += row.outcomeDeaths();
    week.largestAtRisk = Math.max(week.largestAtRisk, row.atRisk());
    week.rows++;
    week.rowsWithPeople += row.atRisk() > 0 ? 1 : 0;
    week.rowsWithSurvivors += row.atRisk() > row.deaths() ? 1 : 0;
  }

  /** The first week that is missing while people are at risk, or whose rows are too many or few. */
  Optional<Problem> firstFault(int followUpWeeks) {
    Week before = null;
    for (int t = 0; t < followUpWeeks; t++) {
      Week week = at(t);
      if (week == null && before != null && before.rowsWithSurvivors > 0) {
        return Optional.of(missing(before, t));
      }
      if (week != null && before == null && t > 0 && week.atRisk > 0) {
        return Optional.of(missing(week, t - 1));
      }
      // A finer stratum's rows may stop once nobody is left in it.
      if (week != null
          && before != null
          && week.rows != before.rows
          && week.rowsWithPeople != before.rowsWithSurvivors) {
        return Optional.of(uneven(before, week, t));
      }
      before = week;
    }
    return Optional.empty();
  }

  private Problem missing(Week neighbour, int t) {
    String cure =
        t >= weeks.size()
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
    for (int t = 0; t + 1 < weeks.size(); t++) {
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

  /** A row that is, in every week, the sum of two or more others. */
  Optional<Problem> unlabelledSubtotal() {
    Week first = at(0);
    int subtotals = 0;
    for (Week week : weeks) {
      if (week != null && week.rowsWithPeople >= 3) {
        if (2 * week.largestAtRisk != week.atRisk || week.deaths % 2 != 0) {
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
    return "birth year " + stratum.birthYear() + ", group " + Problem.quote(stratum.group());
  }

  CohortCounts counts(int followUpWeeks) {
    return CohortCounts.of(
        series(followUpWeeks, week -> week.atRisk), series(followUpWeeks, week -> week.deaths));
  }

  CohortCounts outcomeCounts(int followUpWeeks) {
    return CohortCounts.of(
        series(followUpWeeks, week -> week.atRisk),
        series(followUpWeeks, week -> week.outcomeDeaths));
  }

  private long[] series(int followUpWeeks, ToLongFunction<Week> count) {
    long[] series = new long[followUpWeeks];
    for (int t = 0; t < followUpWeeks; t++) {
      Week week = at(t);
      series[t] = week == null ? 0 : count.applyAsLong(week);
    }
    return series;
  }

  private @Nullable Week at(int t) {
    return t < weeks.size() ? weeks.get(t) : null;
  }
}
