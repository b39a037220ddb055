package kcor.report.cox;

import static kcor.report.cox.Printed.protocol;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kcor.report.document.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What a failed gate or a minimum cell count keeps out of every output. */
class WithheldReportTest {
  private static final String EVERYTHING =
      """
      weights: [{scheme: fh, rho: 0, gamma: 0}, {scheme: fh, rho: 0, gamma: 1}],
        maxCombo: ["fh(0,0)", "fh(0,1)"], rmst: {horizon: 50}, survivalAt: [40]""";
  private static final String PROPENSITY = ", propensity: {covariates: [x]}";

  @TempDir Path folder;

  /** Arms of 60 in turn. Every other subject of arm 0 has an event, and so many of arm 1. */
  private static String trial(int eventsInArmOne, IntFunction<Object> covariate) {
    return IntStream.range(0, 120)
        .mapToObj(
            i ->
                (i + 1)
                    + ".317,"
                    + ((i % 2 == 0 ? i % 4 == 0 : i / 2 < eventsInArmOne) ? 1 : 0)
                    + ","
                    + i % 2
                    + ","
                    + covariate.apply(i)
                    + "\n")
        .collect(Collectors.joining("", "t,e,a,x\n", ""));
  }

  private static List<String> reasons(Printed run) throws IOException {
    return run.cox()
        .get("estimates")
        .valueStream()
        .map(each -> each.get("reason").asString(""))
        .toList();
  }

  @Test
  void tooFewEventsKeepEveryComparisonOutOfEveryOutput() throws IOException {
    String data = trial(4, i -> 0);
    Printed open = Printed.run(folder, protocol(EVERYTHING, "gates: {enforce: false}"), data);
    Printed gated = Printed.run(folder, protocol(EVERYTHING, ""), data);

    String shown = open.everything();
    String withheld = gated.everything();
    for (String pointer :
        List.of(
            "/estimates/0/hazardRatio/estimate",
            "/estimates/1/z",
            "/maxCombo/hazardRatio/upper",
            "/rmst/difference/se",
            "/survivalAt/0/difference/upper")) {
      double value = Math.abs(open.number(pointer));
      String digits = Double.toString(value).substring(0, 8);
      assertThat(shown).contains(digits);
      assertThat(withheld).as(pointer).doesNotContain(digits);
    }
    String ratio = Numbers.ratio(open.number("/estimates/0/hazardRatio/estimate"));
    assertThat(open.page()).contains(ratio, "These estimates failed their gates", "Exploratory");
    assertThat(open.cox().get("reported").booleanValue()).isFalse();
    assertThat(gated.page())
        .contains("Every comparison of the arms is withheld", "Kaplan–Meier curves")
        .doesNotContain(ratio, "The difference in survival");
    assertThat(reasons(gated)).containsOnly("tooFewEvents");
    assertThat(gated.cox().at("/estimates/0/hazardRatio").isNull()).isTrue();
  }

  @Test
  void armWithoutEventsHasAReasonAndNoMedianEvenWithoutGates() throws IOException {
    Printed run =
        Printed.run(folder, protocol(EVERYTHING, "gates: {enforce: false}"), trial(0, i -> 0));

    assertThat(reasons(run)).containsOnly("noEventsInArm");
    assertThat(run.cox().at("/arms/1/median/reason").stringValue()).isEqualTo("notReached");
    assertThat(run.pdf())
        .contains("no events in an arm", "Median time, a = 1 not reached")
        .doesNotContainPattern(Printed.NO_NUMBER);
  }

  @Test
  void zeroWeightOrLateCutoffWithholdsThatEstimateAlone() throws IOException {
    String keys =
        "weights: [{scheme: xo}, {scheme: step, cutoff: 118, before: 0, after: 1}, {scheme: mb, cutoff: 500}], rmst: {horizon: 119.5}";
    Printed run = Printed.run(folder, protocol(keys, ""), trial(25, i -> 0));

    assertThat(reasons(run)).containsExactly("", "zeroWeight", "pastFollowUp");
    assertThat(run.cox().at("/rmst/reason").stringValue()).isEqualTo("pastFollowUp");
    assertThat(run.cox().get("reported").booleanValue()).isTrue();
    assertThat(run.page())
        .contains(
            "Withheld: step(118,0,1). The weight is zero",
            "Withheld: mb(500) and the restricted mean. The cutoff");
  }

  @Test
  void separatedPropensityModelNamesItsCovariate() throws IOException {
    Printed run = Printed.run(folder, protocol(EVERYTHING + PROPENSITY, ""), trial(25, i -> i % 2));

    assertThat(reasons(run)).containsOnly("propensityFailed");
    assertThat(run.page())
        .contains("Look first at the covariate “x”", "not adjusted for the covariates")
        .doesNotContainPattern(Printed.NO_NUMBER);
  }

  @Test
  void minimumCellCountHidesSmallCountsAndWhatGivesThemBack() throws IOException {
    String data = trial(7, i -> i < 5 ? "rare-level" : "usual");
    Printed open = Printed.run(folder, protocol(EVERYTHING + PROPENSITY, ""), data);
    Printed masked =
        Printed.run(
            folder, protocol(EVERYTHING + PROPENSITY, "report: {minimumCellCount: 10}"), data);

    String[] revealing = {
      "7 events", "7 in the arm with fewer", "rare-level", "119.3", "120.3", "Number at risk"
    };
    assertThat(open.everything()).contains(revealing);
    assertThat(masked.everything()).doesNotContain(revealing);
    JsonNode cox = masked.cox();
    for (String pointer :
        List.of(
            "/arms/1/events",
            "/arms/1/median/estimate",
            "/curves",
            "/survivalAt",
            "/band",
            "/diagnostics/0/value",
            "/diagnostics/2/value")) {
      assertThat(cox.requiredAt(pointer).isNull()).as(pointer).isTrue();
    }
    assertThat(masked.page())
        .contains("60 subjects, 30 events", "The balance of x is masked")
        .doesNotContain(" 53 ");
    // The variance of a log ratio is about 1/30 + 1/7, and the 30 is printed.
    assertThat(1 / (Math.pow(open.number("/estimates/0/resampledSe"), 2) - 1.0 / 30))
        .isCloseTo(7, within(0.5));
    assertThat(reasons(masked)).containsOnly("masked");
    assertThat(masked.everything())
        .doesNotContain(Numbers.ratio(open.number("/estimates/0/hazardRatio/upper")));
    assertThat(cox.get("gates")).isEqualTo(open.cox().get("gates"));
  }

  @Test
  void smallArmTakesTheOtherWithItSinceTheTotalIsShown() throws IOException {
    String data = trial(0, i -> 0).replaceAll("(?m)^(\\d\\d+\\.317,0),1,", "$1,0,");

    Printed run = Printed.run(folder, protocol("", "report: {minimumCellCount: 10}"), data);

    assertThat(run.cox().get("arms").findValues("subjects")).hasSize(2).allMatch(JsonNode::isNull);
    assertThat(run.page()).contains("in “a = 1” with that in “a = 0”.").doesNotContain(" 116 ");
  }
}
