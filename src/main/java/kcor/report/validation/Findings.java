package kcor.report.validation;

import static kcor.report.controls.MonteCarloCells.rounded;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import kcor.analysis.controls.Share;
import kcor.analysis.validation.ScenarioResult;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.FitMethod;
import kcor.report.document.Block;
import kcor.report.document.Callout;
import kcor.report.document.Paragraph;
import kcor.report.document.Section;
import kcor.report.document.Text;
import kcor.report.document.Words;
import kcor.simulation.Parameter;
import org.jspecify.annotations.Nullable;

/** Plain statements of where KCOR holds and where it is misled, made from the figures by rule. */
final class Findings {
  private static final double MOST = 0.5;

  private final Runs runs;
  private final FitsOverview overview;

  Findings(Runs runs) {
    this.runs = runs;
    this.overview = new FitsOverview(runs);
  }

  /** The worst first. */
  static List<ScenarioResult> misled(List<ScenarioResult> results) {
    return results.stream()
        .filter(ScenarioResult::isMisled)
        .sorted(Comparator.comparingInt(each -> -each.mostWrong().count()))
        .toList();
  }

  /** For the first page. */
  List<Block> headlines() {
    List<Block> blocks = new ArrayList<>();
    List<String> worst = new ArrayList<>();
    for (FitMethod fit : runs.fits()) {
      misled(runs.under(fit)).stream()
          .findFirst()
          .ifPresent(
              each ->
                  worst.add(
                      "under "
                          + Runs.name(fit)
                          + ", “"
                          + Runs.title(each)
                          + "” ("
                          + rounded(each.mostWrong())
                          + ")"));
    }
    if (worst.isEmpty()) {
      blocks.add(
          Paragraph.of(
              "No scenario in this run had more than " + FitsOverview.TOO_MANY,
              " of its data sets reported yet wrong, beyond Monte Carlo error. A short run, or one"
                  + " of few scenarios, can miss much."));
    } else {
      blocks.add(
          Callout.warning(
              "KCOR can be misled while its gates pass",
              "Data sets passed the gates with an interval that missed the truth. The worst",
              " scenario was, " + String.join("; ", worst) + " (",
              Text.figure("outcomes"),
              ")."));
    }
    if (overview.hasFalseEffects()) {
      blocks.add(
          Callout.warning(
              "KCOR can show a difference where the exposure does nothing",
              "It estimates the ratio of hazards, whatever the cause. In some scenarios with no",
              " effect, over " + FitsOverview.TOO_MANY + " of the data sets passed the gates with",
              " an interval that excluded 1 (",
              Text.table("false-effects"),
              ")."));
    }
    blocks.add(overview.tally());
    return blocks;
  }

  Section section() {
    Section.Builder section =
        Section.of("findings", "Findings")
            .paragraph(
                "These statements are made from the figures by fixed rules. None of them affects"
                    + " whether the validation passes. ",
                Text.table("scenarios"),
                " defines the scenarios. A sound 95% interval misses the truth in 5% of data sets.",
                " A fit is misled where over " + FitsOverview.TOO_MANY + " were reported with one",
                " that missed it, and more than chance allows in a run of this size.")
            .add(overview.figure(), overview.byScenario());
    for (FitMethod fit : runs.fits()) {
      section.add(about(fit));
      if (fit != FitMethod.CUMULATIVE && runs.fits().contains(FitMethod.CUMULATIVE)) {
        section.add(new Shortfalls(runs, fit).section());
      }
    }
    section.add(
        Section.of("The reference check")
            .paragraph(
                "The check fails when the groups’ ratio in the quiet window differs from that in"
                    + " the anchor weeks. Where the true level shift is 1, it fails by chance or"
                    + " because the fit is off. It cannot see an error that leaves both periods"
                    + " alike.",
                runs.fits().contains(FitMethod.KCOR7)
                    ? " KCOR 7.6 takes k from the anchor weeks and fits θ to join them to the window,"
                        + " which pulls the shift toward 1: under that fit a check that passes says little."
                    : "")
            .add(overview.referenceCheck())
            .build());
    if (!overview.reversals().isEmpty()) {
      section.add(
          Section.of("Where an effect is turned round")
              .paragraph(
                  "A ratio loses whatever effect acts in its reference period. No fit can mend"
                      + " that, and a right answer then points the wrong way.")
              .bullets(overview.reversals())
              .build());
    }
    if (overview.hasFalseEffects()) {
      section.add(
          Section.of("Where a difference is no effect")
              .paragraph(
                  "Where the truth in ",
                  Text.table("false-effects"),
                  " is far from 1, the groups differ for another reason than the exposure, and even"
                      + " a right answer looks like an effect. Where it is near 1, the difference is"
                      + " bias.")
              .add(overview.falseEffects())
              .build());
    }
    return section.build();
  }

  private Section about(FitMethod fit) {
    List<ScenarioResult> misled = misled(runs.under(fit));
    Section.Builder section = Section.of(Words.capitalized(Runs.name(fit)));
    if (misled.isEmpty()) {
      section.paragraph("It was misled in no scenario of this run.");
    } else {
      section.paragraph(
          "It was misled in these scenarios; brackets hold the share reported yet wrong, for the worst of the three ratios.");
      List<Text> causes = new ArrayList<>();
      for (Cause cause : Cause.values()) {
        List<ScenarioResult> rows =
            misled.stream().filter(each -> Cause.of(each) == cause).toList();
        if (!rows.isEmpty()) {
          causes.add(
              Text.of(
                  Text.strong(cause.title() + ". "),
                  cause.explanation() + " " + named(rows, ScenarioResult::mostWrong)));
        }
      }
      section.bullets(causes);
    }
    List<ScenarioResult> weak = runs.where(fit, Findings::lacksPower);
    if (!weak.isEmpty()) {
      section.paragraph(
          "An anchored interval that includes 1 is no evidence of no effect. In these scenarios"
              + " most data sets were reported, yet under half showed the true effect; brackets"
              + " hold the power. ",
          named(weak, each -> each.anchored().bootstrap().power()));
    }
    return section.build();
  }

  private static String named(
      List<ScenarioResult> results, Function<ScenarioResult, @Nullable Share> measure) {
    List<String> items =
        results.stream()
            .map(each -> Runs.title(each) + " (" + rounded(measure.apply(each)) + ")")
            .toList();
    return String.join("; ", items) + ".";
  }

  static boolean isMostlyWithheld(ScenarioResult result) {
    return result.withheld().count() > MOST * result.withheld().of();
  }

  private static boolean lacksPower(ScenarioResult result) {
    Share power = result.anchored().bootstrap().power();
    return power != null
        && power.count() < MOST * power.of()
        && !isMostlyWithheld(result)
        && !isReversed(result, Estimand.ANCHORED);
  }

  static boolean isReversed(ScenarioResult result, Estimand estimand) {
    double effect = result.scenario().parameters().number(Parameter.EFFECT);
    return (effect - 1) * (result.of(estimand).bootstrap().truth() - 1) < 0;
  }
}
