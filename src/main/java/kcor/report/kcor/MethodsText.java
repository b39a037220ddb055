package kcor.report.kcor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import kcor.method.kcor.ControlSettings;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.HazardTransform;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.gate.Gate;
import kcor.model.IsoWeek;
import kcor.model.Uncertainty;
import kcor.report.document.Block;
import kcor.report.document.Formula;
import kcor.report.document.Numbers;
import kcor.report.document.Paragraph;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** The methods as a manuscript would state them, written from the protocol. */
final class MethodsText {
  static final String VAUPEL =
      "Vaupel JW, Manton KG, Stallard E. The impact of heterogeneity in individual frailty on the"
          + " dynamics of mortality. Demography 1979;16(3):439–454.";
  private static final String SCHUEMIE =
      "Schuemie MJ, et al. Empirical confidence interval calibration for population-level effect"
          + " estimation studies in observational healthcare data. Proceedings of the National"
          + " Academy of Sciences 2018. doi:10.1073/pnas.1708282114.";

  private final Study study;
  private final KcorSettings settings;
  private final FitWording fit;

  MethodsText(Study study) {
    this.study = study;
    settings = study.settings();
    fit = FitWording.of(settings.fit());
  }

  static String hazardFormula(HazardTransform transform) {
    return transform == HazardTransform.MIDPOINT
        ? "h = −ln[(1 − 1.5 D/N) / (1 − 0.5 D/N)]"
        : "h = −ln(1 − D/N)";
  }

