package kcor.report.cox;

import java.util.ArrayList;
import java.util.List;
import kcor.method.cox.CoxSettings;
import kcor.method.cox.Draws;
import kcor.method.cox.Ties;
import kcor.method.cox.TimeWeight;
import kcor.model.Uncertainty;
import kcor.protocol.Layout;
import kcor.report.document.Formula;
import kcor.report.document.Numbers;
import kcor.report.document.Paragraph;
import kcor.report.document.ReportPart;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** The methods paragraphs, written from the protocol, and the works that they cite. */
final class MethodsText {
  private final CoxSettings settings;
  private final Uncertainty uncertainty;
  private final ReportPart.Builder part = ReportPart.builder();

  private MethodsText(CoxSettings settings, Uncertainty uncertainty) {
    this.settings = settings;
    this.uncertainty = uncertainty;
  }

  static ReportPart of(Trial trial) {
    MethodsText text = new MethodsText(trial.settings(), trial.protocol().uncertainty());
    text.model("We compared " + trial.quotedArm(1) + " with " + trial.quotedArm(0));
    text.design(trial);
    text.inference(trial.robust() || !trial.settings().propensityCovariates().isEmpty());
    text.caseWeights(trial.layout());
    text.curves(trial);
    return text.part.build();
  }

  static ReportPart besideKcor(CoxSettings settings, Uncertainty uncertainty) {
    MethodsText text = new MethodsText(settings, uncertainty);
    text.model(
        "For a conventional view, we compared each pair of cohorts that KCOR reported, over the weeks"
            + " from the end of the skip to the horizon and with each week’s deaths tied,");
    text.inference(false);
    text.part.methods(
        Paragraph.of(
            "Pooled hazard ratios are means of the bands’ log ratios under KCOR’s pooling weights, taken as fixed.",
            text.restrictedMeans(
                settings.rmstHorizon() == null
                    ? ""
                    : "week " + Numbers.plain(settings.rmstHorizon()))));
    return text.part.build();
  }

  private String cite(Citation source) {
    part.references(source.reference());
    return source.inText();
  }

  private void model(String opening) {
    List<String> weights = new ArrayList<>();
    for (TimeWeight weight : settings.weights()) {
      weights.add(
          weight.name() + ", w = " + CoxWords.scheme(weight).formula() + afterCutoff(weight));
    }
    List<String> sources =
        settings.weights().stream()
            .flatMap(each -> Citation.of(each).stream())
            .distinct()
            .map(this::cite)
            .toList();
    part.methods(
        Paragraph.of(
            opening,
            " by weighted Cox models with "
                + CoxWords.ties(settings.ties())
                + " handling of ties (",
            cite(Citation.LIN) + "; " + cite(Citation.SASIENI),
            weights.size() == 1 ? "). The time weight was " : "). The time weights were ",
            Text.math(String.join("; ", weights)),
            sources.isEmpty() ? "" : " (" + String.join("; ", sources) + ")",
            Text.math(
                ". Here "
                    + (settings.weights().stream().anyMatch(TimeWeight.Schemper.class::isInstance)
                        ? "S and G are the pooled Kaplan–Meier estimates for events and for censoring"
                        : "S is the pooled Kaplan–Meier estimate of survival")
                    + " just before an event time. With Y_{0} and Y_{1} at risk in the reference and the other arm,"
                    + " d events of which d_{1} are in the other arm, T = Y_{0} + e^{β}Y_{1} and p ="
                    + " e^{β}Y_{1}/T, the log hazard ratio β is the root of the score U, and I is its information:")),
        Formula.of("U(β) = Σ w (d_{1} − p d),     I(β) = Σ w p (1 − p) d"));
    if (settings.ties() == Ties.EFRON) {
      part.methods(
          Paragraph.of(
              "Where m events were tied, p and p (1 − p) are their means over m risk sets, from which 0, 1/m, …, (m − 1)/m of each of those events had been taken (",
              cite(Citation.EFRON),
              ")."));
    }
  }

  private void design(Trial trial) {
    Layout.Survival layout = trial.layout();
    List<String> sentences = new ArrayList<>();
    if (!settings.strata().isEmpty()) {
      sentences.add(
          "The models were stratified by "
              + Words.list(settings.strata())
              + ": risk sets and time weights were each stratum’s own, and scores, information and variances were summed over strata. Curves, medians, restricted means and the S of the test of proportional hazards were not stratified.");
    }
    if (layout.entry() != null) {
      sentences.add(
          "Subjects were at risk only after their entry (left truncation)"
              + (layout.id() == null
                  ? "."
                  : ", and a subject’s rows counted as one subject in every count and variance."));
    }
    if (trial.mayHaveCompetingEvents()) {
      sentences.add(
          "The outcomes coded "
              + Words.list(layout.censoredValues())
              + " were censored, so the hazard is cause-specific if any of them is a competing event.");
    }
    if (!sentences.isEmpty()) {
      part.methods(Paragraph.of(String.join(" ", sentences)));
    }
  }

