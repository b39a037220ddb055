package kcor.report.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kcor.analysis.controls.Performance;
import kcor.analysis.controls.Share;
import kcor.analysis.validation.ScenarioResult;
import kcor.method.kcor.Estimand;
import kcor.report.document.Numbers;
import kcor.report.document.Section;
import kcor.report.document.Text;
import kcor.report.document.Words;
import kcor.report.kcor.Names;
import org.jspecify.annotations.Nullable;

/** Plain statements of where KCOR holds and where it is misled, made from the figures by rule. */
final class Findings {
  private static final double MOST = 0.5;

  private final List<ScenarioResult> results;

  Findings(List<ScenarioResult> results) {
    this.results = results;
  }

  /** For the first page. */
  Text headline() {
    List<ScenarioResult> misled = misled();
    if (misled.isEmpty()) {
      return Text.of(
          "No scenario in this run had more than ",
          Numbers.percent(ScenarioResult.MISLED_ABOVE),
          " of its data sets reported yet wrong, beyond Monte Carlo error. A short run, or one of"
              + " few scenarios, can miss much.");
    }
    List<String> named = misled.stream().map(Findings::withWorstShare).toList();
    return Text.of(
        "In " + misled.size() + " of " + results.size() + " scenarios, over ",
        Numbers.percent(ScenarioResult.MISLED_ABOVE),
        " of the data sets passed the gates with an interval that missed the truth, for one ratio"
            + " or both: ",
        Words.list(named),
        ". ",
        falseEffects(),
        Text.section("findings"),
        " gives the detail.");
  }

  private String falseEffects() {
    StringBuilder words = new StringBuilder();
    for (ScenarioResult result : results) {
      Performance anchored = result.anchored().bootstrap();
      Share found = anchored.excludesOne();
      if (result.scenario().isConfounded()
          && found.count() > ScenarioResult.MISLED_ABOVE * found.of()) {
        words.append("In " + result.label() + " the exposure does nothing, yet " + percent(found));
        words.append(" were reported with an anchored ratio that differs from 1 (mean ");
        words.append(Numbers.ratio(anchored.reported().mean()) + "). ");
      }
    }
    return words.toString();
  }

  List<ScenarioResult> misled() {
    return results.stream()
        .filter(Findings::isMisled)
        .sorted(Comparator.comparingInt(each -> -worst(each).count()))
        .toList();
  }

  Section section() {
    Section.Builder section =
        Section.of("findings", "Findings")
            .paragraph(
                "These statements are made from the figures by fixed rules. None of them affects"
                    + " whether the validation passes.");
    add(
        section,
        "Where KCOR is misled and the gates miss it",
        "Over "
            + Numbers.percent(ScenarioResult.MISLED_ABOVE)
            + " of the data sets were reported with an interval that missed the truth, and more"
            + " than chance allows. A sound 95% interval misses in 5%.",
        misled().stream().map(Findings::howMisled).toList());
    add(
        section,
        "Where a difference is no effect",
        "The exposure does nothing here, but the groups' hazards differ for another reason. KCOR"
            + " aims at the ratio of hazards whatever its cause, so even a right answer looks like"
            + " an effect.",
        each(result -> result.scenario().isConfounded(), Findings::howConfounded));
    add(
        section,
        "Where the gates withhold",
        "Most data sets gave no estimate.",
        each(Findings::isMostlyWithheld, Findings::howWithheld));
    add(
        section,
        "Where a true effect is mostly missed",
        "The gates reported most data sets, but under half showed the effect with the anchored"
            + " ratio. An interval that includes 1 is then no evidence of no effect.",
        each(Findings::lacksPower, Findings::howMissed));
    List<String> sound =
        results.stream()
            .filter(result -> !isMisled(result) && !isMostlyWithheld(result))
            .map(Findings::withWorstShare)
            .toList();
    add(
        section,
        "The other scenarios",
        "Most data sets were reported, and neither ratio met the rule for being misled. Brackets hold the larger of the two shares reported yet wrong.",
        sound.isEmpty() ? List.of() : List.of(Text.of(Words.list(sound), ".")));
    return section.build();
  }

  private static void add(Section.Builder section, String title, String rule, List<Text> items) {
    if (!items.isEmpty()) {
      section.add(Section.of(title).paragraph(rule).bullets(items).build());
    }
  }

  private List<Text> each(Predicate<ScenarioResult> rule, Function<ScenarioResult, Text> words) {
    return results.stream().filter(rule).map(words).toList();
  }

  private static boolean isMisled(ScenarioResult result) {
    return Stream.of(Estimand.values()).anyMatch(result::isMisled);
  }

  private static boolean isMostlyWithheld(ScenarioResult result) {
    Share withheld = result.anchored().bootstrap().withheld();
    return withheld.count() > MOST * withheld.of();
  }

  private static boolean lacksPower(ScenarioResult result) {
    Share power = result.anchored().bootstrap().power();
    return power != null && power.count() < MOST * power.of() && !isMostlyWithheld(result);
  }

  private static String withWorstShare(ScenarioResult result) {
    return result.label() + " (" + percent(worst(result)) + ")";
  }

  private static Share worst(ScenarioResult result) {
    Share plain = result.ratio().bootstrap().reportedYetWrong();
    Share anchored = result.anchored().bootstrap().reportedYetWrong();
    return plain.count() > anchored.count() ? plain : anchored;
  }

  private static Text howMisled(ScenarioResult result) {
    List<String> sentences = new ArrayList<>();
    for (Estimand estimand : Estimand.values()) {
      Performance performance = result.of(estimand).bootstrap();
      if (result.isMisled(estimand)) {
        sentences.add(
            ("A true " + Names.estimand(estimand) + " of " + Numbers.ratio(performance.truth()))
                + (" read " + Numbers.ratio(performance.reported().mean()) + ", and ")
                + (percent(performance.reportedYetWrong()) + " were reported yet wrong."));
      }
    }
    sentences.add("The gates withheld " + percent(result.anchored().bootstrap().withheld()) + ".");
    return about(result, result.scenario().description() + ". " + String.join(" ", sentences));
  }

  private static Text howConfounded(ScenarioResult result) {
    Performance plain = result.ratio().bootstrap();
    Performance anchored = result.anchored().bootstrap();
    return about(
        result,
        ("The plain ratio was reported as different from 1 in " + percent(plain.excludesOne()))
            + (" of the data sets (mean " + Numbers.ratio(plain.reported().mean()) + "), and the")
            + (" anchored ratio in " + percent(anchored.excludesOne()))
            + (" (mean " + Numbers.ratio(anchored.reported().mean()) + ")."));
  }

  private static Text howWithheld(ScenarioResult result) {
    Performance plain = result.ratio().bootstrap();
    return about(
        result,
        (percent(plain.withheld()) + " withheld, by " + ScenarioTables.gates(result) + ".")
            + (" Without the gates, a true plain ratio of " + Numbers.ratio(plain.truth()))
            + (" would have read " + Numbers.ratio(plain.ungated().mean()) + "."));
  }

  private static Text howMissed(ScenarioResult result) {
    Performance anchored = result.anchored().bootstrap();
    return about(
        result,
        ("A true anchored ratio of " + Numbers.ratio(anchored.truth()) + " was found in ")
            + (percent(anchored.power()) + " of the data sets."));
  }

  private static Text about(ScenarioResult result, String words) {
    return Text.of(Text.strong(result.label() + "."), " ", words);
  }

  private static String percent(@Nullable Share share) {
    return Numbers.percent(share == null ? null : share.value(), 0);
  }
}