  /** The works that the text cites. */
  String[] references() {
    List<String> works = new ArrayList<>(List.of(Names.KCOR_PAPER, VAUPEL));
    works.addAll(fit.references());
    if (isCalibrated()) {
      works.add(SCHUEMIE);
    }
    return works.toArray(String[]::new);
  }

  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    blocks.addAll(List.of(cohorts(), Formula.of(hazardFormula(settings.hazard()) + ","), fit()));
    blocks.addAll(fit.model(settings));
    blocks.addAll(List.of(estimates(), periods(), diagnostics()));
    return blocks;
  }

  private Paragraph cohorts() {
    String caveat = BandsHeld.caveat(study);
    List<String> weeks = study.enrollments().stream().map(IsoWeek::inProse).toList();
    return Paragraph.of(
        "We compared mortality by the KCOR method (KCOR manuscript, version 6). Cohorts were fixed at enrollment in ",
        weeks.size() == 1 ? "week " : "weeks ",
        Words.list(weeks),
        settings.hasBirthYears()
            ? Text.of(
                ", by group and by ",
                settings.bandWidth(),
                "-year band of birth years (",
                settings.birthYears(),
                "). ")
            : ", by group alone, with no adjustment for age. ",
        caveat.isEmpty() ? "" : caveat + " ",
        "The comparisons were ",
        Words.list(settings.comparisons().stream().map(study.names()::pairInSentence).toList()),
        ". With D deaths among N people at risk in a week, the hazard was");
  }

  private Paragraph fit() {
    return Paragraph.of(
        "and the cumulative hazard H(t) was its sum from ",
        settings.skipWeeks() == 0
            ? "enrollment"
            : Words.plural(settings.skipWeeks(), "week") + " after enrollment",
        settings.quietWindows().size() == 1
            ? ". In the quiet window ("
            : ". In the quiet windows (",
        settings.quietWindowsInProse(),
        ") we fitted to each cohort",
        fit.methods(settings));
  }

  private Paragraph estimates() {
    Uncertainty uncertainty = study.results().uncertainty();
    return Paragraph.of(
        Text.math(
            "Each cumulative hazard was then normalized to H_{0}(t) = (e^{θH(t)} − 1) / θ. The plain"
                + " ratio KCOR(t) is one group’s H_{0}(t) over the other’s. The anchored ratio"
                + " divides it by its value at the end of the first "),
        Words.plural(settings.anchorWeeks(), "week"),
        Text.math(
            " accumulated (the anchor). The window-referenced ratio divides it instead by the ratio"
                + " of the two groups’ increments of H_{0} in the quiet weeks."),
        " The primary estimand was the ",
        Names.estimand(study.primary()),
        " at ",
        study.horizon(),
        study.hasOneBand() ? "" : pooling(),
        ". We give ",
        study.level(),
        " percentile intervals from ",
        Words.plural(uncertainty.replicates(), "bootstrap replicate"),
        " (seed ",
        uncertainty.seed(),
        "), which gave each person a Poisson weight of mean 1 and refitted k and θ.",
        calibration());
  }

  private String pooling() {
    return ". The bands that passed the diagnostic gates"
        + (study.isExploratory() ? " (or all bands, where too few passed)" : "")
        + " were pooled as the mean of their log ratios, weighted by "
        + (settings.standardPopulation().isEmpty()
            ? "the two groups’ deaths in the anchor weeks"
            : "a standard population");
  }

  private boolean isCalibrated() {
    return study.results().calibration().stream().anyMatch(each -> each.tau() != null);
  }

  private String calibration() {
    return isCalibrated()
        ? " Bands of one group should have an anchored ratio of 1 against each other. We estimated"
            + " their scatter beyond chance, τ, by restricted maximum likelihood, and calibrated each"
            + " anchored interval by moving its limits from a log distance d to √(d² + 2z²τ²), with"
            + " z the normal quantile (after Schuemie et al. 2018). This cannot show a bias that all"
            + " ages share."
        : " The intervals were not calibrated against the scatter between birth bands, for want of"
            + " enough bands that passed their gates.";
  }

  private Paragraph periods() {
    ControlSettings controls = study.protocol().controls();
    ControlSettings.ControlOutcome outcome = controls == null ? null : controls.controlOutcome();
    List<String> periods =
        new ArrayList<>(List.of("the anchor", "the quiet weeks", "any weeks between them"));
    settings
        .periods()
        .forEach(each -> periods.add("“" + each.name() + "” (" + each.weeks().inProse() + ")"));
    return Paragraph.of(
        Text.math(
            "We give the ratio of the increments of H_{0}, and of the crude death rates, for "),
        Words.list(periods),
        outcome == null
            ? "."
            : ", with the crude ratio split into deaths counted under “"
                + outcome.column()
                + "” and the rest.",
        " The level shift is the quiet weeks’ normalized ratio over the anchor’s. As a negative"
            + " control in time, the reference check failed when its interval excluded 1 and it lay"
            + " above 1.1 or below 0.9; this withheld nothing. Absolute risks, 1 − Π(1 − D/N) from"
            + " enrollment through the horizon, are observed and not corrected for frailty. They"
            + " have Greenwood’s log-log intervals, and their differences have bootstrap intervals.");
  }

  private String withholding() {
    return "A comparison that failed a gate, or could not be checked, was withheld"
        + (study.hasOneBand()
            ? "."
            : ", as was a pooled estimate whose reported bands carried under "
                + Numbers.percent(settings.gates().minPooledWeight())
                + " of the weight.");
  }

  private Paragraph diagnostics() {
    List<String> gates =
        GatesSection.gates(study).stream()
            .map(gate -> Names.gate(gate) + (gate == Gate.SHARED_ENVIRONMENT ? " (advisory)" : ""))
            .toList();
    List<String> otherFits =
        Stream.of(FitMethod.values())
            .filter(each -> each != settings.fit())
            .map(each -> FitWording.of(each).inSentence())
            .toList();
    return Paragraph.of(
        "Each comparison went through these diagnostic gates: ",
        Words.list(gates),
        ". Their thresholds were the software’s own defaults",
        new Thresholds(study).anyChanged() ? ", but for those that the protocol changed. " : ". ",
        study.isExploratory()
            ? "These gates were not enforced, so the analysis is exploratory."
            : withholding(),
        sensitivity(),
        study.reported().stream().allMatch(each -> each.otherFits().isEmpty())
            ? ""
            : " We also give point estimates under " + Words.list(otherFits) + ".",
        " The estimates are descriptive, and do not by themselves identify a causal effect.");
  }

  private String sensitivity() {
    List<String> families =
        study.reported().stream()
            .flatMap(each -> each.sensitivity().stream())
            .filter(each -> !each.isPrimary())
            .map(each -> VariantWording.of(each.variant()).family().toLowerCase(Locale.ROOT))
            .distinct()
            .toList();
    return families.isEmpty()
        ? ""
        : " Sensitivity analyses varied the " + Words.list(families) + ".";
  }
}
