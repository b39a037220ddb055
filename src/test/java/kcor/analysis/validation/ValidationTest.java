package kcor.analysis.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import kcor.method.kcor.Estimand;
import kcor.model.Progress;
import kcor.report.document.Outline;
import kcor.report.validation.ValidationJson;
import kcor.report.validation.ValidationReport;
import org.junit.jupiter.api.Test;

/**
 * The quick, seeded form of the whole validation. Expected figures are those of an independent
 * implementation and of Stensrud's (2018) Table B.1, with room for this run's Monte Carlo error.
 */
class ValidationTest {
  private static final ValidationResults QUICK =
      Validation.run(new ValidationPlan(20, 60, 42, List.of()), Progress.NONE);

  private static ScenarioResult scenario(String label) {
    return QUICK.scenarios().stream()
        .filter(s -> s.label().equals(label))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void everyClaimIsTestedAndMet() {
    assertThat(QUICK.criteria()).hasSize(10);
    assertThat(QUICK.unmet()).isEmpty();
  }

  @Test
  void theMixturesAnchoredCurveStaysWithinTwoPercentOfOne() {
    assertThat(scenario("mixture").curve())
        .hasSize(245)
        .allSatisfy(point -> assertThat(point.estimate()).isCloseTo(1, within(0.02)));
    assertThat(scenario("mixture").curve())
        .filteredOn(point -> point.week() == 81)
        .singleElement()
        .satisfies(point -> assertThat(point.estimate()).isCloseTo(0.994, within(0.0005)));
  }

  @Test
  void theDefaultTimeOriginMisleadsWithAnEarlyWindow() {
    assertThat(scenario("early-window").ratio().bootstrap().ungated().mean())
        .isCloseTo(0.78, within(0.01));
    assertThat(scenario("early-window (accumulation)").curve())
        .allSatisfy(point -> assertThat(point.estimate()).isCloseTo(1, within(0.01)));
  }

  @Test
  void anEarlierEffectLeaksIntoTheFitAndTheGatesCatchOnlySome() {
    ScenarioResult leak = scenario("leak");

    assertThat(leak.ratio().bootstrap().ungated().mean()).isCloseTo(1.15, within(0.02));
    assertThat(leak.ratio().bootstrap().withheld().value()).isBetween(0.15, 0.85);
    assertThat(leak.isMisled(Estimand.RATIO)).isTrue();
    assertThat(scenario("gamma-null (accumulation)").isMisled(Estimand.RATIO)).isFalse();
  }

  /** The true anchored ratio is 1.49, by selection alone; the mixtures' means are 3.7 and 4.6. */
  @Test
  void aDifferenceWithoutAnEffectIsAFinding() {
    assertThat(scenario("healthy-vaccinee").findsFalseEffect(Estimand.ANCHORED)).isTrue();
    assertThat(scenario("mixture").findsFalseEffect(Estimand.RATIO)).isTrue();
    assertThat(scenario("mixture").findsFalseEffect(Estimand.ANCHORED)).isFalse();
    assertThat(scenario("harm").findsFalseEffect(Estimand.RATIO)).isFalse();
  }

  @Test
  void theAdjustmentRemovesTheSurvivalBiasOfTheMarginalRatio() {
    TwinResult second = QUICK.twins().get(1);

    assertThat(second.marginal().mean()).isCloseTo(0.89, within(0.03));
    assertThat(second.marginal().coverage().count()).isZero();
    assertThat(second.adjusted().mean()).isCloseTo(0.70, within(0.05));
  }

  @Test
  void theReportSaysWhereKcorIsMisled() {
    String words = new Outline(ValidationReport.document(QUICK, Instant.EPOCH)).plain();

    assertThat(words)
        .contains(ValidationPlan.catalogue().keySet())
        .contains("KCOR can be misled while its gates pass", "An effect leaks into the fit")
        .contains("Where a difference is no effect", "Delta-method coverage")
        .doesNotContain("NaN", "null%");
  }

  @Test
  void theFiguresDependOnNeitherThreadsNorOtherScenarios() {
    ValidationPlan plan = new ValidationPlan(20, 60, 42, List.of("leak", "stensrud-1"));
    ForkJoinPool threads = new ForkJoinPool(5);
    ValidationResults alone = threads.submit(() -> Validation.run(plan, Progress.NONE)).join();
    threads.shutdown();
    ValidationResults among =
        new ValidationResults(
            plan, List.of(scenario("leak")), QUICK.twins().subList(0, 1), alone.criteria());

    assertThat(ValidationJson.bytes(alone)).isEqualTo(ValidationJson.bytes(among));
  }
}
