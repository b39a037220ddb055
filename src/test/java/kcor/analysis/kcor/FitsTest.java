package kcor.analysis.kcor;

import static kcor.analysis.kcor.Cohorts.MULTITUDE;
import static kcor.analysis.kcor.Cohorts.gamma;
import static kcor.analysis.kcor.Cohorts.spell;
import static kcor.analysis.kcor.Study.ENROLLMENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitStatus;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.gate.Check;
import kcor.method.kcor.gate.Gate;
import kcor.model.CohortCounts;
import kcor.model.Keys;
import kcor.model.Verdict;
import kcor.model.WeekRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The window fit, KCOR 7.6 and several windows, on cohorts whose truth is known on paper. */
class FitsTest {
  private static final double K = 0.002;
  private static final CohortCounts PLAIN = gamma(MULTITUDE, K, 0.5);

  private static Study under(String fit, CohortCounts numerator) {
    return Study.of(numerator, PLAIN).fit(fit).set("ageingRate", 0);
  }

  private static String windows(int... ends) {
    List<String> windows = new ArrayList<>();
    for (int i = 0; i < ends.length; i += 2) {
      windows.add(Study.weeks(ends[i], ends[i + 1]));
    }
    return windows.toString();
  }

  private static Cohort numerator(Study study) {
    return study.run().cohort(ENROLLMENT, "1950", "1");
  }

  /** A cohort with just these hazards, by week from the skip of 2. */
  private static CohortCounts withHazards(long people, IntToDoubleFunction hazard) {
    return gamma(people, 0, t -> hazard.applyAsDouble(Math.max(0, t - 2)));
  }

  @Test
  void theWindowFitIsBlindToWhatCameBeforeTheWindow() {
    CohortCounts leaking = gamma(MULTITUDE, 1, spell(K, 1.5, 10, 40));

    assertThat(numerator(under("window", leaking)).fit().theta()).isCloseTo(1, within(0.002));
    assertThat(numerator(Study.of(leaking, PLAIN)).fit().theta()).isGreaterThan(1.5);
  }

  @Test
  void theWindowFitTakesOutAgeingAndSeasons() {
    CohortCounts ageing =
        gamma(
            MULTITUDE,
            1,
            t ->
                K
                    * Math.exp(
                        0.085 * t / (365.25 / 7)
                            + 0.2 * Math.sin(2 * Math.PI * t / (365.25 / 7) + 1)));
    CohortFit fit = numerator(Study.of(ageing, PLAIN).fit("window")).fit();

    assertThat(fit.theta()).isCloseTo(1, within(0.005));
    assertThat(fit.k()).isCloseTo(K, withinPercentage(1));
    assertThat(fit.fittedHazard(100)).isCloseTo(fit.series().hazard(100), withinPercentage(0.1));
    assertThat(fit.residual(51)).isZero();
    assertThat(fit.fitted(53))
        .isCloseTo(
            fit.series().cumulative(51) + fit.fittedHazard(52) + fit.fittedHazard(53),
            within(1e-15));
    assertThat(fit.hasRmse()).isFalse();
  }

  /** The window's weeks 52 to 148 are 96 apart, so the hazard rises by the stated share. */
  @ParameterizedTest
  @CsvSource({"0.05, PASS", "0.2, WARN", "0.4, FAIL"})
  void aRisingHazardGivesANegativeThetaAndTripsLinearity(double rise, Verdict verdict) {
    Cohort cohort =
        numerator(under("window", gamma(MULTITUDE, 0, t -> K * Math.pow(1 + rise, t / 96.0))));

    assertThat(cohort.fit().theta()).isNegative();
    assertThat(cohort.gates().checks(Gate.LINEARITY).get(0).value()).isCloseTo(rise, within(0.005));
    assertThat(cohort.gates().verdicts())
        .containsEntry(Gate.LINEARITY, verdict)
        .doesNotContainKeys(Gate.STABILITY);
  }

  @Test
  void aStepInTheWindowFailsDriftAndIsNamed() {
    Comparison comparison =
        under("window", gamma(10_000_000, 1, spell(K, 1 / 1.3, 100, 149))).comparison("1950");

    assertThat(comparison).isInstanceOf(Comparison.Withheld.class);
    assertThat(comparison.gates().blocking()).containsExactly(Gate.DRIFT);
    assertThat(comparison.diagnostics().step().week()).isEqualTo(ENROLLMENT.plus(100));
    assertThat(comparison.diagnostics().step().size()).isCloseTo(Math.log(1.3), within(0.02));
  }

