package kcor.report.kcor;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Cohort;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Estimate;
import kcor.method.kcor.ControlSettings;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.HazardSeries;
import kcor.method.kcor.gate.Gate;
import kcor.method.kcor.gate.Gates;
import kcor.model.IsoWeek;
import kcor.model.Keys;
import kcor.model.Verdict;
import kcor.report.document.Numbers;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** The eight steps of the KCOR paper's algorithm (its section 2.10), filled in from this run. */
final class Checklist {
  private static final String PARTLY_DEFAULT = "Partly default";

  private final Study study;
  private final KcorSettings settings;
  private final Table.Builder table =
      Table.of("kcor-checklist", "The KCOR algorithm, step by step");

  Checklist(Study study) {
    this.study = study;
    this.settings = study.settings();
  }

  Section section() {
    table
        .caption(
            "The eight steps of the KCOR paper’s checklist, with the setting used in this run,"
                + " whether the protocol chose it or left it to the default, and what the step’s"
                + " diagnostic showed. Only a registration shows that a choice was made before the"
                + " data were seen.")
        .columns("Step", "Setting", "Chosen by", "Diagnostic");
    addPreparation();
    addEstimation();
    return Section.of("kcor-checklist", "KCOR checklist").add(table.build()).build();
  }

  private void addPreparation() {
    table.row(
        "1. Fix cohorts",
        Text.of(
            "Enrolled ",
            Words.list(study.enrollments().stream().map(IsoWeek::inProse).toList()),
            "; born ",
            settings.birthYears(),
            ", in ",
            settings.bandWidth(),
            "-year bands; ",
            Words.plural(settings.groups().size(), "group")),
        chosenBy("kcor.enrollment"),
        sizes() + ofCohorts(Gate.FIXED_COHORT));
    table.row(
        "2. Take hazards",
        MethodsText.hazardFormula(settings.hazard()),
        chosenBy("kcor.hazard"),
        cohortsThat(
            "had a week without deaths",
            cohort ->
                IntStream.range(0, cohort.series().weeks())
                    .anyMatch(t -> cohort.counts().deaths(t) == 0)));
    table.row(
        "3. Accumulate",
        Words.plural(settings.skipWeeks(), "week") + " skipped",
        chosenBy("kcor.skipWeeks"),
        cohortsThat(
            "ended before follow-up did",
            cohort -> cohort.series().end() != HazardSeries.End.FOLLOW_UP));
    String justification = settings.justification();
    table.row(
        "4. Set quiet window",
        settings.quietWindow().inProse()
            + (justification == null
                ? ". No justification is given."
                : ": “" + justification + "”"),
        chosenBy("kcor.quietWindow.from", "kcor.quietWindow.to"),
        ofCohorts(Gate.QUIET_WINDOW) + " " + ofComparisons(Gate.SHARED_ENVIRONMENT));
  }

  private void addEstimation() {
    table.row(
        "5. Fit k and θ",
        "Least squares, with time from " + Keys.of(settings.timeOrigin()),
        chosenBy("kcor.timeOrigin"),
        cohortsThat("could be fitted", cohort -> cohort.fit() != null)
            + worstFit()
            + " "
            + ofCohorts(Gate.STABILITY)
            + " "
            + ofComparisons(Gate.TIME_AXIS));
    table.row(
        "6. Normalize",
        "Gamma-frailty inversion",
        "The method",
        cohortsThat(
                "had θ = 0, which leaves a hazard as observed",
                cohort -> cohort.outcome() instanceof CohortFit fit && fit.theta() == 0)
            + " "
            + ofCohorts(Gate.LINEARITY));
    table.row(
        "7. Take the ratio",
        Text.of(
            Names.estimandTitle(study.primary()),
            " at ",
            study.horizon(),
            "; ",
            Words.plural(settings.anchorWeeks(), "anchor week")),
        study.protocol().isDefault("kcor.anchorWeeks") ? PARTLY_DEFAULT : "Protocol",
        ofComparisons(Gate.DRIFT) + " " + negativeControls());
    table.row(
        "8. Give intervals",
        Text.of(
            study.level(),
            " bootstrap intervals from ",
            Words.plural(study.results().uncertainty().replicates(), "replicate")),
        chosenBy("uncertainty.replicates", "uncertainty.level"),
        replicates());
  }

  private String chosenBy(String... keys) {
    long defaults = Stream.of(keys).filter(study.protocol()::isDefault).count();
    if (defaults == 0) {
      return "Protocol";
    }
    return defaults == keys.length ? "Default" : PARTLY_DEFAULT;
  }

  private String cohortsThat(String description, Predicate<Cohort> test) {
    long count = study.cohorts().stream().filter(test).count();
    return count + " of " + study.cohorts().size() + " cohorts " + description + ".";
  }

  private String sizes() {
    LongSummaryStatistics sizes =
        study.cohorts().stream()
            .filter(cohort -> cohort.band().kind() == Band.Kind.BIRTH_YEARS)
            .mapToLong(cohort -> cohort.counts().enrolled())
            .summaryStatistics();
    String range =
        Numbers.count(sizes.getMin())
            + (sizes.getMin() == sizes.getMax() ? "" : " to " + Numbers.count(sizes.getMax()));
    return study.mask().isActive() ? "" : "A band’s cohorts held " + range + " people. ";
  }

  private String worstFit() {
    OptionalDouble worst =
        study.cohorts().stream()
            .filter(cohort -> !study.disclosure().hidesFit(cohort))
            .flatMap(cohort -> Stream.ofNullable(cohort.fit()))
            .mapToDouble(CohortFit::rmse)
            .max();
    return worst.isEmpty()
        ? ""
        : " The largest RMSE"
            + (study.mask().isActive() ? " shown" : "")
            + " is "
            + Numbers.significant(worst.getAsDouble(), 3)
            + ".";
  }

  private String ofCohorts(Gate gate) {
    return tally(gate, "cohorts", study.cohorts().stream().map(Cohort::gates));
  }

  private String ofComparisons(Gate gate) {
    return tally(
        gate,
        "pairs",
        study.comparisons().stream().filter(each -> !Study.isPooled(each)).map(Comparison::gates));
  }

  private static String tally(Gate gate, String things, Stream<Gates> judged) {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    judged.forEach(
        each ->
            counts.merge(
                each.verdicts().getOrDefault(gate, Verdict.NOT_EVALUATED), 1, Integer::sum));
    List<String> parts = new ArrayList<>();
    counts.forEach(
        (verdict, count) ->
            parts.add(count + " " + Words.verdict(verdict).toLowerCase(Locale.ROOT)));
    return GateWording.of(gate).name() + " (" + things + "): " + String.join(", ", parts) + ".";
  }

  private String negativeControls() {
    ControlSettings controls = study.protocol().controls();
    boolean any =
        controls != null
            && (!controls.ageShift().isEmpty()
                || !controls.randomSplit().isEmpty()
                || controls.controlOutcome() != null);
    return any ? "The controls are reported separately." : "No negative control was asked for.";
  }

  private String replicates() {
    ControlSettings controls = study.protocol().controls();
    IntSummaryStatistics failed =
        study.estimates().mapToInt(Estimate::failedReplicates).summaryStatistics();
    if (failed.getCount() == 0) {
      return "No estimate is reported.";
    }
    return (failed.getMax() == 0
            ? "Every replicate could be computed."
            : "Up to " + Numbers.count(failed.getMax()) + " of an estimate’s replicates failed.")
        + (controls != null && controls.operatingCharacteristics() != null
            ? " Coverage in simulation is reported with the controls."
            : " Coverage was not simulated for these cohorts.");
  }
}
