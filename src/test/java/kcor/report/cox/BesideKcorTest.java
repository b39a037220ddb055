package kcor.report.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kcor.OutsideData;
import kcor.SharedFiles;
import kcor.run.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** A weightedCox section on counts and on records. */
class BesideKcorTest {
  private static final String COX =
      """
      weightedCox:
        weights: [{scheme: fh, rho: 0, gamma: 0}, {scheme: fh, rho: 0, gamma: 1}]
        maxCombo: ["fh(0,0)", "fh(0,1)"]
        rmst: {horizon: 52}
      """;

  @TempDir Path folder;

  private Printed czech(String more) throws IOException {
    String protocol =
        Files.readString(SharedFiles.path("protocols/czech-counts.yaml"))
            .replace("replicates: 2000", "replicates: 40")
            .replace("kcor:\n", "kcor:\n  sensitivity: {enabled: false}\n");
    return Printed.run(
        folder, protocol + COX + more, SharedFiles.path("data/czech-2021_24-counts.csv"));
  }

  /** The first row for this band and pair of groups, such as "1940 2 0". */
  private static JsonNode row(JsonNode rows, String name) {
    return rows.valueStream().filter(each -> name(each).equals(name)).findFirst().orElseThrow();
  }

  private static String name(JsonNode row) {
    return String.join(
        " ",
        row.get("band").stringValue(),
        row.get("numerator").stringValue(),
        row.get("denominator").stringValue());
  }

  @Test
  @OutsideData
  void czechPairsAgreeWithRAndShareKcorsWithholding() throws IOException {
    Printed run = czech("");

    // coxph(Surv(t - 1, t, died) ~ dose, weights = n, ties = "breslow") on weeks 2 to 81
    JsonNode estimate = row(run.cox().get("estimates"), "1940 2 0");
    assertThat(estimate.at("/hazardRatio/estimate").doubleValue())
        .isCloseTo(0.40905781885, within(1e-9));
    // The areas under survfit() of the same rows
    JsonNode means = row(run.cox().get("pairs"), "1940 2 0").at("/rmst/arms");
    assertThat(means.at("/0/estimate").doubleValue()).isCloseTo(49.98476692, within(1e-7));
    assertThat(means.at("/1/estimate").doubleValue()).isCloseTo(51.30151226, within(1e-7));
    for (JsonNode kcor : run.results().at("/kcor/comparisons")) {
      boolean reported = kcor.get("reported").booleanValue();
      assertThat(row(run.cox().get("pairs"), name(kcor)).get("reported").booleanValue())
          .isEqualTo(reported);
      assertThat(row(run.cox().get("estimates"), name(kcor)).get("hazardRatio").isObject())
          .isEqualTo(reported);
    }
    assertThat(run.pdf())
        .contains(
            "KCOR beside the conventional estimates",
            "KCOR beside the conventional hazard ratios",
            "They can differ because",
            // From an independent fit of each band, under KCOR's pooling weights
            "The pooled Cox ratio is 0.502 (0.492 to 0.513) for group 1 against 0",
            "of 12 pairs of cohorts the hazard ratio appears to change",
            "Cox, fh(0,0) 0.409 (0.401 to 0.417)");

    Printed open = czech("gates: {enforce: false}\n");
    String digits =
        row(open.cox().get("estimates"), "all 2 0")
            .at("/hazardRatio/estimate")
            .toString()
            .substring(0, 10);
    assertThat(open.workbook()).contains(digits);
    assertThat(row(open.cox().get("pairs"), "all 2 0").get("reported").booleanValue()).isFalse();
    assertThat(open.page()).contains("All ages (crude), failed gates Cox, fh(0,0)");
    assertThat(run.everything()).doesNotContain(digits);
  }

  @Test
  void oneBandPooledIsThatBandAndAMaskHidesItsEvents() throws IOException {
    Printed run =
        Printed.run(
            folder, Studies.COUNTS + COX + "report: {minimumCellCount: 10}\n", Studies.counts());

    JsonNode estimates = run.cox().get("estimates");
    for (String pointer : List.of("/hazardRatio/estimate", "/hazardRatio/upper")) {
      assertThat(row(estimates, "pooled 1 0").at(pointer).doubleValue())
          .isCloseTo(row(estimates, "1930 1 0").at(pointer).doubleValue(), within(1e-12));
    }
    assertThat(row(run.cox().get("pairs"), "1930 1 0").at("/diagnostics/0/value").isNull())
        .isTrue();
    assertThat(run.everything()).doesNotContain("in the arm with fewer");
    assertThat(run.page()).contains("The Cox ratio is").doesNotContain("Pooled Cox,", "(crude)");
  }

  @Test
  void recordsOfWhichKcorReportsNothingGiveNoConventionalRatio() throws IOException {
    Printed run = Printed.run(folder, Studies.RECORDS + COX, Studies.people(200));

    assertThat(run.cox().get("estimates"))
        .isNotEmpty()
        .allSatisfy(each -> assertThat(each.get("reason").stringValue()).isEqualTo("kcorWithheld"));
    assertThat(run.page()).contains("Every conventional estimate is withheld");
    assertThat(run.everything()).doesNotContain(Studies.PERSON);
  }

  private static Analysed example(String more) throws IOException {
    String protocol =
        Files.readString(Path.of("reports/examples/kcor-example.yaml"))
            .replaceAll("(?s)  controls:.*", "  sensitivity: {enabled: false}\n");
    return Analysed.of(
        protocol + "uncertainty: {replicates: 20}\n" + more,
        Path.of("reports/examples/kcor-example.csv"));
  }

  @Test
  void aBandWithAMaskedCountOfEventsLosesItsRatioAndThePooledOne() throws IOException {
    JsonNode open = example(COX).cox();
    long fewest = row(open.get("pairs"), "1950 1 0").at("/diagnostics/0/value").longValue();

    JsonNode masked = example(COX + "report: {minimumCellCount: " + (fewest + 1) + "}\n").cox();

    for (String name : List.of("1950 1 0", "pooled 1 0")) {
      assertThat(row(open.get("estimates"), name).get("se").isNumber()).isTrue();
      assertThat(row(masked.get("estimates"), name).get("reason").asString()).isEqualTo("masked");
    }
    assertThat(row(masked.get("estimates"), "1930 1 0"))
        .isEqualTo(row(open.get("estimates"), "1930 1 0"));
  }
}
