package kcor.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import kcor.method.kcor.ControlSettings;
import kcor.method.kcor.KcorSettings;
import kcor.model.CountTable;
import kcor.model.InputException;
import kcor.model.IsoWeek;
import kcor.model.Problem;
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
              "The data hold nobody"
                  + (settings.hasBirthYears() ? " born in " + settings.birthYears() : "")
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
}
