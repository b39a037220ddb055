package kcor.report.kcor;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Cohort;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Estimate;
import kcor.method.kcor.ControlSettings;
import kcor.method.kcor.FitFeature;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.WaveCorrection;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.HazardSeries;
import kcor.method.kcor.gate.Gate;
import kcor.method.kcor.gate.Gates;
import kcor.model.IsoWeek;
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
            settings.hasBirthYears()
                ? Text.of(
                    "; born ",
                    settings.birthYears(),
                    ", in ",
                    settings.bandWidth(),
                    "-year bands; ")
                : "; no birth bands; ",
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
        settings.quietWindowsInProse()
            + (justification == null
                ? ". No justification is given."
                : ": “" + justification + "”"),
        settings.quietWindows().size() > 1
            ? "Protocol"
            : chosenBy("kcor.quietWindow.from", "kcor.quietWindow.to"),
        ofCohorts(Gate.QUIET_WINDOW) + " " + ofComparisons(Gate.SHARED_ENVIRONMENT));
  }

  private void addEstimation() {
    FitWording fit = FitWording.of(settings.fit());
    List<CohortFit> shown = FitsSection.shown(study);
    table.row(
        "5. Fit k and θ",
        fit.setting(settings),
        chosenBy(Stream.concat(Stream.of("kcor.fit"), fit.keys().stream()).toArray(String[]::new)),
        sentences(
            cohortsThat("could be fitted", cohort -> cohort.fit() != null),
            shown.isEmpty() ? "" : fit.diagnostic(shown),
            ofCohorts(Gate.STABILITY),
            ofComparisons(Gate.TIME_AXIS)));
    WaveCorrection wave = settings.waveCorrection();
    table.row(
        "6. Normalize",
        "Gamma-frailty inversion"
            + (wave == null
                ? ""
                : ", then a correction for "
                    + wave.weeks().inProse()
                    + " with α = "
                    + Numbers.plain(wave.alpha())
                    + " assumed"),
        wave == null ? "The method" : "Protocol",
        sentences(
            cohortsThat(
                "had θ = 0, which leaves a hazard as observed",
                cohort -> cohort.outcome() instanceof CohortFit each && each.theta() == 0),
            ofCohorts(Gate.LINEARITY)));
    table.row(
        "7. Take the ratio",
        Text.of(
            Names.estimandTitle(study.primary()),
            " at ",
            study.horizon(),
            "; ",
            Words.plural(settings.anchorWeeks(), "anchor week")),
        study.protocol().isDefault("kcor.anchorWeeks") ? PARTLY_DEFAULT : "Protocol",
        sentences(ofComparisons(Gate.DRIFT), referenceChecks(), negativeControls()));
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
            .filter(cohort -> study.hasOneBand() || cohort.band().kind() == Band.Kind.BIRTH_YEARS)
            .mapToLong(cohort -> cohort.counts().enrolled())
            .summaryStatistics();
    String range =
        Numbers.count(sizes.getMin())
            + (sizes.getMin() == sizes.getMax() ? "" : " to " + Numbers.count(sizes.getMax()));
    return study.mask().isActive() ? "" : "A band’s cohorts held " + range + " people. ";
  }

  private static String sentences(String... some) {
    return String.join(" ", Stream.of(some).filter(each -> !each.isEmpty()).toList());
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

  /** Empty for a gate that the fit does not have. */
  private String tally(Gate gate, String things, Stream<Gates> judged) {
    if (!study.results().gates().contains(gate)) {
      return "";
    }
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

  private String referenceChecks() {
    long failed =
        study.reported().stream()
            .filter(each -> each.referenceCheck().verdict() == Verdict.FAIL)
            .count();
    return study.reported().isEmpty()
        ? ""
        : "The reference check fails for "
            + failed
            + " of "
            + study.reported().size()
            + " estimates"
            + (settings.fit().has(FitFeature.LEVEL_FROM_ANCHOR)
                ? ", though this fit works against its failing."
                : ".");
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
