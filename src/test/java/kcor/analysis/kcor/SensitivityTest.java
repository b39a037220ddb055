package kcor.analysis.kcor;

import static kcor.analysis.kcor.Cohorts.MULTITUDE;
import static kcor.analysis.kcor.Cohorts.gamma;
import static kcor.analysis.kcor.Cohorts.resized;
import static kcor.analysis.kcor.Cohorts.spell;
import static kcor.analysis.kcor.Study.ENROLLMENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import kcor.method.kcor.HazardTransform;
import kcor.method.kcor.SensitivitySettings.BaselineShape;
import kcor.method.kcor.SensitivitySettings.Normalization;
import kcor.method.kcor.TimeOrigin;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.gate.Gate;
import kcor.model.CohortCounts;
import kcor.model.Verdict;
import kcor.model.WeekRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each variant against a truth: the protocol that it stands for, or data made to its model. */
class SensitivityTest {
  private static final double K = 0.002;
  private static final double YEAR = 365.2425 / 7;
  private static final CohortCounts FRAIL = gamma(MULTITUDE, K, 2);
  private static final CohortCounts LEVEL = gamma(MULTITUDE, K, 0);

  private static Study study(CohortCounts numerator, CohortCounts denominator) {
    return Study.of(numerator, denominator).set("sensitivity", "{}").gates("enforce: false");
  }

  private static VariantEstimate find(Study study, String band, Variant variant) {
    return study.reported(band).sensitivity().stream()
        .filter(each -> each.variant().equals(variant))
        .findFirst()
        .orElseThrow();
  }

  static Stream<Arguments> protocols() {
    WeekRange early = new WeekRange(ENROLLMENT.plus(10), ENROLLMENT.plus(30));
    return Stream.of(
        same(new Variant.AnchorAndWindow(7, -12), s -> s.set("anchorWeeks", 7).window(40, 148)),
        same(new Variant.Skip(0), s -> s.set("skipWeeks", 0)),
        same(new Variant.Skip(8), s -> s.set("skipWeeks", 8)),
        same(new Variant.BandWidth(5), s -> s.born(1950, 1969, 5)),
        same(new Variant.QuietWindow(early), s -> s.window(10, 30)),
        same(new Variant.Hazard(HazardTransform.MIDPOINT), s -> s.set("hazard", "midpoint")),
        same(new Variant.Origin(TimeOrigin.ENROLLMENT), s -> s.set("timeOrigin", "enrollment")));
  }

