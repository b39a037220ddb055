package kcor.input.records;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kcor.input.account.CountData;
import kcor.input.account.DataAccount;
import kcor.input.account.DateSpan;
import kcor.input.account.Flow;
import kcor.input.account.Tally;
import kcor.input.table.BirthColumn;
import kcor.input.table.Limits;
import kcor.model.BirthYears;
import kcor.model.CohortCounts;
import kcor.model.CountTable;
import kcor.model.IsoWeek;
import kcor.model.Problem;
import kcor.model.Stratum;

/** The sum of all threads' and files' folds, and the counts and account that follow from it. */
final class Totals {
  private static final int MOST_RANGES_NAMED = 4;

  private static final int FEWEST_TO_SHOW_NO_SURVIVORS = 20;

  private final Study study;
  private final Map<Stratum, Exits> strata = new HashMap<>();
  private final Map<String, Long> excluded = new LinkedHashMap<>();
  private final Map<IsoWeek, Map<String, Long>> leftOut = new HashMap<>();
  private final Map<String, Long> doubts = new LinkedHashMap<>();
  private final Set<BirthYears> straddling = new TreeSet<>();
  private final Set<Integer> openEnds = new TreeSet<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<DateSpan> dates = new ArrayList<>();
  private final Set<String> survivalMarks = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private long rows;
  private long people;
  private long deaths;
  private int lastDeath = Integer.MIN_VALUE;

  Totals(Study study) {
    this.study = study;
  }

  Map<Stratum, Exits> strata() {
    return strata;
  }

  void addRows(long count, List<Tally> rowsLeftOut) {
    rows += count;
    add(rowsLeftOut, excluded);
  }

  void addDates(List<DateSpan> spans) {
    dates.addAll(spans);
  }

  void addSurvivalMarks(Set<String> marks) {
    survivalMarks.addAll(marks);
  }

  void addPeople(long count, long died, int latestDeath, Set<BirthYears> straddlingRanges) {
    people += count;
    deaths += died;
    lastDeath = Math.max(lastDeath, latestDeath);
    straddling.addAll(straddlingRanges);
  }

  void addOpenEnds(Set<Integer> years) {
    years.stream()
        .filter(year -> study.hasBands() && study.settings().birthYears().contains(year))
        .forEach(openEnds::add);
  }

  void addLeftOut(IsoWeek enrollment, List<Tally> tallies) {
    add(tallies, leftOut.computeIfAbsent(enrollment, week -> new LinkedHashMap<>()));
  }

  void addDoubts(List<Tally> tallies) {
    add(tallies, doubts);
  }

  void addRemarks(List<String> moreNotes, List<String> moreWarnings) {
    notes.addAll(moreNotes);
    warnings.addAll(moreWarnings);
  }

  private static void add(List<Tally> tallies, Map<String, Long> sums) {
    tallies.forEach(tally -> sums.merge(tally.label(), tally.count(), Long::sum));
  }

  private static Stream<Tally> tallies(Map<String, Long> sums) {
    return sums.entrySet().stream().map(sum -> new Tally(sum.getKey(), sum.getValue()));
  }

  CountData result() {
    if (deaths == 0 && !survivalMarks.isEmpty()) {
      throw study.refuse(
          "data.eventValue",
          "No row marks a death. The column of data.columns.died holds " + listedMarks() + ".",
          "Set data.eventValue to the value that marks a death.");
    }
    IsoWeek end = followUpEnd();
    requireWithinLimits(end);
    notes.addAll(rules(end));
    addWarnings();
    DataAccount account =
        new DataAccount(
                study.settings().enrollments().stream().map(this::flow).toList(),
                tallies(doubts).filter(tally -> tally.count() > 0).toList(),
                notes,
                warnings)
            .withDates(dates)
            .withPeople(people);
    return new CountData(
        counts(end, false), study.outcomeColumn() == null ? null : counts(end, true), account);
  }

  private void addWarnings() {
    if (!straddling.isEmpty()) {
      warnings.add(straddleWarning());
    }
    if (doubts.getOrDefault(RecordWarnings.BEFORE_BIRTH, 0L) > 0) {
      warnings.add(
          "Some doses or deaths are dated before birth, and were counted as dated. If a date such as 1900-01-01 stands for none, people are in the wrong group or left out: list it in data.missing.");
    }
    openEnds.forEach(year -> warnings.add(BirthColumn.openEndWarning(year)));
    if (deaths == people && people >= FEWEST_TO_SHOW_NO_SURVIVORS) {
      warnings.add(
          "Everybody in the records dies. If the file holds only the dead, the people at risk are"
              + " too few. If the dates of death are the last dates of follow-up, name them in"
              + " data.columns.exit.");
    }
    if (survivalMarks.size() > 1) {
      warnings.add(
          "In data.columns.died, "
              + listedMarks()
              + " counted as no death. Any of these that marks a death, of whatever cause, was censored.");
    }
  }

