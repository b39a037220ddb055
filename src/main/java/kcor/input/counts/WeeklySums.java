package kcor.input.counts;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import kcor.input.table.Limits;
import kcor.input.table.Table;
import kcor.model.CohortCounts;
import kcor.model.CountTable;
import kcor.model.InputException;
import kcor.model.IsoWeek;
import kcor.model.Problem;
import kcor.model.Stratum;

/** Adds up the rows of every table, and checks that each stratum has every week once. */
final class WeeklySums {
  private final CountsRequest request;
  private final SortedMap<Stratum, StratumRows> strata = new TreeMap<>();
  private final Map<IsoWeek, Integer> weeksByEnrollment = new HashMap<>();
  private final Set<String> groups = new HashSet<>();
  private int longestFollowUp;

  WeeklySums(CountsRequest request) {
    this.request = request;
  }

  void add(CountRow row) {
    int weeks = row.week().weeksSince(row.stratum().enrollment()) + 1;
    int strataWithRow = strata.size() + (strata.containsKey(row.stratum()) ? 0 : 1);
    Table table = row.place().table();
    if (weeks > Limits.WEEKS) {
      throw refusal(
          row.place()
              .problem(
                  "Week "
                      + row.week()
                      + " is past the limit of "
                      + Limits.WEEKS
                      + " weeks after enrollment.",
                  "Correct it, or set data.followUpEnd."));
    }
    if (groups.size() == Limits.GROUPS && !groups.contains(row.stratum().group())) {
      throw refusal(
          table.problem(
              row.place().row(),
              table.require("data.columns.group", request.layout().group()),
              "The data have more than the limit of " + Limits.GROUPS + " groups.",
              "Check data.columns.group."));
    }
    if (strataWithRow > Limits.STRATA
        || (long) strataWithRow * Math.max(longestFollowUp, weeks) > Limits.STRATUM_WEEKS) {
      throw refusal(
          table.problem(
              "Enrollments, birth years, groups and weeks together pass the limit on weekly counts: 4 million, in 20,000 strata.",
              "Merge birth years, or split the study over several protocols."));
    }
    groups.add(row.stratum().group());
    longestFollowUp = Math.max(longestFollowUp, weeks);
    weeksByEnrollment.merge(row.stratum().enrollment(), weeks, Math::max);
    strata.computeIfAbsent(row.stratum(), StratumRows::new).add(row);
  }

  private static InputException refusal(Problem problem) {
    return new InputException(List.of(problem));
  }

  /**
   * Refuses missing weeks, rows repeated in only some weeks, and sums that would count people
   * twice. A group that the protocol does not name is not analysed, so a faulty stratum of it is
   * only dropped.
   *
   * @param gapHint ends each message about a missing row
   */
  void requireWhole(BirthRanges births, String gapHint) {
    strata
        .keySet()
        .removeIf(
            stratum ->
                !request.names(stratum.group()) && fault(stratum, births, gapHint).isPresent());
    List<Problem> problems =
        strata.keySet().stream()
            .flatMap(stratum -> fault(stratum, births, gapHint).stream())
            .limit(Limits.PROBLEMS)
            .toList();
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
  }

  private Optional<Problem> fault(Stratum stratum, BirthRanges births, String gapHint) {
    StratumRows rows = Objects.requireNonNull(strata.get(stratum));
    return rows.firstFault(weeksOf(stratum), births, gapHint)
        .or(rows::cumulativeDeaths)
        .or(rows::repeatedPeople)
        .or(
            () ->
                request.layout().strata().isEmpty() ? rows.unlabelledSubtotal() : Optional.empty());
  }

  CountTable counts() {
    return table(StratumRows::counts);
  }

  CountTable outcomeCounts() {
    return table(StratumRows::outcomeCounts);
  }

  private CountTable table(BiFunction<StratumRows, Integer, CohortCounts> series) {
    Map<Stratum, CohortCounts> merged = new HashMap<>();
    strata.forEach(
        (stratum, rows) ->
            merged.merge(
                new Stratum(
                    stratum.enrollment(),
                    request.kcor().hasBirthYears()
                        ? stratum.birthYear()
                        : request.kcor().birthYears().from(),
                    request.spec().groupOf(stratum.group())),
                series.apply(rows, weeksOf(stratum)),
                CohortCounts::plus));
    return CountTable.of(merged);
  }

  private int weeksOf(Stratum stratum) {
    return weeksByEnrollment.getOrDefault(stratum.enrollment(), 0);
  }
}
