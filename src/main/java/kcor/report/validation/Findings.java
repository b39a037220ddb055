package kcor.report.validation;

import static kcor.report.controls.MonteCarloCells.rounded;
import static kcor.report.controls.MonteCarloCells.share;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kcor.analysis.controls.Performance;
import kcor.analysis.controls.Share;
import kcor.analysis.validation.ScenarioResult;
import kcor.method.kcor.Estimand;
import kcor.report.document.Block;
import kcor.report.document.Callout;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import kcor.report.document.Paragraph;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;
import kcor.report.kcor.Names;

/** Plain statements of where KCOR holds and where it is misled, made from the figures by rule. */
final class Findings {
  private static final double MOST = 0.5;
  private static final int MOST_ON_FIRST_PAGE = 5;
  private static final String TOO_MANY = Numbers.percent(ScenarioResult.MISLED_ABOVE);

  /** One estimand in one scenario. */
  private record Reading(ScenarioResult result, Estimand estimand) {
    Performance performance() {
      return result.of(estimand).bootstrap();
    }

    String ratio() {
      return estimand == Estimand.RATIO ? "Plain" : "Anchored";
    }
  }

  private final List<ScenarioResult> results;
  private final List<Reading> misled;
  private final List<Reading> falseEffects;

  Findings(List<ScenarioResult> results) {
    this.results = results;
    this.misled =
        readings(each -> each.result.isMisled(each.estimand), Performance::reportedYetWrong);
    this.falseEffects =
        readings(each -> each.result.findsFalseEffect(each.estimand), Performance::excludesOne);
  }

  private List<Reading> readings(Predicate<Reading> rule, Function<Performance, Share> worstFirst) {
    return results.stream()
        .flatMap(result -> Stream.of(Estimand.values()).map(each -> new Reading(result, each)))
        .filter(rule)
        .sorted(Comparator.comparingInt(each -> -worstFirst.apply(each.performance()).count()))
        .toList();
  }

  /** The scenarios in which KCOR was misled, the worst first. */
  List<String> misled() {
    return misled.stream().map(each -> each.result.label()).distinct().toList();
  }

  /** For the first page. */
  List<Block> headlines() {
    List<Block> blocks = new ArrayList<>();
    if (misled.isEmpty()) {
      blocks.add(
          Paragraph.of(
              "No scenario in this run had more than " + TOO_MANY,
              " of its data sets reported yet wrong, beyond Monte Carlo error. A short run, or one"
                  + " of few scenarios, can miss much."));
    } else {
      blocks.add(
          Callout.warning(
              "KCOR can be misled while its gates pass",
              "In " + misled().size() + " of " + results.size() + " analyses, over " + TOO_MANY,
              " of the data sets passed the gates with an interval that missed the truth (",
              Text.table("misled"),
              "). " + worst(misled, Performance::reportedYetWrong)));
    }
    if (!falseEffects.isEmpty()) {
      blocks.add(
          Callout.warning(
              "KCOR can show a difference where the exposure does nothing",
              "With no effect, over " + TOO_MANY + " of the data sets passed the gates with an",
              " interval that excluded 1 (",
              Text.table("false-effects"),
              "). " + worst(falseEffects, Performance::excludesOne)));
    }
    return blocks;
  }

  private static String worst(List<Reading> readings, Function<Performance, Share> measure) {
    List<String> sentences = new ArrayList<>();
    for (Estimand estimand : Estimand.values()) {
      List<String> named =
          readings.stream()
              .filter(each -> each.estimand == estimand)
              .map(each -> withShare(each.result, measure.apply(each.performance())))
              .toList();
      if (!named.isEmpty()) {
        sentences.add(
            Words.capitalized(Names.estimand(estimand))
                + (": " + Names.some(named, MOST_ON_FIRST_PAGE) + "."));
      }
    }
    return String.join(" ", sentences);
  }

