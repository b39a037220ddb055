package kcor.analysis.controls;

import static kcor.simulation.Parameters.USUAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import kcor.analysis.controls.Characteristics.Row;
import kcor.method.kcor.Estimand;
import kcor.model.CohortCounts;
import kcor.model.CountTable;
import kcor.model.Progress;
import kcor.model.Stratum;
import kcor.model.Verdict;
import kcor.simulation.Parameter;
import kcor.simulation.Parameters;
import kcor.simulation.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Controls under each fit and estimand. Truths are worked out on paper. */
class ControlsByFitTest {
  private static final String HEAD =
      """
      format: 1
      title: Controls by fit
      uncertainty: {replicates: 20}
      kcor:
        enrollment: [2021-24]
        comparisons: [{numerator: 1, denominator: 0}]
        hazard: exact
        horizon: 2022-23
      """;
  private static final String WINDOWS =
      "  quietWindow: [{from: 2022-24, to: 2023-10}, {from: 2023-20, to: 2024-16}]\n";
  private static final String BANDS = "  birthYears: {from: 1930, to: 1949, band: 10}\n";
  private static final String DATA = "data: {layout: counts, labels: {0: Unexposed, 1: Exposed}}\n";
  private static final String SIMULATION =
      "operatingCharacteristics: {dataSets: 10, replicates: 10}";

  private static CountTable counts(Parameters changes) {
    return Scenarios.named("gamma-null")
        .orElseThrow()
        .with(changes.with(Parameter.SIZE, 4e6))
        .study()
        .expected();
  }

  private static ControlledStudy run(String kcor, CountTable counts) {
    return ControlledStudy.of(ControlledStudy.protocol(HEAD + kcor + DATA), counts, counts);
  }

  /** The data age as the fit assumes, so every control should come out right. */
  @ParameterizedTest
  @CsvSource({
    "cumulative, '  timeOrigin: accumulation', 0, windowReferenced",
    "window, '', 0.085, ratio",
    "window, '', 0.085, windowReferenced",
    "kcor7, '', 0.085, anchored"
  })
  void everyControlRunsUnderTheProtocolsOwnFit(
      String fit, String key, double ageing, String estimand) {
    // Without a wave between two windows, KCOR 7.6 falls back to θ = 0.
    String windows = fit.equals("kcor7") ? "" : WINDOWS;
    ControlledStudy study =
        run(
            (BANDS + windows + key + "\n  fit: " + fit + "\n  estimand: " + estimand + "\n")
                + "  controls: {ageShift: [{group: 0, numerator: 1940, denominator: 1930}],"
                + (" randomSplit: [{band: 1930, group: 1}], " + SIMULATION + "}\n"),
            counts(USUAL.with(Parameter.BANDS, 2).with(Parameter.AGEING, ageing)));

    assertThat(study.results().negativeControls())
        .hasSize(2)
        .allSatisfy(
            each -> {
              assertThat(each.verdict()).isEqualTo(Verdict.PASS);
              assertThat(each.interval(each.judgedOn()).estimate()).isCloseTo(1, within(0.03));
            });
    Characteristics found = study.results().characteristics();
    assertThat(found.cohorts().get(0).k()).isCloseTo(0.002, within(0.00003));
    assertThat(found.rows())
        .hasSize(3)
        .allSatisfy(row -> assertThat(row.noEffect().reported().bias()).isCloseTo(0, within(0.01)));
    assertThat(study.report()).contains("Exposed against Unexposed").doesNotContain("NaN");
  }

  /**
   * Without ageing the effect would give (4 + 46 × 1.2) / 50. With it, weeks 6 to 51 hold the share
   * (q^52 − q^6) / (q^52 − q^2) of the hazard, where q is a week's ageing.
   */
  @Test
  void aPlanUnderTheWindowFitAgesItsCohortsAndNeedsNoBirthYears() {
    String plan =
        """
          fit: window
          estimand: windowReferenced
          controls:
            operatingCharacteristics:
              dataSets: 10
              replicates: 10
              assumed:
                - {band: all, group: 0, size: 4000000, k: 0.002, theta: 0.5}
                - {band: all, group: 1, size: 4000000, k: 0.001, theta: 2}
        """;
    ControlledStudy study =
        ControlledStudy.planned(ControlledStudy.protocol(HEAD + WINDOWS + plan), Progress.NONE);

    double q = Math.exp(0.085 * 7 / 365.25);
    double share = (Math.pow(q, 52) - Math.pow(q, 6)) / (Math.pow(q, 52) - q * q);
    Row row = study.results().characteristics().rows().get(0);
    assertThat(row.band().label()).isEqualTo("all");
    assertThat(row.effect().truth()).isCloseTo(1 + 0.2 * share, within(1e-9));
    assertThat(row.effect().reported().bias()).isCloseTo(0, within(0.01));
    assertThat(study.report()).contains("rose by 0.085 a year").doesNotContain("9999", "leaks");
  }

  /**
   * The hazard rises by 0.15 a year: at the window's middle, 1.9 years in, 0.002 × e^(0.065 × 1.9).
   */
  @Test
  void aNegativeThetaIsSimulatedAsZeroWithTheWindowsDeaths() {
    Parameters faster =
        USUAL
            .with(Parameter.AGEING, 0.15)
            .with(Parameter.THETA_NUMERATOR, 0)
            .with(Parameter.THETA_DENOMINATOR, 0);
    Map<Stratum, CohortCounts> ageless = new HashMap<>();
    counts(faster)
        .strata()
        .forEach((key, each) -> ageless.put(new Stratum(key.enrollment(), 0, key.group()), each));

    ControlledStudy study =
        run(
            "  fit: window\n  estimand: anchored\n  controls: {randomSplit: [{band: all, group: 0}],"
                + (" controlOutcome: {column: Other, use: only}, " + SIMULATION + "}\n"),
            CountTable.of(ageless));

    assertThat(study.results().characteristics().cohorts())
        .hasSize(2)
        .allSatisfy(
            each -> {
              assertThat(each.theta()).isZero();
              assertThat(each.k()).isCloseTo(0.002 * Math.exp(0.065 * 1.9), within(0.00002));
            });
    assertThat(study.results().negativeControls())
        .hasSize(2)
        .allSatisfy(
            each ->
                assertThat(each.interval(Estimand.ANCHORED).estimate()).isCloseTo(1, within(0.05)));
    assertThat(study.report()).contains("negative θ was taken as 0").doesNotContain("9999", "NaN");
  }

  @Test
  void kcor7WithSeveralWindowsIsSaidToExpectAWave() {
    String kcor = "  fit: kcor7\n  estimand: ratio\n  controls: {" + SIMULATION + "}\n";

    assertThat(run(BANDS + WINDOWS + kcor, counts(USUAL)).report()).contains("expects a wave");
  }

  @Test
  void aPlanThatEndsBeforeItsWindowIsWithheldAndHasNoTruth() {
    String plan =
        """
          estimand: windowReferenced
          controls:
            operatingCharacteristics:
              dataSets: 10
              replicates: 10
              followUpEnd: 2022-23
              assumed:
                - {band: all, group: 0, size: 1000, k: 0.002, theta: 0.5}
                - {band: all, group: 1, size: 1000, k: 0.001, theta: 2}
        """;
    ControlledStudy study =
        ControlledStudy.planned(ControlledStudy.protocol(HEAD + WINDOWS + plan), Progress.NONE);

    assertThat(study.firstPage()).contains("withheld 100%");
    assertThat(study.report() + study.json()).doesNotContain("NaN");
  }
}
