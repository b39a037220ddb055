package kcor.analysis.controls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import kcor.analysis.controls.Characteristics.Row;
import kcor.method.kcor.gate.Gate;
import kcor.model.CohortCounts;
import kcor.model.CountTable;
import kcor.model.Progress;
import kcor.model.Stratum;
import kcor.protocol.Protocol;
import kcor.simulation.Scenarios;
import kcor.simulation.SimulatedStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Truths and powers are worked out on paper; the tolerances are Monte Carlo error. */
class CharacteristicsTest {
  private static final String HEAD =
      """
      format: 1
      title: Operating characteristics
      kcor:
        enrollment: [2021-24]
        timeOrigin: accumulation
        horizon: 2022-23
      """;
  private static final String CHAIN =
      HEAD
          + """
            birthYears: {from: 1940, to: 1949, band: 10}
            comparisons: [{numerator: b, denominator: a}, {numerator: c, denominator: b}]
            estimand: ratio
            controls:
              operatingCharacteristics:
                dataSets: 60
                replicates: 100
                effect: {multiplier: 0.8, from: 2021-24, to: 2024-16}
                assumed:
                  - {band: 1940, group: a, size: 100000, k: 0.001, theta: 0.5}
                  - {band: 1940, group: b, size: 100000, k: 0.003, theta: 0.5}
                  - {band: 1940, group: c, size: 100000, k: 0.003, theta: 0.5}
          """;

  /** A lasting factor keeps the model true, and 0.8 is many standard errors from 1. */
  @Test
  void aPlanMeasuresEachPairAgainstItsOwnLevel() {
    ControlledStudy plan = ControlledStudy.planned(ControlledStudy.protocol(CHAIN), Progress.NONE);

    assertThat(plan.results().characteristics().rows()).hasSize(2);
    for (Row row : plan.results().characteristics().rows()) {
      assertThat(row.noEffect().truth()).isEqualTo(1);
      assertThat(row.noEffect().reported().coverage().value()).isGreaterThan(0.82);
      assertThat(row.effect().truth()).isCloseTo(0.8 * 1.003 / 1.0024, within(1e-9));
      assertThat(row.effect().reported().bias()).isCloseTo(0, within(0.015));
      assertThat(row.effect().power().count()).isEqualTo(60 - row.effect().withheld().count());
      assertThat(row.effect().withheld().value()).isLessThan(0.15);
    }
    assertThat(plan.firstPage()).contains("of the assumed sizes", "multiplied by 0.8", "power");
    assertThat(plan.report()).contains("The assumed cohorts", "relative to the plain ratio’s");
  }

  @Test
  void cohortsTooSmallForTheGatesHaveNoPower() {
    Protocol tiny = ControlledStudy.protocol(CHAIN.replace("100000", "100"));
    ControlledStudy plan = ControlledStudy.planned(tiny, Progress.NONE);

    Performance effect = plan.results().characteristics().rows().get(0).effect();
    assertThat(effect.withheld()).isEqualTo(new Share(60, 60));
    assertThat(effect.power()).isEqualTo(new Share(0, 60));
    assertThat(effect.withheldBy()).containsEntry(Gate.QUIET_WINDOW, new Share(60, 60));
    assertThat(
            plan.json().at("/operatingCharacteristics/comparisons/0/effect/reported/bias").isNull())
        .isTrue();
    assertThat(plan.report()).doesNotContain("NaN");
  }

  /** The default effect covers weeks 6 to 51 of weeks 2 to 51: (4 + 46 × 1.2) / 50 = 1.184. */
  @Test
  void fittedCohortsAreSimulatedAndOneWithoutAFitIsLeftOut() {
    Protocol protocol =
        ControlledStudy.protocol(
            HEAD
                + """
                  birthYears: {from: 1930, to: 1959, band: 10}
                  comparisons: [{numerator: 1, denominator: 0}]
                  estimand: anchored
                  controls: {operatingCharacteristics: {dataSets: 10, replicates: 20}}
                data: {layout: counts}
                uncertainty: {replicates: 10}
                """);
    Map<Stratum, CohortCounts> strata =
        new HashMap<>(Scenarios.named("example").orElseThrow().study().expected().strata());
    strata.remove(new Stratum(SimulatedStudy.ENROLLMENT, 1950, "1"));

    ControlledStudy study = ControlledStudy.of(protocol, CountTable.of(strata), null);

    Characteristics found = study.results().characteristics();
    Characteristics.Cohort oldest = found.cohorts().get(0);
    assertThat(oldest.size()).isEqualTo(100_000);
    assertThat(oldest.k()).isCloseTo(0.004, within(0.00002));
    assertThat(oldest.theta()).isCloseTo(0.5, within(0.02));
    assertThat(found.rows())
        .allSatisfy(row -> assertThat(row.effect().truth()).isCloseTo(1.184, within(1e-9)))
        .extracting(row -> row.band().label())
        .containsExactly("pooled", "1930", "1940");
    assertThat(study.report()).contains("1 cohort could not be fitted");
  }

  @ParameterizedTest
  @CsvSource({
    "'from: 2021-24, to: 2024-16', already present in the anchor weeks",
    "'from: 2023-01, to: 2023-10', nothing to find",
    "'from: 2023-01', nothing to find",
    "'to: 2021-26', nothing to find",
    "'to: 2021-50', still leaks",
    "'to: 2022-30', reaches into the quiet window",
    "'multiplier: 1', no power to measure"
  })
  void theReportSaysWhatTheEffectsTimingDoesToTheFigures(String effect, String says) {
    String text =
        CHAIN
            .replace("estimand: ratio", "estimand: anchored")
            .replace("dataSets: 60", "dataSets: 10")
            .replace("replicates: 100", "replicates: 10")
            .replace("multiplier: 0.8, from: 2021-24, to: 2024-16", effect);

    assertThat(ControlledStudy.planned(ControlledStudy.protocol(text), Progress.NONE).report())
        .contains(says)
        .doesNotContain("NaN");
  }

  @Test
  void aPlanCanBeCancelled() {
    Progress cancelling =
        (stage, fraction) -> {
          throw new CancellationException();
        };

    assertThatThrownBy(() -> ControlledStudy.planned(ControlledStudy.protocol(CHAIN), cancelling))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void theManualsPlanNeedsNoData() throws IOException {
    String plan =
        Files.readString(Path.of("docs/controls.md")).split("```yaml\n")[2].split("```")[0];

    assertThat(ControlledStudy.protocol(plan).needsData()).isFalse();
  }
}
