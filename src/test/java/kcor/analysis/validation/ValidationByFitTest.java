package kcor.analysis.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.FitMethod;
import kcor.model.Progress;
import kcor.report.document.Outline;
import kcor.report.validation.ValidationJson;
import kcor.report.validation.ValidationReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Expected figures are an independent implementation's, with room for Monte Carlo error. */
class ValidationByFitTest {
  private static final List<String> SCENARIOS =
      List.of("leak", "harm", "ageing-seasonality", "fading-advantage", "anchor-benefit");
  private static final ValidationResults RESULTS =
      Validation.run(
          new ValidationPlan(30, 40, 42, SCENARIOS, List.of(FitMethod.values())), Progress.NONE);

  private static ScenarioResult result(String label) {
    return RESULTS.scenarios().stream()
        .filter(each -> each.label().equals(label))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "leak, 1.143",
    "leak (window fit), 1.052",
    "ageing-seasonality, 0.960",
    "ageing-seasonality (window fit), 0.998",
    "harm (window fit), 1.323",
    "fading-advantage (window fit), 0.760"
  })
  void eachFitReadsWhatTheIndependentImplementationReads(String label, double plainRatio) {
    assertThat(result(label).ratio().bootstrap().ungated().mean())
        .isCloseTo(plainRatio, within(0.025));
  }

  @Test
  void theReferenceCheckFlagsAnErrorThatTheGatesMiss() {
    ScenarioResult fading = result("fading-advantage (window fit)");

    assertThat(fading.isMisled(Estimand.RATIO)).isTrue();
    assertThat(fading.referenceCheckFails().value()).isGreaterThan(0.9);
    assertThat(fading.isMisledUnflagged()).isFalse();
    assertThat(result("anchor-benefit (window fit)").referenceCheckFails().value())
        .isGreaterThan(0.9);
    assertThat(result("leak (window fit)").referenceCheckFails().value()).isLessThan(0.25);
  }

  /** Ageing leaves the two periods alike, so there is nothing for the check to see. */
  @Test
  void theReferenceCheckMissesTheErrorThatAgeingMakes() {
    assertThat(result("ageing-seasonality").isMisledUnflagged()).isTrue();
  }

  @Test
  void theWindowFitClaimsOnlyWhatEndsBeforeTheWindow() {
    assertThat(RESULTS.criteria())
        .extracting(Criterion::scenario)
        .containsOnly("harm", "leak (window fit)", "ageing-seasonality (window fit)")
        .hasSize(1 + 3 + 3);
  }

  @Test
  void theFileKeepsTheDefaultFitInAListOfItsOwn() {
    JsonNode file = new JsonMapper().readTree(ValidationJson.bytes(RESULTS));

    assertThat(file.get("kcor").findValuesAsString("fit")).hasSize(5).containsOnly("cumulative");
    assertThat(file.get("otherFits").findValuesAsString("fit")).containsOnly("window", "kcor7");
    assertThat(file.at("/kcor/0/windowReferenced/truth").asDouble())
        .isCloseTo((1 + 12.2 / 79) / (1 + 5.8 / 97), within(1e-12));
  }

  @Test
  void theReportSaysWhereTheWindowFitDoesWorse() {
    String words = new Outline(ValidationReport.document(RESULTS, Instant.EPOCH)).plain();

    assertThat(words)
        .contains("Where each fit is misled", "Where the window fit does worse than the default")
        .contains("multiplied by 0.7, yet the true anchored ratio is 1.369")
        .containsPattern(
            "More bias in the plain ratio[^\\n]*Harm into the window \\(1\\d\\.\\d% against")
        .doesNotContain("NaN", "null%");
  }
}
