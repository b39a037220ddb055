package kcor.report.frailty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kcor.OutsideData;
import kcor.SharedFiles;
import kcor.analysis.Analysis;
import kcor.analysis.Results;
import kcor.analysis.frailty.FrailtyResults;
import kcor.model.CountMask;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.report.document.Outline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The adjustment of the same protocol's weighted Cox estimate, with a frailty variance of 1. */
class FromCoxTest {
  private static final String HEADER = "months,status,hormon\n";
  private static final String PROTOCOL =
      """
      format: 1
      title: Adjusted
      data: {layout: survival, columns: {time: months, event: status, arm: hormon}}
      weightedCox: {}
      frailtyAdjustment: {hazardRatioFrom: "fh(0,0)", frailtyVariance: 1}
      """;

  @TempDir Path folder;

  /**
   * The 150th of GBSG's 299 events, and arm 0's product-limit estimate then, were counted apart.
   * With ν = 1, {@code H0 = 1/S − 1}, and equation 14 gives the ratio.
   */
  @Test
  @OutsideData
  void takesTheReferenceArmsSurvivalAtTheMedianEventTime() {
    Results results = run(SharedFiles.path("data/gbsg.csv"));
    JsonNode json = FrailtyJson.of(results.frailty());
    double marginal = 0.69496155;
    double survival = 0.74294399;

    assertThat(json.get("medianEventTime").doubleValue()).isCloseTo(21.223819, within(1e-6));
    assertThat(json.at("/survival/estimate").doubleValue()).isCloseTo(survival, within(1e-8));
    assertThat(json.at("/families/0/plugIn/estimate").doubleValue())
        .isCloseTo(marginal / (1 + (1 / survival - 1) * (1 - marginal)), within(1e-6));
    assertThat(json.at("/families/0/simulated/upper").doubleValue())
        .isCloseTo(json.at("/families/0/plugIn/upper").doubleValue(), within(0.03));
    assertThat(text(results))
        .contains(
            "of “hormon = 1” (the exposed) to “hormon = 0” under fh(0,0) is 0.695", "McNamee");
  }

  /** Event times are the quantiles of {@code S = 1/(1 + rt)}, censored at 1; arm 1 has r = 2. */
  @Test
  void findsTheConditionalRatioOfAFrailTrial() throws IOException {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < 2000; i++) {
      double baseline = 2000 / (i + 0.5) - 1;
      rows.append(baseline < 1 ? baseline + ",1,0\n" : "1,0,0\n");
      rows.append(baseline < 2 ? baseline / 2 + ",1,1\n" : "1,0,1\n");
    }
    JsonNode json = FrailtyJson.of(run(rows.toString()).frailty());

    assertThat(json.at("/marginal/estimate").doubleValue()).isLessThan(1.7);
    assertThat(json.at("/families/0/plugIn/estimate").doubleValue()).isCloseTo(2, within(0.05));
  }

  @Test
  void aWithheldRatioIsNotAdjusted() throws IOException {
    Results results = run("1,1,0\n2,1,1\n3,1,0\n4,1,1\n5,0,0\n6,0,1\n");
    JsonNode json = FrailtyJson.of(results.frailty());

    assertThat(json.at("/families/0/reason").asString()).isEqualTo("noMarginalRatio");
    assertThat(json.findValues("estimate")).isEmpty();
    assertThat(text(results)).contains("no estimate to adjust");
  }

  @Test
  void survivalIsNotCarriedPastTheReferenceArmsFollowUp() throws IOException {
    Results results = run("1,1,0\n2,1,1\n".repeat(6) + "3,0,0\n".repeat(20) + "9,1,1\n".repeat(30));

    assertThat(FrailtyJson.of(results.frailty()).at("/families/0/reason").asString())
        .isEqualTo("noSurvival");
    assertThat(text(results)).contains("curve does not reach the median event time");
  }

  private Results run(String rows) throws IOException {
    return run(Files.writeString(folder.resolve("trial.csv"), HEADER + rows));
  }

  private static Results run(Path data) {
    Protocol protocol = Protocol.read("plan.yaml", PROTOCOL.getBytes(UTF_8));
    return Analysis.run(protocol, List.of(DataFile.of(data)), Progress.NONE);
  }

  private static String text(Results results) {
    return new Outline(FrailtyPart.of(results.protocol(), results.frailty())).plain();
  }

  @Test
  void aMaskedCoxRatioIsNotGivenBackByItsAdjustment() throws IOException {
    StringBuilder csv = new StringBuilder(HEADER);
    for (int i = 1; i <= 40; i++) {
      csv.append(i).append(",1,0\n").append(i).append(i <= 7 ? ".5,1,1\n" : ".5,0,1\n");
    }
    Results results = run(Files.writeString(folder.resolve("few.csv"), csv));

    assertThat(results.frailty().under(new CountMask(7)))
        .isInstanceOf(FrailtyResults.Computed.class);
    assertThat(results.frailty().under(new CountMask(8)))
        .isInstanceOf(FrailtyResults.NothingToAdjust.class);
  }
}