  @ParameterizedTest
  @ValueSource(strings = {"window", "kcor7"})
  void aSharedShockOnlyWarns(String fit) {
    CohortCounts shocked = gamma(1_000_000, 1, spell(K, 2, 90, 93));
    Comparison comparison = Study.of(shocked, shocked).fit(fit).comparison("1950");

    assertThat(comparison.gates().verdicts())
        .containsEntry(Gate.QUIET_WINDOW, Verdict.WARN)
        .doesNotContainKey(Gate.TIME_AXIS);
    assertThat(comparison).isInstanceOf(Comparison.Reported.class);
  }

  @Test
  void aComparisonWithoutItsPrimaryEstimateIsWithheld() {
    Study study = under("window", gamma(1_000_000, 1, spell(K, 0, 0, 5)));
    Comparison anchored = study.comparison("1950");

    assertThat(anchored).isInstanceOf(Comparison.Withheld.class);
    assertThat(anchored.gates().blocking()).containsExactly(Gate.IDENTIFIED);
    assertThat(anchored.diagnostics().obstacle()).isEqualTo(Obstacle.NO_DEATHS_BY_ANCHOR);
    assertThat(study.comparison("pooled")).isInstanceOf(Comparison.Withheld.class);

    Comparison.Reported referenced = study.set("estimand", "windowReferenced").reported("pooled");
    assertThat(referenced.anchored()).isNull();
    assertThat(referenced.windowReferenced()).isNotNull();
    assertThat(referenced.referenceCheck().verdict()).isEqualTo(Verdict.NOT_EVALUATED);
  }

  @Test
  void kcor7GivesBackItsOwnModel() {
    Study study =
        under("kcor7", withHazards(MULTITUDE, s -> K / (1 + 3 * K * s))).set("anchorWeeks", 1);
    CohortFit fit = numerator(study).fit();

    assertThat(fit.k()).isCloseTo(K, within(1e-10));
    assertThat(fit.theta()).isCloseTo(3, within(1e-6));
    assertThat(fit.status()).isEqualTo(FitStatus.OK);
  }

  static List<Object[]> fallbacks() {
    String one = windows(52, 148);
    return List.of(
        new Object[] {FitStatus.INSUFFICIENT_DATA, gamma(MULTITUDE, 1, spell(K, 0, 0, 5)), one},
        new Object[] {FitStatus.INSUFFICIENT_DATA, PLAIN, windows(10, 11, 52, 148)},
        new Object[] {FitStatus.INSUFFICIENT_DEATHS, gamma(150, K, 0), one},
        new Object[] {
          FitStatus.NEGATIVE_OFFSET,
          gamma(MULTITUDE, 1, spell(K, 0.5, 21, 51)),
          windows(2, 20, 52, 148)
        },
        new Object[] {FitStatus.AT_BOUND, withHazards(MULTITUDE, s -> s < 4 ? K : K / 1000), one},
        new Object[] {FitStatus.BAD_FIT, gamma(MULTITUDE, 1, spell(K, 0, 70, 70)), one});
  }

  @ParameterizedTest
  @MethodSource("fallbacks")
  void kcor7FallsBackToNoFrailtyAndWarns(FitStatus status, CohortCounts counts, String windows) {
    Cohort cohort = numerator(under("kcor7", counts).set("quietWindow", windows));

    assertThat(cohort.fit().status()).isEqualTo(status);
    assertThat(cohort.fit().theta()).isZero();
    assertThat(cohort.gates().verdicts()).containsEntry(Gate.IDENTIFIED, Verdict.WARN);
  }

  private static Study withWave(double alpha) {
    return under("kcor7", gamma(MULTITUDE, 2, spell(K, 2, 20, 40)))
        .set("quietWindow", windows(2, 18, 52, 148))
        .set("waveCorrection", Study.weeks(20, 40).replace("}", ", alpha: " + alpha + "}"))
        .gates("enforce: false");
  }

  /** The mean square of a frailty with mean 1 and variance v is 1 + v. */
  @Test
  void theWaveCorrectionDividesTheExcessByAMomentOfFrailty() {
    CohortFit plain = numerator(withWave(1)).fit();
    CohortFit corrected = numerator(withWave(2)).fit();
    double theta = plain.theta();
    double end = Math.expm1(theta * plain.series().cumulative(40)) / theta;
    double baseline = plain.normalized(20) + 20 * plain.k();
    double expected = baseline + (end - baseline) / (1 + theta / (1 + theta * end));

    assertThat(plain.normalized(40)).isCloseTo(end, within(1e-12));
    assertThat(corrected.normalized(19)).isEqualTo(plain.normalized(19));
    assertThat(corrected.normalized(40)).isCloseTo(expected, within(1e-12));
    assertThat(corrected.normalized(80))
        .isCloseTo(plain.normalized(80) + expected - end, within(1e-12));
  }

