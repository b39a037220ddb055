package kcor.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import kcor.method.kcor.KcorSettings;
import kcor.model.CohortCounts;
import kcor.model.CountTable;
import kcor.model.IsoWeek;
import kcor.model.Problem;
import kcor.model.Stratum;
import kcor.model.WeekRange;

/** What a reader should know about counts that can answer the protocol, but look odd. */
final class CountWarnings {
  private final KcorSettings settings;
  private final CountTable counts;
  private final List<String> warnings = new ArrayList<>();

  private CountWarnings(KcorSettings settings, CountTable counts) {
    this.settings = settings;
    this.counts = counts;
  }

  static List<String> of(KcorSettings settings, CountTable counts) {
    CountWarnings found = new CountWarnings(settings, counts);
    // Enrollments that end together share their last weeks, and the first has most weeks before
    // them.
    Set<IsoWeek> ends = new HashSet<>();
    for (IsoWeek enrollment : counts.enrollments()) {
      if (ends.add(counts.followUp(enrollment).to())) {
        found.lookAt(counts.followUp(enrollment));
      }
    }
    found.lookAtGroups();
    return found.warnings;
  }

  private void lookAt(WeekRange followUp) {
    CohortCounts everybody = everybody(followUp.from());
    ReportingLag.find(everybody)
        .ifPresent(
            lag ->
                warnings.add(
                    lagWarning(
                        new WeekRange(followUp.from().plus(lag.firstWeek()), followUp.to()), lag)));
    if (isCountedAtWeeksEnd(everybody)) {
      warnings.add(
          "The people at risk fall by each week’s own deaths, so they seem to be counted at its end. They must be counted as the week begins: add the week’s deaths to them.");
    }
    if (followUp.to().isBefore(settings.quietWindow().to())) {
      warnings.add(endWarning(followUp));
    }
  }

  private String endWarning(WeekRange followUp) {
    boolean nothingToFit = followUp.to().isBefore(settings.quietWindow().from());
    boolean endsDiffer =
        counts.enrollments().stream()
            .anyMatch(other -> !counts.followUp(other).to().equals(followUp.to()));
    return "The data "
        + (endsDiffer ? "of enrollment " + followUp.from().inProse() + " " : "")
        + "end in "
        + followUp.to().inProse()
        + (nothingToFit ? ", before the start" : ", before the end")
        + " of the quiet window ("
        + settings.quietWindowsInProse()
        + "). "
        + (nothingToFit
            ? "No week is left to fit: kcor.quietWindow must lie within the data."
            : "Only weeks with data are fitted.");
  }

  private void lookAtGroups() {
    List<String> named = settings.groups();
    List<String> others =
        counts.strata().keySet().stream()
            .map(Stratum::group)
            .distinct()
            .filter(group -> !named.contains(group))
            .toList();
    for (String group : named) {
      others.stream()
          .filter(other -> areAlike(group, other))
          .forEach(
              other ->
                  warnings.add(
                      "The data also have a group "
                          + Problem.quote(other)
                          + ", which was not analysed as part of group "
                          + Problem.quote(group)
                          + "."));
    }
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
