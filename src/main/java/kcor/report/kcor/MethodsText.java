package kcor.report.kcor;

import java.util.List;
import java.util.Locale;
import kcor.method.kcor.HazardTransform;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.TimeOrigin;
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

  private final Study study;
  private final KcorSettings settings;

  MethodsText(Study study) {
    this.study = study;
    this.settings = study.settings();
  }

  static String hazardFormula(HazardTransform transform) {
    return transform == HazardTransform.MIDPOINT
        ? "h = −ln[(1 − 1.5 D/N) / (1 − 0.5 D/N)]"
        : "h = −ln(1 − D/N)";
  }

  List<Block> blocks() {
    return List.of(
        cohorts(),
        Formula.of(hazardFormula(settings.hazard()) + ","),
        fit(),
        Formula.of("H(t) = ln(1 + θkt) / θ,"),
        Paragraph.of(
            "where k > 0 is a constant baseline hazard, θ ≥ 0 is the frailty variance, and t counts"
                + " weeks from ",
            settings.timeOrigin() == TimeOrigin.ENROLLMENT
                ? "enrollment"
                : "the start of accumulation",
            ". At θ = 0 the model is kt. Each cohort’s cumulative hazard was then normalized, and"
                + " groups A and B compared, as"),
        Formula.of("H_{0}(t) = (e^{θH(t)} − 1) / θ,    KCOR(t) = H_{0,A}(t) / H_{0,B}(t)."),
        estimates(),
        diagnostics());
  }

  private Paragraph cohorts() {
    String caveat = BandsHeld.caveat(study);
    List<String> weeks = study.enrollments().stream().map(IsoWeek::inProse).toList();
    return Paragraph.of(
        "We compared mortality by the KCOR method (KCOR manuscript, version 6). Cohorts were fixed at enrollment in ",
        weeks.size() == 1 ? "week " : "weeks ",
        Words.list(weeks),
        ", by group and by ",
        settings.bandWidth(),
        "-year band of birth years (",
        settings.birthYears(),
        "). ",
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
        ". Within a quiet window (",
        settings.quietWindow().inProse(),
        ") we fitted to each cohort, by least squares, the gamma-frailty model (Vaupel, Manton and"
            + " Stallard 1979)");
  }

  private Paragraph estimates() {
    Uncertainty uncertainty = study.results().uncertainty();
    return Paragraph.of(
        Text.math(
            "This is the plain ratio. The anchored ratio is KCOR(t) / KCOR(t_{0}), where t_{0}"),
        " is the last of the first ",
        Words.plural(settings.anchorWeeks(), "week"),
        " accumulated. The primary estimand was the ",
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
        "), which gave each person a Poisson weight of mean 1 and refitted k and θ.");
  }

  private String pooling() {
    return ". The bands that passed the diagnostic gates"
        + (study.isExploratory() ? " (or all bands, where too few passed)" : "")
        + " were pooled as the mean of their log ratios, weighted by "
        + (settings.standardPopulation().isEmpty()
            ? "the two groups’ deaths in the anchor weeks"
            : "a standard population");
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
    return Paragraph.of(
        "Each comparison was checked for fixed cohorts, a shared environment (advisory only), a"
            + " valid quiet window, linearity after normalization, a stable fit, drift of the ratio"
            + " in the window, and dependence on the time origin. The thresholds of these gates were the software’s own defaults",
        new Thresholds(study).anyChanged() ? ", but for those that the protocol changed. " : ". ",
        study.isExploratory()
            ? "These gates were not enforced, so the analysis is exploratory."
            : withholding(),
        sensitivity(),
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