  @Test
  void theEstimateWithoutTheWaveCorrectionIsAlwaysGiven() {
    Comparison.Reported corrected = withWave(2).reported("1950");
    double neutral = withWave(1).reported("1950").ratio().interval().estimate();

    assertThat(corrected.withoutWaveCorrection().ratio())
        .isCloseTo(neutral, within(1e-10))
        .isGreaterThan(1.05 * corrected.ratio().interval().estimate());
    assertThat(corrected.ratio().delta().hasLimits()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"window", "kcor7"})
  void eachVariantIsTheAnalysisThatItNames(String fit) {
    Supplier<Study> study = () -> withWave(1).without("waveCorrection").fit(fit);
    List<VariantEstimate> variants =
        study
            .get()
            .set("sensitivity", "{anchorWeeks: [6], windowStartShifts: [4]}")
            .reported("pooled")
            .sensitivity();
    Map<Variant, Study> expected =
        Map.of(
            new Variant.AgeingRate(0.06), study.get().set("ageingRate", 0.06),
            new Variant.AnchorAndWindow(6, 4),
                study.get().set("anchorWeeks", 6).set("quietWindow", windows(6, 18, 52, 148)),
            new Variant.WithoutWindow(new WeekRange(ENROLLMENT.plus(2), ENROLLMENT.plus(18))),
                study.get().window(52, 148));

    expected.forEach(
        (variant, own) -> {
          VariantEstimate found =
              variants.stream()
                  .filter(each -> each.variant().equals(variant))
                  .findAny()
                  .orElseThrow();
          Comparison.Reported reported = own.reported("pooled");
          for (Estimand estimand : Estimand.values()) {
            assertThat(found.estimate(estimand))
                .isEqualTo(reported.estimate(estimand).interval().estimate());
          }
        });
    assertThat(variants)
        .extracting(VariantEstimate::variant)
        .noneMatch(
            each ->
                each instanceof Variant.BinWidth
                    || each instanceof Variant.Origin
                    || each instanceof Variant.Shape
                    || each instanceof Variant.PoissonFit);
  }

  @Test
  void otherFitsAreWhatThoseFitsWouldReport() {
    CohortCounts leaking = gamma(1_000_000, 1, spell(K, 1.2, 10, 25));
    Supplier<Study> study =
        () -> Study.of(leaking, gamma(1_000_000, K, 0.5)).horizon(148).replicates(100);
    Comparison.Reported own = study.get().reported("pooled");

    assertThat(own.otherFits())
        .extracting(OtherFit::fit)
        .containsExactly(FitMethod.WINDOW, FitMethod.KCOR7);
    for (OtherFit other : own.otherFits()) {
      Comparison.Reported chosen =
          study.get().fit(Keys.of(other.fit())).gates("enforce: false").reported("pooled");
      assertThat(other.ratio()).isEqualTo(chosen.ratio().interval().estimate());
      assertThat(other.verdict()).isEqualTo(chosen.gates().verdict());
    }
    assertThat(own.dissentingFits(Estimand.RATIO))
        .extracting(OtherFit::fit)
        .contains(FitMethod.WINDOW);
  }

  @Test
  void weeksBetweenWindowsAreNotFitted() {
    Study study = under("window", gamma(MULTITUDE, 1, spell(K, 3, 81, 99)));
    Cohort cohort = numerator(study.set("quietWindow", windows(100, 140, 52, 80)));

    assertThat(cohort.fittedWeeks().weeks()).isEqualTo(29 + 41);
    assertThat(cohort.fit().theta()).isCloseTo(1, within(0.002));
    assertThat(cohort.gates().verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void theCumulativeFitGivesBackItsModelFromSeveralWindows() {
    Cohort cohort =
        numerator(
            Study.of(gamma(MULTITUDE, K, 1), PLAIN).set("quietWindow", windows(20, 40, 100, 140)));

    assertThat(cohort.fit().theta()).isCloseTo(1, within(1e-5));
    assertThat(cohort.gates().verdict()).isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @EnumSource(FitMethod.class)
  void theMeasuresListedAreThoseChecked(FitMethod fit) {
    KcorResults results = Study.of(PLAIN, PLAIN).fit(Keys.of(fit)).run();

    assertThat(
            results.comparisons().stream()
                .flatMap(each -> each.gates().checks().stream())
                .map(Check::measure)
                .distinct())
        .containsExactlyInAnyOrderElementsOf(results.measures());
  }
}
