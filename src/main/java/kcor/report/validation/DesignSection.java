package kcor.report.validation;

import java.util.List;
import kcor.analysis.validation.ValidationPlan;
import kcor.report.document.Numbers;
import kcor.report.document.Section;
import kcor.report.document.Text;
import kcor.report.document.Words;
import kcor.simulation.Parameter;

/** How the KCOR scenarios were simulated and judged, as a paper's methods would say it. */
final class DesignSection {
  private DesignSection() {}

  static Section of(ValidationPlan plan, Runs runs) {
    return Section.of("design", "Design")
        .add(data(), truth(), analysis(plan))
        .add(ScenarioTables.definitions(runs.scenarios()))
        .build();
  }

  private static Section data() {
    return Section.of("Data")
        .paragraph(
            "Two closed cohorts are followed from week 0. A person of frailty z has the hazard ",
            Text.math("z h_{0}(t)"),
            ", and each week’s deaths are an exact binomial draw among those still alive. In"
                + " “Frailty alone”, the supplement’s gamma null, each cohort has ",
            usual(Parameter.SIZE) + " people followed for " + usual(Parameter.WEEKS) + " weeks, ",
            Text.math("h_{0}"),
            " is " + usual(Parameter.K) + " a week, and frailty is gamma with mean 1 and variance ",
            usual(Parameter.THETA_NUMERATOR) + " in the numerator and ",
            usual(Parameter.THETA_DENOMINATOR) + " in the denominator. ",
            Text.table("scenarios"),
            " says how the other scenarios differ.")
        .paragraph(
            "The mixture, the tail sampling and the injected effects follow appendix B of the KCOR"
                + " supplement. In the mixture, 1%, 2%, 4%, 6% and 10% die a week, in the shares 0.3,"
                + " 0.2, 0.2, 0.2 and 0.1 against equal shares. Tail sampling takes the outer 15%"
                + " on each side of a log-normal frailty of variance 0.5 against its middle 50%,"
                + " each rescaled to mean 1. An effect multiplies the numerator’s baseline hazard:"
                + " a step holds its peak, a ramp rises evenly to it, and a pulse is a raised"
                + " cosine. A wave is a pulse, in weeks ",
            usual(Parameter.WAVE_FROM) + " to " + usual(Parameter.WAVE_TO),
            " unless others are given. Ageing multiplies both hazards by ",
            Text.math("e^{γt}"),
            ", with t in years, and the seasons by a yearly cosine that is highest in January. The sizes of the broken assumptions, and the gates’ thresholds, are our own choice.")
        .build();
  }

  private static Section truth() {
    return Section.of("Truth")
        .paragraph(
            "The true plain ratio is that of the two baseline cumulative hazards from the end of"
                + " the skip to the horizon, each multiplied by the mean frailty of those who"
                + " survive the skip. The true anchored ratio is that, divided by its value at the"
                + " end of the anchor weeks, and the true window-referenced ratio is it divided by the same ratio over the quiet window alone."
                + " The truth holds every difference in baseline hazard,"
                + " whether the exposure caused it or not.")
        .build();
  }

  private static Section analysis(ValidationPlan plan) {
    return Section.of("Analysis and measures")
        .paragraph(
            "Each scenario has " + Words.plural(plan.dataSets(), "data set"),
            ". Each went through",
            " the code that analyses a real study, with the default gates, ",
            usual(Parameter.SKIP_WEEKS) + " weeks skipped, " + usual(Parameter.ANCHOR_WEEKS),
            " anchor weeks, a quiet window of weeks " + usual(Parameter.WINDOW_FROM) + " to ",
            usual(Parameter.WINDOW_TO) + ", the horizon at week " + usual(Parameter.HORIZON),
            " (unless a scenario sets others) and "
                + Words.plural(plan.replicates(), "bootstrap replicate"),
            ". A data set depends only on the seed, its scenario and its number, so every fit sees"
                + " the same ones. The window and KCOR 7.6 fits assume their default rate of ageing,"
                + " which is true only in the scenarios with ageing. The cumulative fit’s time origin is",
            " the default, enrollment, except in rows marked “accumulation”, which analyse the"
                + " same data sets again with the model’s clock started at the end of the skip."
                + " The measures and their Monte Carlo standard errors follow Morris, White and"
                + " Crowther (2019):")
        .bullets(
            List.of(
                measure("Bias", "the geometric mean of estimate over truth, less 1."),
                measure("Coverage", "the share of 95% intervals that hold the truth."),
                measure(
                    "Power",
                    "the share of all data sets reported with the whole interval on the injected"
                        + " effect’s side of 1."),
                measure("Withheld", "the share of all data sets that a gate kept from the reader."),
                measure(
                    "Reported yet wrong",
                    "the share of all data sets that passed the gates with an interval that misses"
                        + " the truth. A sound method keeps it to about 5% or less."),
                measure(
                    "Wrong and unflagged",
                    "the share of all data sets reported yet wrong whose reference check did not fail.")))
        .build();
  }

  private static Text measure(String name, String meaning) {
    return Text.of(Text.strong(name + ":"), " ", meaning);
  }

  private static String usual(Parameter parameter) {
    return Numbers.plain(parameter.usual().get(0));
  }
}
