package kcor.report.kcor;

import java.util.List;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.TimeOrigin;
import kcor.method.kcor.fit.CohortFit;
import kcor.model.Keys;
import kcor.report.document.Block;
import kcor.report.document.Cell;
import kcor.report.document.Formula;
import kcor.report.document.Numbers;
import kcor.report.document.Paragraph;

/** KCOR 6.0's least squares on the cumulative hazard. */
final class CumulativeFitWording implements FitWording {
  @Override
  public String name() {
    return "Cumulative (KCOR 6.0)";
  }

  @Override
  public String inSentence() {
    return "the cumulative fit";
  }

  @Override
  public String limit() {
    return "An effect before or inside the quiet window can leak into the fitted frailty and bias"
        + " the ratio, and the gates often miss it.";
  }

  @Override
  public String reading(KcorSettings settings) {
    return "A frailty variance θ above 0 means that its cumulative hazard rises ever more slowly, as"
        + " it would if the frail died first. θ = 0 is a normal answer, and leaves that hazard as"
        + " observed. Ageing pulls θ down, and a wave before the window pushes it up.";
  }

  @Override
  public List<Column> columns() {
    return List.of(
        Column.K,
        Column.THETA,
        new Column("RMSE", (cohort, fit) -> Cell.scientific(fit.rmse(), 3)),
        Column.TREND,
        Column.AUTOCORRELATION);
  }

  @Override
  public String caption() {
    return "k is the baseline hazard a week, θ the frailty variance, and RMSE the root mean square"
        + " error of the least-squares fit to the cumulative hazard.";
  }

  @Override
  public String setting(KcorSettings settings) {
    return "Least squares on the cumulative hazard, with time from "
        + Keys.of(settings.timeOrigin());
  }

  @Override
  public List<String> keys() {
    return List.of("kcor.timeOrigin");
  }

  @Override
  public String diagnostic(List<CohortFit> fits) {
    double worst = fits.stream().mapToDouble(CohortFit::rmse).max().orElseThrow();
    return "The largest RMSE shown is " + Numbers.significant(worst, 3) + ".";
  }

  @Override
  public String methods(KcorSettings settings) {
    return ", by least squares, the gamma-frailty model (Vaupel, Manton and Stallard 1979)";
  }

  @Override
  public List<Block> model(KcorSettings settings) {
    return List.of(
        Formula.of("H(t) = ln(1 + θkt) / θ,"),
        Paragraph.of(
            "where k > 0 is a constant baseline hazard, θ ≥ 0 is the frailty variance, and t counts"
                + " weeks from ",
            settings.timeOrigin() == TimeOrigin.ENROLLMENT
                ? "enrollment"
                : "the start of accumulation",
            ". At θ = 0 the model is kt."));
  }
}
