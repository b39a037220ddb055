package kcor.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kcor.protocol.ProtocolTest.SMALL;
import static kcor.protocol.ProtocolTest.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import kcor.model.InputException;
import kcor.model.Problem;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtocolFaultsTest {
  private static final String SURVIVAL =
      """
      format: 1
      title: Trial
      data:
        layout: survival
        columns: {time: t, event: e, arm: a}
      weightedCox:
        weights: [{scheme: fh, rho: 0, gamma: 0}, {scheme: mb, cutoff: 12}]
        maxCombo: ["fh(0, 0)", mb(12.0)]
      frailtyAdjustment:
        hazardRatio: {estimate: 0.68, lower: 0.54, upper: 0.87}
        twinRecurrence: {estimate: 1.27}
        survival: {estimate: 0.56}
        families: [{family: hougaard, m: -0.125}]
      """;
  private static final String CONTROLLED =
      SMALL
          + """
            quietWindow: {from: 2022-24, to: 2024-16}
            standardPopulation: {1930: 1, 1940: 2}
            sensitivity: {binWidths: [1, 2], quietWindows: [{from: 2023-01, to: 2023-52}]}
            controls:
              ageShift: [{group: 0, numerator: 1940, denominator: 1930}]
              randomSplit: [{band: all, group: 0}]
              operatingCharacteristics: {effect: {from: 2022-01, to: 2022-10}}
          gates: {enforce: false}
          """;

  private static List<String> faults(String text) {
    return catchThrowableOfType(InputException.class, () -> read(text)).problems().stream()
        .map(Problem::toString)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          horizon: | horizn: | line 10, kcor.horizn | nearest valid key is "horizon"
          title: | Title: | line 2, Title | nearest valid key is "title"
          kcor: | kcr: | line 5, kcr | nearest valid key is "kcor"
          gates: {enforce: false} | skipWeeks: 3 | line 19, skipWeeks | kcor.skipWeeks
          gates: {enforce: false} | title: Again | line 19 | first stands on line 2
          layout: counts | {layout: counts, columns: {deaths: Alive}} | line 4, data.columns.deaths | already data.columns.atRisk
          {enforce: false} | {<<: {enforce: false}} | line 19 | merge key
          format: 1 | format: 2 | line 1, format | format: 1
          2023-01\\n | 2021-53\\n | line 10, kcor.horizon | does not exist
          2023-01\\n | soon\\n | line 10, kcor.horizon | not a week
          2023-01\\n | 2021-28\\n | line 10, kcor.horizon | before 2021-29
          2023-01\\n | \\n | line 10, kcor.horizon | no value
          2023-01\\n | 2021-29\\n | line 10, kcor.horizon | 1 by definition
          format: 1 | format: "1" | line 1, format | without quotes
          to: 2024-16 | to: 2022-10 | line 12, kcor.quietWindow | before it starts
          2022-24, to: 2024-16 | 2020-01, to: 2021-25 | line 12, kcor.quietWindow | over before 2021-26
          denominator: 0} | denominator: 1.0} | line 9, kcor.comparisons[1] | with itself
          to: 1949 | to: 1920 | line 7, kcor.birthYears | before they start
          band: 10 | band: 2.5 | line 7, kcor.birthYears.band | whole number
          [2021-24] | [2021-24, 2021_24] | line 6, kcor.enrollment[2] | repeats kcor.enrollment[1]
          anchored | plain | line 11, kcor.estimand | "ratio", or "anchored"
          enforce: false | enforce: no | line 19, gates.enforce | true or false
          gates: {enforce: false} | uncertainty: {replicates: 1000000} | uncertainty.replicates | 100000 or less
          gates: {enforce: false} | uncertainty: {level: 95} | uncertainty.level | 0.999 or less
          , 1940: 2} | } | line 13, kcor.standardPopulation | no weight for 1940
          numerator: 1940 | numerator: 1945 | kcor.controls.ageShift[1].numerator | 1930, 1940
          {effect: | {assumed: [{band: 1930, group: 2, size: 900, k: 0.01, theta: 1}, {band: 1940, group: 0, size: 900, k: 0.01, theta: 1}], effect: | assumed[1].group | No comparison names group "2"
          {effect: | {assumed: [{band: 1930, group: 0, size: 900, k: 0.01, theta: 1}, {band: 1940, group: 0, size: 900, k: 0.01, theta: 1}], effect: | operatingCharacteristics.assumed | Nothing is assumed for group "1"
          layout: counts | layout: counts\\n  reference: 0 | line 5, data.reference | no meaning for counts
          layout: counts | layout: counts\\n  followUpEnd: 2022-01 | data.followUpEnd | before the horizon
          layout: counts | layout: counts\\n  encoding: klingon | data.encoding | not a known encoding
          layout: counts | layout: counts\\n  exclude: [{column: a, reason: b}] | data.exclude[1] | exactly one
          layout: counts | layout: records\\n  columns: {age: Age} | data.ageYear | required by data.columns.age
          layout: counts | layout: records\\n  columns: {death: D, doses: [d]} | data.columns.doses[1] | already
          gates: {enforce: false} | weightedCox: {survivalAt: [9]} | weightedCox.survivalAt | survival layout
          gates: {enforce: false} | weightedCox: {propensity: {covariates: [a]}} | weightedCox.propensity | survival layout
          gates: {enforce: false} | gates:\\n\\tenforce: false | line 20 | tab where YAML allows only spaces
          title: Úvod | title: Deaths: a study | line 2 | put quotes around
          gates: {enforce: false} | ---\\nformat: 1 | line 20 | second document
          """)
  void namesTheOneFaultInAKcorProtocol(String good, String bad, String place, String words) {
    String text = CONTROLLED.replace(good.translateEscapes(), bad.translateEscapes());

    assertThat(faults(text))
        .singleElement()
        .asString()
        .startsWith("plan.yaml, ")
        .contains(place, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          , arm: a | `` | data.columns.arm | required by the survival layout
          arm: a | arm: a, weight: w | data.weightKind | required by data.columns.weight
          , cutoff: 12 | `` | weightedCox.weights[2].cutoff | required by mb
          cutoff: 12 | cutoff: 12, rho: 1 | weightedCox.weights[2].rho | no meaning for mb
          mb(12.0) | xo | weightedCox.maxCombo[2] | "fh(0,0)", "mb(12)"
          lower: 0.54 | lower: 0.7 | frailtyAdjustment.hazardRatio | does not contain its estimate
          upper: 0.87 | upper: 0.6 | frailtyAdjustment.hazardRatio | does not contain its estimate
          , upper: 0.87 | `` | frailtyAdjustment.hazardRatio.upper | required
          estimate: 0.56 | estimate: 56 | frailtyAdjustment.survival.estimate | below 1
          , m: -0.125 | `` | frailtyAdjustment.families[1].m | required by hougaard
          survival: { | frailtyVariance: 1\\n  survival: { | frailtyAdjustment.frailtyVariance | Keep one
          """)
  void namesTheOneFaultInACompanionMethod(String good, String bad, String place, String words) {
    assertThat(faults(SURVIVAL.replace(good, bad.translateEscapes())))
        .singleElement()
        .asString()
        .contains(place, words);
  }

  @Test
  void givesFaultsOfFormAndOfSenseTogetherInLineOrder() {
    String text =
        CONTROLLED
                .replace("estimand", "estimnad")
                .replace("denominator: 0}", "denominator: 1}")
                .replace("to: 2024-16", "to: 2020-16")
            + "title: Again\n";

    assertThat(faults(text))
        .extracting(fault -> fault.replaceAll("plan.yaml, line (\\d+).*", "$1"))
        .containsExactly("9", "11", "12", "20");
  }

  @Test
  void refusesWhatIsNoProtocol() {
    assertThat(faults("")).singleElement().asString().contains("empty");
    assertThat(faults("week,deaths\n2021-24,3\n"))
        .singleElement()
        .asString()
        .contains("not a protocol");
    assertThat(faults("format: 1\ntitle: Nothing\n"))
        .singleElement()
        .asString()
        .contains("no method");
    assertThat(faults("PK\3\4\0\0")).singleElement().asString().contains("not plain text");
    assertThat(faults("#".repeat(Protocol.MAX_BYTES + 1)))
        .singleElement()
        .asString()
        .contains("1 MB");
  }

  @Test
  void boundsNestingAndAliases() {
    StringBuilder multiplying = new StringBuilder("a0: &a0 [x, x, x, x]\n");
    for (int i = 1; i < 30; i++) {
      multiplying.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }

    assertThat(faults("a: " + "[".repeat(100_000))).singleElement().asString().contains("20 deep");
    assertThat(faults(multiplying.toString())).singleElement().asString().contains("20,000 values");
  }

  @Test
  void doesNotGuessACodePageThatMatters() {
    byte[] bytes = SMALL.replace("Úvod", "Úmrtí v Česku").getBytes(Charset.forName("windows-1250"));

    assertThatThrownBy(() -> Protocol.read("plan.yaml", bytes))
        .hasMessageContainingAll("line 2", "UTF-8");
  }

  @Property(seed = "1", tries = 1500)
  void noSlipOfThePenIsOurFault(
      @ForAll boolean kcor,
      @ForAll @IntRange(max = 999) int where,
      @ForAll @IntRange(max = 999) int what) {
    String text = kcor ? CONTROLLED : SURVIVAL;
    List<String> slips =
        List.of(
            "",
            "[]",
            "{}",
            "[1]",
            "[[]]",
            "{a: 1}",
            "[{}]",
            "x",
            "-1",
            "0",
            "1e999",
            "1e-999",
            "true",
            "~",
            "' '",
            "*a",
            "99999999999");
    List<MatchResult> tokens =
        Pattern.compile(what % 2 == 0 ? "[\\w.-]+" : "(?<=: ).+").matcher(text).results().toList();
    MatchResult token = tokens.get(where % tokens.size());
    String slipped =
        text.substring(0, token.start())
            + slips.get(what % slips.size())
            + text.substring(token.end());

    assertThat(catchThrowable(() -> Protocol.read("plan.yaml", slipped.getBytes(UTF_8)).redacted()))
        .as(slipped)
        .satisfiesAnyOf(
            thrown -> assertThat(thrown).isNull(),
            thrown -> assertThat(thrown).isInstanceOf(InputException.class));
  }
}
