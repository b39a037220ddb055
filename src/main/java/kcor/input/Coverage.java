package kcor.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kcor.input.account.DataAccount;
import kcor.method.kcor.ControlSettings;
import kcor.method.kcor.KcorSettings;
import kcor.model.CohortCounts;
import kcor.model.CountTable;
import kcor.model.InputException;
import kcor.model.IsoWeek;
import kcor.model.Problem;
import kcor.model.Stratum;
import kcor.model.WeekRange;
import kcor.protocol.Protocol;

/** Whether the counts hold the enrollments, groups and weeks that a protocol speaks of. */
final class Coverage {
  private static final int MOST_GROUPS_NAMED = 12;

  private final Protocol protocol;
  private final KcorSettings settings;
  private final CountTable counts;
  private final Set<String> groups = new TreeSet<>();
  private final List<Problem> problems = new ArrayList<>();

  Coverage(Protocol protocol, KcorSettings settings, CountTable counts) {
    this.protocol = protocol;
    this.settings = settings;
    this.counts = counts;
    counts.strata().keySet().forEach(stratum -> groups.add(stratum.group()));
  }

  /** Refuses a protocol that the counts cannot answer. */
  void require() {
    settings.enrollments().forEach(this::requireEnrollment);
    if (!groups.isEmpty()) {
      requireGroups();
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
  }

  private void requireEnrollment(IsoWeek enrollment) {
    if (!counts.enrollments().contains(enrollment)) {
      problems.add(
          protocol.problem(
              "kcor.enrollment",
              "The data hold nobody born in "
                  + settings.birthYears()
                  + " for enrollment "
                  + enrollment
                  + ".",
              "Check kcor.enrollment, kcor.birthYears and data.exclude against the data."));
    } else if (!counts.followUp(enrollment).contains(settings.horizon())) {
      problems.add(
          protocol.problem(
              "kcor.horizon",
              "The horizon "
                  + settings.horizon()
                  + " is outside the data, which run from "
                  + counts.followUp(enrollment)
                  + ".",
              "Give a horizon within those weeks."));
    }
  }

  private void requireGroups() {
    for (int i = 0; i < settings.comparisons().size(); i++) {
      requireGroup("kcor.comparisons", i, "numerator", settings.comparisons().get(i).numerator());
      requireGroup(
          "kcor.comparisons", i, "denominator", settings.comparisons().get(i).denominator());
    }
    ControlSettings controls = protocol.controls();
    for (int i = 0; controls != null && i < controls.ageShift().size(); i++) {
      requireGroup("kcor.controls.ageShift", i, "group", controls.ageShift().get(i).group());
    }
    for (int i = 0; controls != null && i < controls.randomSplit().size(); i++) {
      requireGroup("kcor.controls.randomSplit", i, "group", controls.randomSplit().get(i).group());
    }
  }

  private void requireGroup(String list, int index, String role, String group) {
    if (!groups.contains(group)) {
      String found =
          groups.stream()
              .limit(MOST_GROUPS_NAMED)
              .map(Problem::quote)
              .collect(Collectors.joining(", "));
      problems.add(
          protocol.problem(
              list + "[" + (index + 1) + "]." + role,
              "The data have no group " + Problem.quote(group) + ".",
              "Name one of theirs: "
                  + found
                  + (groups.size() > MOST_GROUPS_NAMED ? " and others." : ".")));
    }
  }

  /** Adds what a reader should know about the end of follow-up. */
  DataAccount remarkOn(DataAccount account) {
    // Enrollments share their calendar, and the first has the longest follow-up.
    IsoWeek enrollment = counts.enrollments().get(0);
    WeekRange followUp = counts.followUp(enrollment);
    List<String> warnings = new ArrayList<>();
    CohortCounts everybody = everybody(enrollment);
    ReportingLag.find(everybody)
        .ifPresent(
            lag ->
                warnings.add(
                    lagWarning(
                        new WeekRange(enrollment.plus(lag.firstWeek()), followUp.to()), lag)));
    for (String named : settings.groups()) {
      groups.stream()
          .filter(other -> !settings.groups().contains(other) && areAlike(named, other))
          .forEach(
              other ->
                  warnings.add(
                      "The data also have a group "
                          + Problem.quote(other)
                          + ", which was not analysed as part of group "
                          + Problem.quote(named)
                          + "."));
    }
    if (isCountedAtWeeksEnd(everybody)) {
      warnings.add(
          "The people at risk fall by each week’s own deaths, so they seem to be counted at its end. They must be counted as the week begins: add the week’s deaths to them.");
    }
    if (followUp.to().isBefore(settings.quietWindow().to())) {
      warnings.add(
          "The data end in "
              + followUp.to().inProse()
              + ", before the end of the quiet window ("
              + settings.quietWindow().inProse()
              + "). Only weeks with data are fitted.");
    }
    return account.withWarnings(warnings);
  }

  /** Whether two labels differ only in case or in leading zeros. */
  private static boolean areAlike(String one, String other) {
    return one.replaceFirst("^0+", "").equalsIgnoreCase(other.replaceFirst("^0+", ""));
  }

  private static boolean isCountedAtWeeksEnd(CohortCounts counts) {
    return IntStream.range(1, counts.weeks())
            .allMatch(t -> counts.atRisk(t - 1) - counts.atRisk(t) == counts.deaths(t))
        && IntStream.range(0, counts.weeks()).anyMatch(t -> counts.losses(t) != 0);
  }

  private CohortCounts everybody(IsoWeek enrollment) {
    CohortCounts sum = CohortCounts.empty(counts.followUp(enrollment).weeks());
    for (Map.Entry<Stratum, CohortCounts> stratum : counts.strata().entrySet()) {
      sum = stratum.getKey().enrollment().equals(enrollment) ? sum.plus(stratum.getValue()) : sum;
    }
    return sum;
  }

  private String lagWarning(WeekRange tail, ReportingLag lag) {
    boolean used =
        !settings.horizon().isBefore(tail.from())
            || !settings.quietWindow().to().isBefore(tail.from());
    return "Deaths from "
        + tail.inProse()
        + " look under-reported, at about "
        + 10 * Math.round(10 * lag.shareOfUsual())
        + "% of their usual rate. "
        + (used
            ? "The quiet window or the horizon reaches into those weeks, so the estimates may be distorted. Setting data.followUpEnd to "
                + tail.from().plus(-1).inProse()
                + " leaves them out."
            : "The quiet window and the horizon lie before those weeks.");
  }
}