  private String listedMarks() {
    return survivalMarks.stream().map(Problem::quote).collect(Collectors.joining(", "));
  }

  private IsoWeek followUpEnd() {
    IsoWeek stated = study.spec().followUpEnd();
    IsoWeek lastEnrollment = Collections.max(study.settings().enrollments());
    if (stated == null && lastDeath < lastEnrollment.index()) {
      throw study.refuse(
          "kcor.enrollment",
          "The records hold no death in or after " + lastEnrollment + ", so follow-up has no end.",
          study.columns().died() == null
              ? "Check kcor.enrollment and data.columns.death, or set data.followUpEnd."
              : "Check kcor.enrollment, data.columns.died and data.eventValue.");
    }
    if (stated != null && stated.isBefore(lastEnrollment)) {
      throw study.refuse(
          "data.followUpEnd",
          "Follow-up ends before enrollment " + lastEnrollment + ".",
          "Give a later week.");
    }
    return stated != null ? stated : new IsoWeek(lastDeath);
  }

  private void requireWithinLimits(IsoWeek end) {
    if (end.weeksSince(study.firstEnrollment()) >= Limits.WEEKS) {
      throw study.refuse(
          "data.followUpEnd",
          "Follow-up is longer than the limit of 5,300 weeks.",
          "Give an earlier week.");
    }
    Groups.requireFew(strata.keySet().stream().map(Stratum::group).distinct().count(), study);
    long weeklyCounts = strata.keySet().stream().mapToLong(stratum -> weeks(stratum, end)).sum();
    if (strata.size() > Limits.STRATA || weeklyCounts > Limits.STRATUM_WEEKS) {
      throw study.tooManyCounts();
    }
  }

  private static int weeks(Stratum stratum, IsoWeek end) {
    return end.weeksSince(stratum.enrollment()) + 1;
  }

  private CountTable counts(IsoWeek end, boolean outcomeOnly) {
    Map<Stratum, CohortCounts> counts = new HashMap<>();
    strata.forEach(
        (stratum, exits) -> counts.put(stratum, exits.counts(weeks(stratum, end), outcomeOnly)));
    return CountTable.of(counts);
  }

  private Flow flow(IsoWeek enrollment) {
    long enrolled =
        strata.entrySet().stream()
            .filter(stratum -> stratum.getKey().enrollment().equals(enrollment))
            .mapToLong(stratum -> stratum.getValue().enrolled())
            .sum();
    Stream<Tally> reasons =
        tallies(leftOut.getOrDefault(enrollment, Map.of())).filter(tally -> tally.count() > 0);
    return new Flow(
        "Enrollment " + enrollment.inProse(),
        rows,
        Stream.concat(tallies(excluded), reasons).toList(),
        new Tally("People enrolled", enrolled));
  }

  private List<String> rules(IsoWeek end) {
    Integer maxDose = study.spec().maxDose();
    List<String> rules = new ArrayList<>();
    rules.add(
        (study.columns().group() == null
                ? "A person's group is the number of doses before the Monday of the enrollment week"
                : "A person's group is as the data state it, taken to be known at enrollment")
            + (maxDose == null ? "" : ", with higher counts in group " + maxDose)
            + ". It never changes.");
    if (study.spec().followUpEnd() == null) {
      rules.add(
          "Follow-up ends in " + end.inProse() + ", the week of the last death in the records.");
    } else if (lastDeath < end.index()) {
      rules.add(
          "Follow-up ends in "
              + end.inProse()
              + " as the protocol says, although the last death is earlier.");
    }
    if (study.columns().died() != null) {
      rules.add(
          "Follow-up that did not end in death, by column "
              + Problem.quote(study.columns().died())
              + ", was censored at its last date.");
    }
    if (study.columns().id() == null) {
      rules.add(
          "The protocol names no id column, so repeated people were not looked for by id in every row.");
    }
    return rules;
  }

  private String straddleWarning() {
    return "Some ranges of birth years straddle the protocol's bands ("
        + straddling.stream()
            .limit(MOST_RANGES_NAMED)
            .map(BirthYears::toString)
            .collect(Collectors.joining(", "))
        + (straddling.size() > MOST_RANGES_NAMED ? " and others" : "")
        + "). Each range is placed by its earliest year, so some people are in the wrong band or"
        + " left out. Bands that follow the ranges avoid this.";
  }
}
