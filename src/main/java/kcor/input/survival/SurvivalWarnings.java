package kcor.input.survival;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kcor.method.cox.Subjects;
import kcor.protocol.DataSpec;
import kcor.protocol.ExcludeRule;
import kcor.protocol.Layout;

/** Signs that well-formed data may mean something else than they were read as. */
record SurvivalWarnings(DataSpec spec, EventCodes codes, String eventValue) {
  private static final Pattern MARKS_NO_EVENT =
      Pattern.compile("(?i).*(cens|cnsr).*|(is[ _.]?)?(alive|survived|living|event[ _.]?free)");
  private static final Pattern ALL_NINES = Pattern.compile("9{3,}\\.0");

  /** A few times may well lie close together by chance. */
  private static final int FEWEST_ROWS = 30;

  /** The multiplicity is how many times over every row stands. */
  List<String> of(Subjects subjects, int multiplicity) {
    List<String> warnings = new ArrayList<>();
    addCoding(warnings);
    addTimes(warnings, subjects);
    if (spec.exclude().stream()
        .map(ExcludeRule::column)
        .anyMatch(codes.layout().event()::equalsIgnoreCase)) {
      warnings.add(
          "A rule in data.exclude leaves rows out by how they ended, which biases the result: those people were at risk until then. List such values in data.censoredValues instead.");
    }
    if (multiplicity > 1) {
      warnings.add(
          "Every row has exact copies, which were counted as further subjects. If they are not, the"
              + " intervals are too narrow. Set data.allowRepeatedRows to confirm that they are.");
    }
    return warnings;
  }

  private void addCoding(List<String> warnings) {
    Layout.Survival layout = codes.layout();
    boolean inferred =
        layout.eventValue() == null && layout.censoredValues().isEmpty() && !codes.followsCdisc();
    if (codes.isNamedCnsr() && eventValue.equals("1") && codes.events().find("0").isPresent()) {
      warnings.add(
          "The protocol reads “1” in column “%s” as an event. In CDISC’s coding that is a censoring, and 0 is the event."
              .formatted(layout.event()));
    } else if (inferred && MARKS_NO_EVENT.matcher(layout.event()).matches()) {
      warnings.add(
          "The event column is named “%s”, yet “%s” was read as an event. Set data.eventValue to confirm or correct this."
              .formatted(layout.event(), eventValue));
    } else if (inferred
        && codes.events().distinct().size() == 1
        && codes.events().find(eventValue).isPresent()) {
      warnings.add(
          "Every subject was read as having an event. Set data.eventValue to confirm this.");
    }
  }

  private void addTimes(List<String> warnings, Subjects subjects) {
    DoubleSummaryStatistics times =
        IntStream.range(0, subjects.rows()).mapToDouble(subjects::time).summaryStatistics();
    double longest = times.getMax();
    if (codes.layout().entry() == null
        && subjects.rows() >= FEWEST_ROWS
        && times.getMin() > longest / 2
        && times.getMin() < longest) {
      warnings.add(
          "Nobody’s time is under half of the longest, as when times are ages, calendar years or day numbers. If they are, name the time of entry as data.columns.entry, or give dates as data.columns.start and data.columns.end.");
    }
    if (ALL_NINES.matcher(String.valueOf(longest)).matches()
        && IntStream.range(0, subjects.rows())
            .mapToDouble(subjects::time)
            .noneMatch(time -> time > longest / 2 && time < longest)) {
      warnings.add(
          "The longest time is all nines, and over twice any other. If it is a code for an unknown time, write the end of follow-up in its place.");
    }
  }
}
