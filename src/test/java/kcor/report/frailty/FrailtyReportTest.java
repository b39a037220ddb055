package kcor.report.frailty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import kcor.OutsideData;
import kcor.SharedFiles;
import kcor.analysis.Analysis;
import kcor.analysis.frailty.FrailtyResults;
import kcor.model.InputException;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.report.document.Figure;
import kcor.report.document.Outline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class FrailtyReportTest {
  private record Run(JsonNode json, Outline outline) {
    double at(String pointer) {
      return json.at(pointer).doubleValue();
    }
  }

  private static Run run(byte[] text) {
    Protocol protocol = Protocol.read("plan.yaml", text);
    FrailtyResults results = Analysis.run(protocol, List.of(), Progress.NONE).frailty();
    return new Run(FrailtyJson.of(results), new Outline(FrailtyPart.of(protocol, results)));
  }

  private static Run run(String section, String rest) {
    return run(
        ("format: 1\ntitle: T\nfrailtyAdjustment: {survival: {estimate: 0.5}, "
                + section
                + "}\n"
                + rest)
            .getBytes(UTF_8));
  }

  @Test
  @OutsideData
  void reproducesThePapersExample() throws IOException {
    Run run = run(Files.readAllBytes(SharedFiles.path("protocols/adh1b.yaml")));
    List<Map<String, String>> expected = SharedFiles.rows("expected/frailty-adjustment.csv");
    Map<String, String> exact =
        Map.of(
            "nu",
            "/nu",
            "estimate",
            "/plugIn/estimate",
            "plugInLower",
            "/plugIn/lower",
            "plugInUpper",
            "/plugIn/upper");
    Map<String, String> simulated =
        Map.of("simulatedLower", "/simulated/lower", "simulatedUpper", "/simulated/upper");

    assertThat(run.json.path("families")).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      Map<String, String> row = expected.get(i);
      String family = "/families/" + i;
      assertThat(run.json.at(family + "/family").asString()).isEqualTo(row.get("family"));
      exact.forEach(
          (column, field) ->
              assertThat(run.at(family + field))
                  .isCloseTo(Double.parseDouble(row.get(column)), within(1e-4)));
      simulated.forEach(
          (column, field) ->
              assertThat(run.at(family + field))
                  .isCloseTo(Double.parseDouble(row.get(column)), within(0.015)));
    }
    // Appendix B.2 of the paper, and the design's second root.
    assertThat(run.at("/families/0/instrument/plugIn/logHazardRatio/estimate"))
        .isCloseTo(0.27, within(0.005));
    assertThat(run.at("/families/0/instrument/plugIn/logHazardRatio/lower"))
        .isCloseTo(0.11, within(0.005));
    assertThat(run.at("/families/0/instrument/plugIn/hazardRatio/estimate"))
        .isCloseTo(1.31, within(0.005));
    assertThat(run.at("/families/3/upperRoot")).isCloseTo(17.2, within(0.05));
    assertThat(run.outline.plain())
        .contains("0.517", "untestable assumptions", "fits the same figures");
    assertThat(run.outline.all(Figure.class)).hasSize(2);
    assertThat(run.json.findValues("gates")).allMatch(gates -> !gates.toString().contains("warn"));
  }

  @Test
  void noSolutionIsAResultWithItsReason() {
    Run run =
        run(
            "hazardRatio: {estimate: 0.7}, twinRecurrence: {estimate: 1.6}, families: [{family: inverseGaussian}, {family: gamma}]",
            "");

    assertThat(run.json.at("/families/0/plugIn").isNull()).isTrue();
    assertThat(run.json.at("/families/0/reason").asString()).isEqualTo("twinRatioAboveFamily");
    assertThat(run.json.at("/gates/familyAgreement").asString()).isEqualTo("warn");
    assertThat(run.outline.plain())
        .contains(
            "cannot reach a twin recurrence ratio above 1.501", "The frailty families disagree")
        .doesNotContain("NaN");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.7 | twinRecurrence: {estimate: 0.9} | gamma | twinRatioBelowOne | is below 1
          0.7 | twinRecurrence: {estimate: 2} | gamma | twinRatioImpossible | at least 1/survival (2
          2 | frailtyVariance: 1 | gamma | marginalRatioTooLarge | as large as 2
          3 | frailtyVariance: 1 | compoundPoisson, nonSusceptible: 0.1 | marginalRatioTooLarge | as large as
          0.7 | twinRecurrence: {estimate: 1.1} | compoundPoisson, nonSusceptible: 0.1 | twinRatioBelowFamily | below 1.232
          0.7 | frailtyVariance: 0.4 | compoundPoisson, nonSusceptible: 0.1 | varianceBelowFamily | above 0.4343
          0.7 | frailtyVariance: 4 | compoundPoisson, nonSusceptible: 0.6 | survivalBelowNonSusceptible | all survive
          0.7 | frailtyVariance: 50 | gamma | ratioTooExtreme | beyond a million
          """)
  void everyCaseWithoutASolutionGetsAWholeReport(
      double ratio, String heterogeneity, String family, String reason, String words) {
    Run run =
        run(
            "hazardRatio: {estimate: %s}, %s, families: [{family: %s}], instrument: {effectOnExposure: 2}"
                .formatted(ratio, heterogeneity, family),
            "");

    assertThat(run.json.at("/families/0/reason").asString()).isEqualTo(reason);
    assertThat(run.json.at("/families/0/gates/solutionExists").asString()).isEqualTo("fail");
    assertThat(run.outline.plain()).contains("no solution", words).doesNotContain("NaN");
  }

  @Test
  void anIntervalThatDoesNotContainItsEstimateIsRefused() {
    assertThatThrownBy(
            () ->
                run(
                    "hazardRatio: {estimate: 0.5, lower: 0.54, upper: 0.87}, frailtyVariance: 1",
                    ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("does not contain its estimate");
  }

  /** At ν = H0 = 1 no marginal ratio of 2 or more has a solution, and the upper limit passes 2. */
  @Test
  void failedDrawsWithholdTheIntervalAndNotTheEstimate() {
    Run run = run("hazardRatio: {estimate: 1.8, lower: 1.4, upper: 2.3}, frailtyVariance: 1", "");

    assertThat(run.at("/families/0/simulated/estimate")).isCloseTo(1.8 / (2 - 1.8), within(1e-8));
    assertThat(run.json.at("/families/0/simulated/lower").isNull()).isTrue();
    assertThat(run.json.at("/families/0/plugIn/upper").isNull()).isTrue();
    // P(Z > ln(2/1.8)/(ln(1.8/1.4)/1.96)) = P(Z > 0.822) = 0.206.
    assertThat(run.at("/families/0/failedDraws") / 2000).isCloseTo(0.206, within(0.03));
    assertThat(run.outline.plain())
        .contains("Too many draws had no solution", "no plug-in interval");
  }

  /** A 95% lower limit of 1/2 is one of 2^(−1.6449/1.96) = 0.5589 at 90%. */
  @Test
  void typedLimitsAreRescaledToTheProtocolsLevel() {
    Run run =
        run(
            "hazardRatio: {estimate: 1, lower: 0.5, upper: 2}, twinRecurrence: {estimate: 1}",
            "uncertainty: {level: 0.9, replicates: 20000}");

    assertThat(run.at("/families/0/plugIn/lower")).isCloseTo(0.5589, within(1e-4));
    assertThat(run.at("/families/0/simulated/lower")).isCloseTo(0.5589, within(0.01));
    assertThat(run.json.at("/families/0/nu").isNull()).isTrue();
  }

  /** The ratio is 2/3 (see SolverTest), over a change in exposure of 0.5 × 4. */
  @Test
  void aContinuousInstrumentDividesByItsContrast() {
    Run run =
        run(
            "hazardRatio: {estimate: 0.8}, frailtyVariance: 1, instrument: {effectOnExposure: 0.5, contrast: 4}",
            "");

    assertThat(run.at("/families/0/instrument/plugIn/hazardRatio/estimate"))
        .isCloseTo(Math.sqrt(2.0 / 3), within(1e-9));
  }
}