  Section section() {
    Section.Builder section =
        Section.of("findings", "Findings")
            .paragraph(
                "These statements are made from the figures by fixed rules. None of them affects"
                    + " whether the validation passes. ",
                Text.table("scenarios"),
                " defines the scenarios.");
    if (!misled.isEmpty()) {
      section.add(whereMisled());
    }
    if (!falseEffects.isEmpty()) {
      section.add(whereNothingLooksLikeAnEffect());
    }
    list(
        section,
        "Where the gates withhold",
        "Most data sets gave no estimate in these scenarios; brackets hold the share withheld: ",
        named(Findings::isMostlyWithheld, ScenarioResult::withheld));
    list(
        section,
        "Where a true effect is mostly missed",
        "The gates reported most data sets, but under half showed the effect with the anchored"
            + " ratio, so an interval that includes 1 is no evidence of no effect. Brackets hold"
            + " the power: ",
        named(
            Findings::lacksPower,
            result -> Objects.requireNonNull(result.anchored().bootstrap().power())));
    list(
        section,
        "The other scenarios",
        "Most data sets were reported, and neither ratio was misled or showed a false difference"
            + " by the rules above. Brackets hold the larger of the two shares reported yet wrong: ",
        named(Findings::holds, Findings::largerShareWrong));
    return section.build();
  }

  private Section whereMisled() {
    Table.Builder table =
        Table.of("misled", "Reported yet wrong")
            .caption(
                "The estimate is the geometric mean of the reported data sets. Shares are of all"
                    + " data sets, with Monte Carlo standard errors in brackets.")
            .columns("Scenario", "Ratio", "Truth", "Estimate", "Withheld", "Reported yet wrong");
    List<Text> causes = new ArrayList<>();
    for (Cause cause : Cause.values()) {
      List<Reading> rows =
          misled.stream().filter(each -> Cause.of(each.result.scenario()) == cause).toList();
      for (Reading row : rows) {
        table.group(cause.title()).row(cells(row, row.performance().reportedYetWrong()));
      }
      if (!rows.isEmpty()) {
        causes.add(Text.of(Text.strong(cause.title() + ". "), cause.explanation()));
      }
    }
    return Section.of("Where KCOR is misled and the gates miss it")
        .paragraph(
            "A sound 95% interval misses the truth in 5% of data sets. In the rows of ",
            Text.table("misled"),
            ", over " + TOO_MANY + " were reported with an interval that missed it, which is more",
            " than chance allows in a run of this size.")
        .bullets(causes)
        .add(table.build())
        .build();
  }

  private Section whereNothingLooksLikeAnEffect() {
    Table.Builder table =
        Table.of("false-effects", "Differences without an effect")
            .caption(
                "Scenarios in which the exposure does nothing, yet over " + TOO_MANY,
                " of the data sets were reported with an interval that excludes 1.")
            .columns("Scenario", "Ratio", "Truth", "Estimate", "Withheld", "Reported as not 1");
    falseEffects.forEach(row -> table.row(cells(row, row.performance().excludesOne())));
    return Section.of("Where a difference is no effect")
        .paragraph(
            "KCOR aims at the ratio of hazards, whatever its cause. Where the truth in ",
            Text.table("false-effects"),
            " is far from 1, the groups differ for another reason than the exposure, and even a"
                + " right answer looks like an effect. Where it is near 1, the difference is bias.")
        .add(table.build())
        .build();
  }

  private static List<Object> cells(Reading row, Share measure) {
    Performance performance = row.performance();
    return List.of(
        row.result.label(),
        row.ratio(),
        Cell.ratio(performance.truth()),
        Cell.ratio(performance.reported().mean()),
        share(performance.withheld()),
        share(measure));
  }

  private static void list(Section.Builder section, String title, String rule, List<String> items) {
    if (!items.isEmpty()) {
      section.add(Section.of(title).paragraph(rule, Words.list(items), ".").build());
    }
  }

  private List<String> named(
      Predicate<ScenarioResult> rule, Function<ScenarioResult, Share> measure) {
    return results.stream().filter(rule).map(each -> withShare(each, measure.apply(each))).toList();
  }

  private static String withShare(ScenarioResult result, Share share) {
    return result.label() + " (" + rounded(share) + ")";
  }

  private static boolean holds(ScenarioResult result) {
    return !isMostlyWithheld(result)
        && Stream.of(Estimand.values())
            .noneMatch(each -> result.isMisled(each) || result.findsFalseEffect(each));
  }

  private static boolean isMostlyWithheld(ScenarioResult result) {
    return result.withheld().count() > MOST * result.withheld().of();
  }

  private static boolean lacksPower(ScenarioResult result) {
    Share power = result.anchored().bootstrap().power();
    return power != null && power.count() < MOST * power.of() && !isMostlyWithheld(result);
  }

  private static Share largerShareWrong(ScenarioResult result) {
    Share plain = result.ratio().bootstrap().reportedYetWrong();
    Share anchored = result.anchored().bootstrap().reportedYetWrong();
    return plain.count() > anchored.count() ? plain : anchored;
  }
}