  private static Arguments same(Variant variant, UnaryOperator<Study> change) {
    return Arguments.of(variant, change);
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void aVariantIsWhatItsProtocolWouldGive(Variant variant, UnaryOperator<Study> change) {
    Study study =
        study(gamma(MULTITUDE, 2, spell(K, 1.1, 4, 45)), LEVEL)
            .band(1955, gamma(MULTITUDE, 0.001, 1), FRAIL)
            .band(1960, gamma(MULTITUDE, 0.5, spell(K, 0.9, 0, 7)), FRAIL)
            .born(1950, 1969, 10)
            .set("sensitivity", "{quietWindows: [" + Study.weeks(10, 30) + "]}");
    VariantEstimate estimate = find(study, "pooled", variant);
    Comparison.Reported expected = change.apply(study).reported("pooled");

    assertThat(estimate.isPrimary()).isFalse();
    assertThat(estimate.ratio()).isEqualTo(expected.ratio().interval().estimate());
    assertThat(estimate.anchored()).isEqualTo(expected.anchored().interval().estimate());
    assertThat(estimate.verdict()).isEqualTo(expected.gates().verdict());
    assertThat(estimate.blocking()).isEqualTo(expected.gates().blocking());
  }

  /** 49 cells, 9 skips, 3 bins, 2 bands, 2 trends, 2 shapes, 3 switches and 2 normalizations. */
  @Test
  void theDefaultGridMarksTheProtocolsOwnChoices() {
    Study study = study(FRAIL, LEVEL);
    Comparison.Reported reported = study.reported("pooled");

    assertThat(reported.sensitivity()).hasSize(72);
    assertThat(study.reported("all").sensitivity()).hasSize(70);
    assertThat(reported.sensitivity())
        .filteredOn(VariantEstimate::isPrimary)
        .allMatch(each -> each.ratio() == reported.ratio().interval().estimate())
        .extracting(VariantEstimate::variant)
        .containsExactly(
            new Variant.AnchorAndWindow(4, 0),
            new Variant.Skip(2),
            new Variant.BinWidth(1),
            new Variant.BandWidth(10));
  }

  static Stream<Arguments> shapes() {
    IntToDoubleFunction gompertz = t -> Math.exp(0.085 * t / YEAR);
    IntToDoubleFunction seasonal =
        t -> gompertz.applyAsDouble(t) * Math.exp(0.15 * Math.cos(2 * Math.PI * (t - 30) / YEAR));
    return Stream.of(
        shape(new Variant.LinearTrend(0.05), t -> 1 + 0.05 * t / YEAR, 1e-7),
        shape(new Variant.LinearTrend(-0.05), t -> 1 - 0.05 * t / YEAR, 1e-7),
        shape(new Variant.Shape(BaselineShape.GOMPERTZ), gompertz, 1e-7),
        // The season is estimated, beside a trend that only approximates the depletion.
        shape(new Variant.Shape(BaselineShape.SEASONAL_GOMPERTZ), seasonal, 1e-3));
  }

  private static Arguments shape(Variant variant, IntToDoubleFunction shape, double tolerance) {
    return Arguments.of(variant, shape, tolerance);
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void theTrueBaselineShapeFindsNoEffect(
      Variant variant, IntToDoubleFunction shape, double tolerance) {
    IntToDoubleFunction baseline = t -> K * shape.applyAsDouble(t);
    Study study = study(gamma(MULTITUDE, 3, baseline), gamma(MULTITUDE, 0, baseline));
    VariantEstimate estimate = find(study, "1950", variant);

    assertThat(estimate.anchored()).isCloseTo(1, within(tolerance));
    assertThat(estimate.passesGates()).isTrue();
    assertThat(Math.abs(study.reported("1950").anchored().interval().estimate() - 1))
        .isGreaterThan(5 * tolerance);
  }

  /** Under the exact transform a bin's hazard is the sum of its weeks'; week 81 ends a bin. */
  @Test
  void widerBinsKeepTheTruthAtTheirEnds() {
    VariantEstimate estimate =
        find(study(FRAIL, LEVEL).horizon(81), "1950", new Variant.BinWidth(4));

    assertThat(estimate.anchored()).isCloseTo(1, within(1e-7));
    assertThat(estimate.verdict()).isEqualTo(Verdict.PASS);
  }

  /** The bin of weeks 78 to 81 spreads the extra 4k of week 81, so 3k of it comes by week 80. */
  @Test
  void aBinSpreadsItsHazardOverItsWeeks() {
    Study study = study(gamma(MULTITUDE, 0, spell(K, 5, 81, 81)), LEVEL).window(10, 70);
    assertThat(find(study, "1950", new Variant.BinWidth(4)).ratio())
        .isCloseTo(82.0 / 79, within(1e-7));
  }

  @Test
  void aBinAllowsForLossesWithinIt() {
    Study study = study(resized(LEVEL, 4, 0.5), LEVEL);
    assertThat(find(study, "1950", new Variant.BinWidth(4)).anchored()).isCloseTo(1, within(2e-3));
  }

  /**
   * The wave leaks into the least-squares θ. The likelihood sees only the window's level hazard.
   */
  @Test
  void thePoissonFitRestsOnTheWindowAlone() {
    Study wave = study(gamma(MULTITUDE, 0, spell(K, 2, 10, 19)), LEVEL);

    assertThat(find(study(FRAIL, LEVEL), "1950", new Variant.PoissonFit()).anchored())
        .isCloseTo(1, within(1e-5));
    assertThat(find(wave, "1950", new Variant.PoissonFit()).anchored())
        .isCloseTo(89.0 / 79, within(1e-5));
    assertThat(wave.reported("1950").anchored().interval().estimate()).isGreaterThan(1.2);
  }

  @Test
  void noNormalizationGivesTheRawRatioAndDrifts() {
    VariantEstimate none =
        find(study(FRAIL, LEVEL), "1950", new Variant.Normalized(Normalization.NONE));
    double observed = Math.log((1 + 2 * K * 81) / (1 + 2 * K * 2)) / 2;

    assertThat(none.ratio()).isCloseTo(observed / (79 * K), within(1e-7));
    assertThat(none.blocking()).contains(Gate.DRIFT);
  }

  @Test
  void slopeNormalizationGivesTheRatioOfLevelsAtEnrollment() {
    Study study =
        study(
            gamma(MULTITUDE, 0, t -> 3e-4 * Math.exp(-0.004 * t)),
            gamma(MULTITUDE, 0, t -> 2e-4 * Math.exp(0.003 * t)));
    VariantEstimate slope = find(study, "1950", new Variant.Normalized(Normalization.SLOPE));

    assertThat(slope.ratio()).isCloseTo(1.5, within(1e-3));
    assertThat(slope.anchored()).isCloseTo(1, within(1e-3));
    assertThat(slope.verdict()).isEqualTo(Verdict.PASS);
  }

  /** The halves' ratios are 2 and 0.5, and the first holds three quarters of the people. */
  @Test
  void narrowerBandsShareAStandardWeightByThoseEnrolled() {
    Study study =
        study(gamma(3 * MULTITUDE, 2 * K, 0), gamma(3 * MULTITUDE, K, 0))
            .band(1955, gamma(MULTITUDE, K / 2, 0), LEVEL)
            .set("standardPopulation", "{1950: 1}");

    for (String band : List.of("1950", "pooled")) {
      assertThat(find(study, band, new Variant.BandWidth(5)).ratio())
          .isCloseTo(Math.sqrt(2), within(1e-7));
    }
  }

  @Test
  void aVariantThatCannotBeComputedSaysWhy() {
    Study study =
        study(FRAIL, LEVEL)
            .window(52, 100)
            .set(
                "sensitivity",
                "{linearTrends: [-0.4], skipWeeks: [78, 99], windowStartShifts: [60]}");

    assertThat(study.reported("1950").sensitivity())
        .filteredOn(each -> each.anchored() == null)
        .noneMatch(VariantEstimate::passesGates)
        .extracting(VariantEstimate::obstacle)
        .containsOnly(
            Obstacle.TOO_FEW_WINDOW_WEEKS,
            Obstacle.ANCHOR_AFTER_HORIZON,
            Obstacle.BANDS_NOT_RESOLVED,
            Obstacle.BASELINE_NOT_POSITIVE,
            Obstacle.SEASON_NOT_IDENTIFIED);
  }

  /** The small band fails by a shock in weeks 52 to 55, which a later start would leave out. */
  @Test
  void aWithheldBandEntersNoPooledVariant() {
    Study study =
        Study.of(LEVEL, LEVEL)
            .band(1955, LEVEL, LEVEL)
            .band(1960, gamma(10_000_000, 0, spell(2 * K, 1.7, 52, 55)), gamma(10_000_000, K, 0))
            .born(1950, 1969, 10)
            .set("standardPopulation", "{1950: 9, 1960: 1}")
            .set("sensitivity", "{bandWidths: [5, 20]}")
            .gates("driftFail: 1, linearityFail: 1");
    assertThat(study.comparison("1960")).isInstanceOf(Comparison.Withheld.class);

    assertThat(study.reported("pooled").sensitivity())
        .allMatch(each -> each.ratio() == null || each.ratio() == 1);
    assertThat(find(study, "pooled", new Variant.BandWidth(20)).ratio()).isNull();
    assertThat(find(study.window(56, 148), "pooled", new Variant.Skip(2)).ratio())
        .isGreaterThan(1.05);
  }
}
