package kcor.report.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kcor.OutsideData;
import kcor.SharedFiles;
import kcor.model.Resources;
import kcor.simulation.LateSeparationTrial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/**
 * Whole runs. The GBSG and Rotterdam values are the reference's, or R's where a comment says so.
 */
class ReferenceRunsTest {
  @TempDir Path folder;

  private Printed run(String name, String moreKeys) throws IOException {
    String protocol = Files.readString(SharedFiles.path("protocols/" + name + ".yaml"));
    Printed run =
        Printed.run(
            folder,
            protocol.replace("weightedCox:\n", "weightedCox:\n" + moreKeys),
            SharedFiles.path("data/" + name + ".csv"));
    List<Map<String, String>> expected =
        SharedFiles.rows("expected/weighted-cox.csv").stream()
            .filter(row -> row.get("data").equals(name))
            .toList();
    JsonNode estimates = run.cox().get("estimates");
    assertThat(estimates).hasSize(expected.size());
    for (int i = 0; i < expected.size(); i++) {
      assertRow(estimates.get(i), expected.get(i));
    }
    assertThat(run.page()).doesNotContainPattern(Printed.NO_NUMBER);
    return run;
  }

  private static void assertRow(JsonNode estimate, Map<String, String> row) {
    assertThat(estimate.get("weight").stringValue()).isEqualTo(row.get("weight"));
    assertRelative(estimate.at("/hazardRatio/estimate"), row.get("hazardRatio"), 1e-6);
    assertRelative(estimate.get("resampledSe"), row.get("resampledSe"), 0.05);
    if (row.get("se").isEmpty()) {
      assertThat(estimate.get("se").isNull()).isTrue();
    } else {
      assertRelative(estimate.get("se"), row.get("se"), 1e-6);
      assertRelative(estimate.get("z"), row.get("z"), 1e-6);
    }
  }

  private static void assertRelative(JsonNode actual, String expected, double tolerance) {
    assertThat(actual.doubleValue())
        .isCloseTo(Double.parseDouble(expected), withinPercentage(100 * tolerance));
  }

  private static void assertNumbers(Printed run, double tolerance, Map<String, Double> expected)
      throws IOException {
    for (Map.Entry<String, Double> each : expected.entrySet()) {
      assertThat(run.number(each.getKey()))
          .as(each.getKey())
          .isCloseTo(each.getValue(), within(tolerance));
    }
  }

  @Test
  @OutsideData
  void gbsg() throws IOException {
    Printed run = run("gbsg", "  survivalAt: [24, 60]\n");

    assertThat(run.cox().at("/maxCombo/selected").stringValue()).isEqualTo("fh(1,0)");
    assertNumbers(run, 1e-4, Map.of("/maxCombo/pOneSided", 0.0032, "/maxCombo/pTwoSided", 0.0064));
    assertNumbers(
        run,
        1e-6,
        Map.of(
            "/maxCombo/z",
            2.9519132,
            "/maxCombo/hazardRatio/estimate",
            0.68652837,
            "/arms/0/median/estimate",
            50.201232,
            "/arms/1/median/estimate",
            66.299795,
            "/rmst/arms/0/estimate",
            41.549539,
            "/rmst/arms/0/se",
            1.008668,
            "/rmst/arms/1/estimate",
            46.460734,
            "/rmst/arms/1/se",
            1.246613));
    assertNumbers(
        run,
        1e-6,
        Map.of(
            "/survivalAt/0/atRisk/0",
            281.0,
            "/survivalAt/0/atRisk/1",
            177.0,
            "/survivalAt/1/survival/0/estimate",
            0.436806,
            "/survivalAt/1/survival/0/lower",
            0.377920,
            "/survivalAt/1/survival/0/upper",
            0.494104,
            "/survivalAt/1/survival/1/estimate",
            0.581210,
            "/survivalAt/1/survival/1/lower",
            0.506789,
            "/survivalAt/1/survival/1/upper",
            0.648399));
    assertThat(run.number("/maxCombo/hazardRatio/lower"))
        .isLessThan(run.number("/estimates/2/hazardRatio/lower"));
    assertGbsgIsPrinted(run);
  }

  private static void assertGbsgIsPrinted(Printed run) throws IOException {
    assertThat(List.of(run.page(), run.pdf()))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(
                        "0.695 (0.544 to 0.888)",
                        "p = 0.003 one-sided",
                        "p = 0.006 two-sided",
                        "A ratio below 1 means a lower hazard in “hormon = 1” than in “hormon = 0”",
                        "66.30 (63.01 to not reached)",
                        "Kaplan–Meier curves",
                        "The difference in survival",
                        "The weights over time",
                        "Checklist of the weighted Cox",
                        "Fails under 5; warns under 20"));
    // summary(survfit(), times = seq(0, 84, 12))$n.risk
    assertThat(run.page()).contains("440 379 281 195 124 63 18 1", "246 223 177 136 104 58 18 2");
  }

  @Test
  @OutsideData
  void rotterdam() throws IOException {
    Printed run = run("rotterdam", "");

    assertNumbers(
        run,
        1e-6,
        Map.of("/caseWeights/smallest", 0.50164755, "/caseWeights/largest", 12.88174917));
    assertNumbers(run, 0.005, Map.of("/estimates/0/z", 3.46));
    assertThat(run.cox().at("/gates/balance").stringValue()).isEqualTo("warn");
    assertThat(run.cox().get("reported").booleanValue()).isTrue();
    assertThat(run.pdf())
        .contains(
            "0.632 (0.487 to 0.820)",
            "Balance of the covariates",
            "Effective size",
            "The gates warn");
    assertThat(run.everything()).doesNotContain("0.542 to 0.737");
  }

  @Test
  void shippedExampleIsTheSimulatedTrialAndFindsItsLateEffect() throws IOException {
    StringBuilder csv = new StringBuilder();
    LateSeparationTrial.EXAMPLE.writeCsv(42, csv);
    String protocol = Resources.text("/examples/late-separation.yaml");

    Printed run = Printed.run(folder, protocol, csv);

    assertThat(Resources.text("/examples/late-separation.csv")).isEqualTo(csv.toString());
    assertThat(protocol).isEqualTo(LateSeparationTrial.EXAMPLE.protocol(42));
    assertThat(run.cox().at("/estimates/5/weight").stringValue()).isEqualTo("step(6,0,1)");
    assertThat(0.6)
        .isBetween(
            run.number("/estimates/5/hazardRatio/lower"),
            run.number("/estimates/5/hazardRatio/upper"));
    assertThat(run.page()).contains("Simulated, not real people");
  }

  @Test
  void outputsOfALargeTrialStaySmallAndHoldNoRow() throws IOException {
    StringBuilder rows = new StringBuilder();
    new LateSeparationTrial(50_000, 0.6).writeCsv(1, rows);
    String csv = rows.toString().replace("\n", ",person-zq\n").replaceFirst("person-zq", "name");

    Printed run = Printed.run(folder, LateSeparationTrial.EXAMPLE.protocol(1), csv);

    for (String file : List.of("report.pdf", "report.html", "results.xlsx", "results.json")) {
      assertThat(run.size(file)).as(file).isLessThan(400_000);
    }
    assertThat(run.cox().get("curves").size()).isBetween(40, 130);
    assertThat(run.everything()).doesNotContain("person-zq");
  }
}
