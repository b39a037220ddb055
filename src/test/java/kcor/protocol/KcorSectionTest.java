package kcor.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import kcor.method.kcor.FitFeature;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.GateThresholds;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.SensitivitySettings;
import kcor.model.InputException;
import kcor.model.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys of the fits, of several windows, and of a study without birth years. */
class KcorSectionTest {
  private static final String BANDS = "birthYears: {from: 1930, to: 1959, band: 10}";
  private static final String TWO_WINDOWS =
      "quietWindow: [{from: 2023-01, to: 2023-20, justification: Calm.}, {from: 2022-24, to: 2022-40}]";
  private static final String WAVE = "waveCorrection: {from: 2021-41, to: 2022-12, alpha: 1.2}";

  private static Protocol read(String keys, String gates) {
    String text =
        """
        format: 1
        title: Test
        data: {layout: counts}
        gates: {%s}
        kcor: {enrollment: 2021-24, comparisons: [{numerator: 1, denominator: 0}], horizon: 2023-01, estimand: windowReferenced, %s}
        """
            .formatted(gates, keys);
    return Protocol.read("p.yaml", text.getBytes(StandardCharsets.UTF_8));
  }

  /** Between them, these protocols read every default from the schema. */
  @ParameterizedTest
  @ValueSource(strings = {"fit: cumulative", "fit: window", "fit: kcor7, hazard: exact, " + WAVE})
  void theBuildersStartFromTheSchemasDefaults(String fit) {
    KcorSettings read = read(String.join(", ", BANDS, TWO_WINDOWS, fit), "").kcor();

    assertThat(read.gates()).isEqualTo(GateThresholds.builder().build());
    assertThat(read.sensitivity()).isEqualTo(SensitivitySettings.builder().build());
    assertThat(read.ageingRate()).isEqualTo(builder(read).build().ageingRate());
    assertThat(read.toBuilder().build()).isEqualTo(read);
  }

  @Test
  void theBuilderAloneIsTheShortestProtocol() {
    KcorSettings read = read("", "").kcor();

    assertThat(builder(read).sensitivity(read.sensitivity()).build()).isEqualTo(read);
  }

  private static KcorSettings.Builder builder(KcorSettings like) {
    return KcorSettings.builder(
        like.enrollments(), like.comparisons(), like.horizon(), like.estimand());
  }

  @ParameterizedTest
  @EnumSource(FitMethod.class)
  void aFitsKeysAreInForceUnderItAlone(FitMethod fit) {
    String wave = fit.has(FitFeature.WAVE_CORRECTION) ? ", " + WAVE : "";
    List<Setting> settings =
        read(BANDS + ", hazard: exact, fit: " + Keys.of(fit) + wave, "").settings();

    for (FitFeature feature : FitFeature.values()) {
      for (String key : feature.keys()) {
        assertThat(settings.stream().anyMatch(each -> each.key().startsWith(key)))
            .as(key)
            .isEqualTo(fit.uses(key));
      }
    }
  }

  @Test
  void windowsAreKeptInOrderWithTheirReasons() {
    KcorSettings read = read(TWO_WINDOWS, "").kcor();

    assertThat(read.quietWindowsInProse())
        .isEqualTo("2022-W24 to 2022-W40 and 2023-W01 to 2023-W20");
    assertThat(read.quietWindow()).hasToString("2022-24 to 2023-20");
    assertThat(read.justification()).isEqualTo("2023-W01 to 2023-W20: Calm.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ageingRate: 0.1 || kcor.ageingRate | set kcor.fit to window or kcor7
      fit: window, timeOrigin: enrollment || kcor.timeOrigin | The window fit does not use
      fit: window, sensitivity: {binWidths: [2]} || kcor.sensitivity.binWidths | set kcor.fit to cumulative
      fit: window | driftFail: 0.2 | gates.driftFail | cumulative or kcor7
      fit: cumulative | stepZ: 3 | gates.stepZ | set kcor.fit to window
      fit: kcor7 || kcor.hazard | Set kcor.hazard to exact
      waveCorrection: {from: 2021-41, to: 2022-12, alpha: 1} || kcor.waveCorrection | set kcor.fit to kcor7
      fit: kcor7, hazard: exact, waveCorrection: {from: 2020-41, to: 2021-12, alpha: 1} || kcor.waveCorrection | is over before 2021-26
      fit: kcor7, hazard: exact, sensitivity: {waveAlphas: [2]} || kcor.waveCorrection | required by
      sensitivity: {leaveOneWindowOut: true} || leaveOneWindowOut | only one quiet window
      quietWindow: [{from: 2022-24, to: 2022-40}, {from: 2022-10, to: 2022-24}] || kcor.quietWindow[2] | overlaps kcor.quietWindow[1]
      quietWindow: [{from: 2020-24, to: 2020-40}, {from: 2022-10, to: 2022-24}] || kcor.quietWindow[1] | is over before
      quietWindow: {from: 2021-24, to: 2023-01} || kcor.horizon | 1 by definition
      periods: [{name: Window, from: 2022-01, to: 2022-09}] || kcor.periods[1].name | already has a period
      periods: [{name: a, from: 2022-01, to: 2022-09}, {name: A, from: 2022-11, to: 2022-19}] || kcor.periods[2] | repeats
      periods: [{name: a, from: 2022-09, to: 2022-01}] || kcor.periods[1] | before it starts
      periods: [{name: a, from: 2020-01, to: 2020-09}] || kcor.periods[1] | is over before
      standardPopulation: {1930: 1} || kcor.standardPopulation | there are no bands
      controls: {ageShift: [{group: 0, numerator: 1930, denominator: 1940}]} || ageShift[1] | no two bands
      controls: {randomSplit: [{group: 0, band: 1930}]} || randomSplit[1].band | the one band is all
      """)
  void faults(String keys, String gates, String key, String words) {
    assertThatThrownBy(() -> read(keys, gates == null ? "" : gates))
        .isInstanceOfSatisfying(
            InputException.class, refusal -> assertThat(refusal.problems()).hasSize(1))
        .hasMessageContainingAll(key, words);
  }
}