  private static String afterCutoff(TimeWeight weight) {
    return weight instanceof TimeWeight.Step step
        ? " after time " + Numbers.plain(step.cutoff())
        : "";
  }

  private void inference(boolean robust) {
    String resampling =
        "martingale resampling ("
            + cite(Citation.DOBLER)
            + "), in which each event’s term of the score is multiplied by its own standard normal; the"
            + " spread of that sum was computed exactly";
    String level = Numbers.percent(uncertainty.level());
    if (robust) {
      part.methods(
          Paragraph.of(
              "Because subjects were weighted, standard errors and ",
              level,
              " intervals come from ",
              resampling,
              " and divided by I. Each test statistic z is −β over that standard error.",
              tests()));
      return;
    }
    part.methods(
        Paragraph.of(
            "Asymptotic ",
            level,
            settings.ties() == Ties.EFRON
                ? Text.math(
                    " intervals use the standard error √(Σ w^{2} p (1 − p) d) / I at the estimate. The weighted log-rank statistic takes each risk set whole, and is z = −U(0) / √V(0), where")
                : " intervals use the standard error √V / I at the estimate, and the weighted log-rank statistic is z = −U(0) / √V(0), where"),
        Formula.of("V(β) = Σ w^{2} p (1 − p) d [1 − (d − 1) / max(T − 1, 1)]"),
        Paragraph.of("A second interval comes from ", resampling, ".", tests()));
  }

  private String tests() {
    String combination =
        settings.maxCombo().isEmpty()
            ? " The primary weight was " + CoxWords.primary(settings) + "."
            : " The primary test was max-combo, the largest z of %s (%s). Its p-values, and simultaneous intervals for the companion estimates, come from %s (seed %s) of the jointly normal resampled scores. The two-sided p is that of the largest |z|."
                .formatted(
                    CoxWords.names(settings.maxCombo()),
                    cite(Citation.LEON),
                    Words.plural(Draws.count(uncertainty), "draw"),
                    uncertainty.seed());
    return combination
        + " One-sided p-values are for a lower hazard than in the reference arm. Proportional hazards were"
        + " checked by a score test against 1 − S ("
        + cite(Citation.GRAMBSCH)
        + ").";
  }

  private void caseWeights(Layout.Survival layout) {
    List<String> sentences = new ArrayList<>();
    if (layout.weightKind() != null) {
      sentences.add(
          layout.weightKind() == Layout.WeightKind.FREQUENCY
              ? "Each row counted as often as its frequency weight."
              : "Each subject was weighted by its sampling weight throughout.");
    }
    if (!settings.propensityCovariates().isEmpty()) {
      sentences.add(
          "Stabilized propensity weights, P(arm) / P(arm | covariates), came from a logistic model with main effects of %s (%s). They were neither trimmed nor truncated, and the variances treat them as known."
              .formatted(Words.list(settings.propensityCovariates()), cite(Citation.ROBINS)));
    }
    if (!sentences.isEmpty()) {
      part.methods(Paragraph.of(String.join(" ", sentences)));
    }
  }

  private void curves(Trial trial) {
    Double horizon = settings.rmstHorizon();
    part.methods(
        Paragraph.of(
            "Survival was estimated by the product-limit method (",
            cite(Citation.KAPLAN),
            "), with ",
            trial.robust()
                ? "the robust (infinitesimal jackknife) variance"
                : "Greenwood’s variance",
            " and log-log intervals, from which the medians’ intervals were read.",
            trial.showsCurves() && trial.study().curves().band().isPresent()
                ? " The simultaneous band for the difference between the curves is an equal-precision band ("
                    + cite(Citation.PARZEN)
                    + ") from "
                    + Words.plural(Draws.count(uncertainty), "draw")
                    + " of its normal approximation."
                : "",
            restrictedMeans(horizon == null ? "" : trial.namedTime(horizon))));
  }

  private String restrictedMeans(String horizon) {
    return horizon.isEmpty()
        ? ""
        : " Restricted mean survival is the area under each Kaplan–Meier curve up to "
            + horizon
            + " ("
            + cite(Citation.ROYSTON)
            + ").";
  }
}
