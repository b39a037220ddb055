package kcor.analysis.controls;

import static kcor.simulation.Parameters.USUAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import kcor.method.kcor.Estimand;
import kcor.model.CohortCounts;
import kcor.model.CountTable;
import kcor.model.Stratum;
import kcor.model.Verdict;
import kcor.simulation.Parameter;
import kcor.simulation.Parameters;
import kcor.simulation.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class NegativeControlsTest {
  private static final String PROTOCOL =
      """
      format: 1
      title: Controls
      data: {layout: counts}
      uncertainty: {replicates: 100}
      kcor:
        enrollment: [2021-24]
        birthYears: {from: 1930, to: 1949, band: 10}
        comparisons: [{numerator: 1, denominator: 0}]
        horizon: 2022-52
        estimand: ratio
        controls:
      """;

  private static CountTable twoBands(Parameters changes) {
    return Scenarios.named("gamma-null")
        .orElseThrow()
        .with(changes.with(Parameter.BANDS, 2))
        .study()
        .expected();
  }

  private static ControlledStudy run(String controls, CountTable counts, CountTable column) {
    return ControlledStudy.of(
        ControlledStudy.protocol(PROTOCOL + "    " + controls), counts, column);
  }

  /** The younger band has half the hazard, and that must not count against the control. */
  @Test
  void anAgeShiftIsJudgedOnTheAnchoredRatioWhateverTheEstimand() {
    ControlledStudy study =
        run("ageShift: [{group: 0, numerator: 1940, denominator: 1930}]", twoBands(USUAL), null);

    NegativeControl control = study.results().negativeControls().get(0);
    assertThat(control.interval(Estimand.RATIO).estimate()).isCloseTo(0.5, within(0.01));
    assertThat(control.verdict()).isEqualTo(Verdict.PASS);
    assertThat(study.firstPage()).contains("1 control was run: none failed");
  }

  @Test
  void aRandomSplitIsNearOneAndUnchangedByOtherControls() {
    CountTable counts = twoBands(USUAL);
    JsonNode alone = run("randomSplit: [{band: all, group: 0}]", counts, null).json();
    JsonNode second =
        run("randomSplit: [{band: 1930, group: 1}, {band: all, group: 0}]", counts, null).json();

    assertThat(alone.at("/negative/0")).isEqualTo(second.at("/negative/1"));
    assertThat(alone.at("/negative/0/band").asString()).isEqualTo("all");
    assertThat(alone.at("/negative/0/ratio/estimate").asDouble())
        .isNotEqualTo(1)
        .isCloseTo(1, within(0.08));
  }

  @Test
  void aControlThatFailsAGateIsWithheldUnlessTheGatesAreOff() {
    CountTable few = twoBands(USUAL.with(Parameter.SIZE, 1500));
    String control = "ageShift: [{group: 0, numerator: 1940, denominator: 1930}]";
    ControlledStudy enforced = run(control, few, null);
    JsonNode withheld = enforced.json().at("/negative/0");
    JsonNode shown = run(control + "\ngates: {enforce: false}", few, null).json().at("/negative/0");

    assertThat(withheld.get("ratio").isNull() && withheld.get("anchored").isNull()).isTrue();
    assertThat(withheld.get("verdict").asString()).isEqualTo("notEvaluated");
    assertThat(enforced.report()).contains("Withheld").doesNotContainPattern("\\d\\.\\d{3}");
    assertThat(enforced.firstPage()).contains("None could be evaluated").doesNotContain("failed");
    assertThat(shown.get("reported").asBoolean()).isFalse();
    assertThat(shown.at("/ratio/estimate").asDouble()).isCloseTo(0.5, within(0.02));
  }

  /**
   * The groups die alike, but the column holds 40% of the numerator's deaths and 20% of the
   * denominator's. Either way, over 5% of each cohort dies of another cause.
   */
  @ParameterizedTest
  @CsvSource({"only, 2", "excluding, 0.75"})
  void aControlOutcomeAnalysesItsOwnDeaths(String use, double expected) {
    CountTable counts =
        twoBands(
            USUAL
                .with(Parameter.SIZE, 1e6)
                .with(Parameter.THETA_NUMERATOR, 0)
                .with(Parameter.THETA_DENOMINATOR, 0));
    Map<Stratum, CohortCounts> column = new HashMap<>();
    counts
        .strata()
        .forEach((s, all) -> column.put(s, part(all, s.group().equals("1") ? 0.4 : 0.2)));

    ControlledStudy study =
        run("controlOutcome: {column: Other, use: " + use + "}", counts, CountTable.of(column));

    assertThat(study.results().negativeControls())
        .allSatisfy(
            each ->
                assertThat(each.interval(Estimand.RATIO).estimate())
                    .isCloseTo(expected, within(0.005)))
        .extracting(each -> each.comparison().band().label())
        .containsExactly("1930", "1940", "pooled");
    assertThat(study.firstPage())
        .contains("A negative control failed", "pooled) gives", "cannot affect it");
  }

  /** The other deaths hold a wave that fails the primary's gates; the column's are quiet. */
  @Test
  void aControlOutcomeIsWithheldWithItsPrimaryComparison() {
    Parameters large = USUAL.with(Parameter.SIZE, 1e6);
    CountTable counts = twoBands(large.with(Parameter.WAVE_NUMERATOR, 3));
    Map<Stratum, CohortCounts> column = new HashMap<>();
    counts.strata().forEach((stratum, all) -> column.put(stratum, steady(all, 0.0002)));
    String control = "controlOutcome: {column: Other, use: only}";

    ControlledStudy enforced = run(control, counts, CountTable.of(column));
    ControlledStudy shown =
        run(control + "\ngates: {enforce: false}", counts, CountTable.of(column));

    assertThat(enforced.results().negativeControls())
        .hasSize(3)
        .allMatch(each -> each.comparison().passesGates());
    for (JsonNode each : enforced.json().get("negative")) {
      assertThat(each.get("reported").asBoolean()).isFalse();
      assertThat(each.get("ratio").isNull() && each.get("anchored").isNull()).isTrue();
    }
    assertThat(enforced.report())
        .contains("Primary withheld")
        .doesNotContainPattern("\\d\\.\\d{3}");
    assertThat(shown.json().at("/negative/0/ratio/estimate").asDouble()).isCloseTo(1, within(0.02));
  }

  /** The 1940s have one such death in each of weeks 60 to 63, and the 1930s have thousands. */
  @ParameterizedTest
  @CsvSource({"4, false", "5, true"})
  void aRatioOfFewerDeathsThanTheMinimumCellCountIsWithheld(int minimum, boolean hidden) {
    CountTable counts = twoBands(USUAL);
    Map<Stratum, CohortCounts> column = new HashMap<>();
    counts
        .strata()
        .forEach(
            (s, all) -> column.put(s, s.birthYear() == 1930 ? part(all, 0.5) : fourDeaths(all)));
    String control =
        "controlOutcome: {column: Other, use: only}\ngates: {enforce: false}\n"
            + ("report: {minimumCellCount: " + minimum + "}");

    ControlledStudy study = run(control, counts, CountTable.of(column));

    assertThat(study.results().negativeControls())
        .extracting(each -> each.interval(Estimand.RATIO) == null)
        .containsExactly(false, hidden, false);
    assertThat(study.json().at("/negative/1/ratio").isNull()).isEqualTo(hidden);
    assertThat(study.report().contains("Under the minimum cell count")).isEqualTo(hidden);
  }

  private static CohortCounts fourDeaths(CohortCounts all) {
    return CohortCounts.of(
        IntStream.range(0, all.weeks()).mapToLong(all::atRisk).toArray(),
        IntStream.range(0, all.weeks()).mapToLong(t -> t >= 60 && t <= 63 ? 1 : 0).toArray());
  }

  private static CohortCounts steady(CohortCounts all, double rate) {
    return CohortCounts.of(
        IntStream.range(0, all.weeks()).mapToLong(all::atRisk).toArray(),
        IntStream.range(0, all.weeks()).mapToLong(t -> Math.round(rate * all.atRisk(t))).toArray());
  }

  private static CohortCounts part(CohortCounts all, double share) {
    return CohortCounts.of(
        IntStream.range(0, all.weeks()).mapToLong(all::atRisk).toArray(),
        IntStream.range(0, all.weeks())
            .mapToLong(t -> Math.round(share * all.deaths(t)))
            .toArray());
  }
}
