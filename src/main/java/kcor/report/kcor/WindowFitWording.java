package kcor.report.kcor;

import java.util.List;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.fit.CohortFit;
import kcor.report.document.Block;
import kcor.report.document.Formula;
import kcor.report.document.Numbers;
import kcor.report.document.Paragraph;

/** The Poisson regression of the quiet window's own deaths. */
final class WindowFitWording implements FitWording {
  @Override
  public String name() {
    return "Window";
  }

  @Override
  public String inSentence() {
    return "the window fit";
  }

  @Override
  public String limit() {
    return "An effect or a fading advantage that reaches into the quiet window is taken for frailty"
        + " and biases the ratio, and the gates often miss it.";
  }

  @Override
  public String reading(KcorSettings settings) {
    return "θ is read from the window’s deaths alone, so what happened earlier cannot leak into it."
        + " Ageing is assumed to raise the log hazard by "
        + Numbers.plain(settings.ageingRate())
        + " a year. A θ above 0 means that the hazard rose more slowly than that, as it would if the"
        + " frail died first. A negative θ means that it rose faster, and is no variance. It is not"
        + " cut off at 0, so that a wrong ageing rate moves both groups alike and all but cancels"
        + " in their ratio.";
  }

  @Override
  public List<Column> columns() {
    return List.of(
        Column.K,
        new Column("θ (SE)", (cohort, fit) -> Column.withError(fit.theta(), fit.thetaSe())),
        Column.AUTOCORRELATION);
  }

  @Override
  public String caption() {
    return "k is the weekly baseline hazard that the Poisson regression implies at enrollment. The"
        + " standard error of θ allows for overdispersion.";
  }

  @Override
  public String setting(KcorSettings settings) {
    return "Poisson regression of the window’s deaths, with ageing of "
        + Numbers.plain(settings.ageingRate())
        + " a year assumed";
  }

  @Override
  public List<String> keys() {
    return List.of("kcor.ageingRate");
  }

  @Override
  public String diagnostic(List<CohortFit> fits) {
    long negative = fits.stream().filter(fit -> fit.theta() < 0).count();
    return "θ is negative in " + (negative == 0 ? "none" : negative) + " of those shown.";
  }

  @Override
  public String methods(KcorSettings settings) {
    return " a Poisson regression of its weekly deaths. This fit is the software’s own, and not the"
        + " manuscript’s. Under gamma frailty (Vaupel, Manton and Stallard 1979) the survivors’ mean"
        + " frailty is exp(−θH), whatever the baseline hazard did earlier, so that";
  }

  @Override
  public List<Block> model(KcorSettings settings) {
    return List.of(
        Formula.of("ln E[D(t)] = ln(N − D/2) + ln k + γy − θH(t − 1) + c cos 2πy + s sin 2πy,"),
        Paragraph.of(
            "where y counts years from enrollment, and the ageing rate γ was assumed to be ",
            Numbers.plain(settings.ageingRate()),
            " a year. The seasonal terms entered only with 78 fitted weeks or more. θ was not"
                + " bounded: a negative value is no variance, but a hazard that rose faster than the"
                + " assumed ageing."));
  }
}
