package kcor.report.kcor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Estimate;
import kcor.analysis.kcor.VariantEstimate;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.WaveCorrection;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitStatus;
import kcor.model.Verdict;
import kcor.report.document.Block;
import kcor.report.document.Cell;
import kcor.report.document.Formula;
import kcor.report.document.Numbers;
import kcor.report.document.Paragraph;
import kcor.report.document.Table;
import kcor.report.document.Text;

/** KCOR 7.6's least squares on the weekly hazard, and its wave correction. */
final class Kcor7FitWording implements FitWording {
  @Override
  public String name() {
    return "KCOR 7.6";
  }

  @Override
  public String inSentence() {
    return "the KCOR 7.6 fit";
  }

  @Override
  public String limit() {
    return "The fit takes each cohort’s baseline from the anchor weeks, so an early advantage, an"
        + " effect or chance in those weeks biases the fitted frailty, and the gates can miss it.";
  }

  @Override
  public String reading(KcorSettings settings) {
    return "Its baseline k is taken from the anchor weeks, and its log is assumed to rise by "
        + Numbers.plain(settings.ageingRate())
        + " a year. A frailty variance θ above 0 means that the hazard fell behind that baseline,"
        + " as it would if the frail died first. Under any status but ok, θ was not identified and"
        + " was set to 0: that cohort is left uncorrected, even where the other group’s is corrected.";
  }

  @Override
  public List<Column> columns() {
    return List.of(
        Column.K,
        Column.THETA,
        new Column(
            "Status",
            (cohort, fit) ->
                status(fit) == FitStatus.OK
                    ? Cell.text(status(fit).key())
                    : Cell.verdict(Verdict.WARN, status(fit).key())),
        Column.TREND,
        Column.AUTOCORRELATION);
  }

  private static FitStatus status(CohortFit fit) {
    return Objects.requireNonNull(fit.status());
  }

  @Override
  public String caption() {
    return "k is the baseline hazard a week at the start of the anchor, and θ the frailty variance,"
        + " by least squares on the weekly hazard.";
  }

  @Override
  public String setting(KcorSettings settings) {
    return "KCOR 7.6: k from the anchor weeks, θ by least squares on the weekly hazard, with ageing of "
        + Numbers.plain(settings.ageingRate())
        + " a year assumed";
  }

  @Override
  public List<String> keys() {
    return List.of("kcor.ageingRate");
  }

  @Override
  public String diagnostic(List<CohortFit> fits) {
    long fellBack = fits.stream().filter(fit -> status(fit) != FitStatus.OK).count();
    return "θ fell back to 0 in " + (fellBack == 0 ? "none" : fellBack) + " of those shown.";
  }

  @Override
  public String methods(KcorSettings settings) {
    return ", as KCOR 7.6 does (KCOR program, version 7.6), a gamma-frailty model (Vaupel, Manton"
        + " and Stallard 1979) of the weekly hazard s weeks into accumulation,";
  }

  @Override
  public List<Block> model(KcorSettings settings) {
    WaveCorrection wave = settings.waveCorrection();
    return List.of(
        Formula.of("h(s) = g(s) / [1 + θ(G(s) + Δ(s))],    g(s) = k e^{γs/52},"),
        Paragraph.of(
            "where G sums g over the earlier weeks, and Δ is the excess hazard that built up between"
                + " quiet windows. The ageing rate γ was assumed to be ",
            Numbers.plain(settings.ageingRate()),
            " a year, and k was set by the anchor weeks alone. θ ≥ 0 was fitted by least squares"
                + " over the anchor and quiet weeks, in turn with Δ, and was set to 0 where it could"
                + " not be identified. This draws the quiet weeks toward the anchor’s level, so the"
                + " reference check is weak under this fit, and a pass says little. Our intervals and pooling differ from that program’s.",
            wave == null
                ? ""
                : " After normalization, the excess over the baseline in the wave of "
                    + wave.weeks().inProse()
                    + " was corrected for falling harder on the frail, with the power α = "
                    + Numbers.plain(wave.alpha())
                    + ". The data do not identify α: it was assumed, and we also give the estimate"
                    + " without this correction."));
  }

  @Override
  public List<String> references() {
    return List.of("KCOR program, version 7.6, June 2026. https://github.com/skirsch/KCOR");
  }

  @Override
  public List<Block> remarks(Study study, List<CohortFit> fits) {
    List<Block> remarks = new ArrayList<>();
    fits.stream()
        .map(Kcor7FitWording::status)
        .filter(status -> status != FitStatus.OK)
        .distinct()
        .sorted()
        .forEach(
            status -> remarks.add(Paragraph.of(Text.code(status.key()), ": ", meaning(status))));
    WaveCorrection wave = study.settings().waveCorrection();
    if (wave != null && !study.reported().isEmpty()) {
      remarks.add(withoutCorrection(study, wave));
    }
    return remarks;
  }

  private static String meaning(FitStatus status) {
    return switch (status) {
      case OK -> "θ was fitted.";
      case INSUFFICIENT_DATA ->
          "nobody died in the anchor weeks, or there were under 3 weeks to fit, in all or at first.";
      case INSUFFICIENT_DEATHS -> "there were under 30 deaths in the fitted weeks.";
      case NEGATIVE_OFFSET ->
          "no excess over the baseline built up before some later window, where the model needs one.";
      case AT_BOUND -> "θ reached its upper bound of 100.";
      case BAD_FIT -> "the relative errors were huge, as after any fitted week without deaths.";
      case NOT_CONVERGED -> "θ had not settled after 25 rounds.";
    };
  }

  private static Table withoutCorrection(Study study, WaveCorrection wave) {
    Table.Builder table =
        Table.of("kcor-wave-correction", "With and without the wave correction")
            .caption(
                "The ",
                Names.estimand(study.primary()),
                " at ",
                study.horizon(),
                ". The correction for ",
                wave.weeks().inProse(),
                " rests on α = ",
                Numbers.plain(wave.alpha()),
                ", which was assumed: the data do not identify it. It leaves a cohort with θ = 0 as it is. ",
                study.direction())
            .columns(study.detailColumn(), "With it (primary)", "Without it");
    for (Comparison.Reported comparison : study.reportedInDetail()) {
      Estimate with = comparison.estimate(study.primary());
      VariantEstimate without = comparison.withoutWaveCorrection();
      table
          .group(study.detailHeading(comparison))
          .row(
              study.detailName(comparison) + Names.ifFailed(comparison),
              with == null ? null : with.interval(),
              without == null ? null : Sensitivity.cell(without, study.primary()));
    }
    return table.build();
  }
}
