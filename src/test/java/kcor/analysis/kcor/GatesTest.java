package kcor.analysis.kcor;

import static kcor.analysis.kcor.Cohorts.gamma;
import static kcor.analysis.kcor.Cohorts.resized;
import static kcor.analysis.kcor.Cohorts.spell;
import static kcor.analysis.kcor.Study.ENROLLMENT;
import static kcor.analysis.kcor.Study.PAIR;
import static kcor.model.Verdict.FAIL;
import static kcor.model.Verdict.PASS;
import static kcor.model.Verdict.WARN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import kcor.method.kcor.gate.Check;
import kcor.method.kcor.gate.Gate;
import kcor.method.kcor.gate.Measure;
import kcor.model.CohortCounts;
import kcor.model.Progress;
import kcor.model.Verdict;
import kcor.model.WeekRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A case that trips each check, built on cohorts of expected counts. */
class GatesTest {
  private static final long PEOPLE = 1_000_000;
  private static final double K = 0.002;
  private static final CohortCounts LEVEL = gamma(PEOPLE, K, 0);

  /** The numerator's or the pair's check, after making sure that it has this verdict. */
  private static Check check(Study study, Measure measure, Verdict expected) {
    Comparison comparison = study.comparison("1950");
    Check check =
        comparison.gates().checks().stream()
            .filter(each -> each.measure() == measure)
            .findFirst()
            .orElseThrow();
    assertThat(check.verdict()).as(check.toString()).isEqualTo(expected);
    if (expected == FAIL) {
      assertThat(comparison).isInstanceOf(Comparison.Withheld.class);
      assertThat(comparison.gates().blocking()).contains(measure.gate());
    }
    return check;
  }

  private static WeekRange weeks(int from, int to) {
    return new WeekRange(ENROLLMENT.plus(from), ENROLLMENT.plus(to));
  }

  /** A hazard that rises by this factor across the window, and is level before it. */
  private static CohortCounts rising(long people, double factor) {
    return gamma(people, 0, t -> K * Math.pow(factor, Math.max(0, t - 52) / 96.0));
  }

  @Test
  void cohortsThatFollowTheModelPassAllSeven() {
    Comparison comparison = Study.of(gamma(PEOPLE, K, 1), gamma(PEOPLE, K, 0.5)).comparison("1950");

    assertThat(comparison).isInstanceOf(Comparison.Reported.class);
    assertThat(comparison.gates().verdicts()).hasSize(7);
    assertThat(comparison.gates().checks()).allMatch(check -> check.verdict() == PASS);
  }

  @Test
  void peopleJoiningFail() {
    Study study = Study.of(resized(LEVEL, 1, 1.01), LEVEL);
    assertThat(check(study, Measure.PEOPLE_JOINED, FAIL).value()).isEqualTo(9980);
  }

  @ParameterizedTest
  @CsvSource({"0.999, WARN", "0.951, WARN", "0.949, FAIL"})
  void anyLossWarnsAndOverFivePercentFails(double kept, Verdict verdict) {
    Study study = Study.of(resized(LEVEL, 1, kept), LEVEL);
    assertThat(check(study, Measure.LOSS_SHARE, verdict).value())
        .isCloseTo((1 - kept) * Math.exp(-K), within(1e-6));
  }

  @Test
  void deathsOfOtherCausesAreNotLosses() {
    CohortCounts halfOfTheDeaths =
        CohortCounts.of(
            IntStream.range(0, Cohorts.WEEKS).mapToLong(LEVEL::atRisk).toArray(),
            IntStream.range(0, Cohorts.WEEKS).mapToLong(t -> LEVEL.deaths(t) / 2).toArray());
    Study outcome = Study.of(halfOfTheDeaths, halfOfTheDeaths);
    check(outcome, Measure.LOSS_SHARE, FAIL);

    KcorResults results =
        KcorAnalysis.atHorizon(
            outcome.protocol().kcor(),
            outcome.uncertainty(),
            outcome.counts(),
            Study.of(LEVEL, LEVEL).counts(),
            Progress.NONE);
    assertThat(results.comparison(ENROLLMENT, "1950", PAIR).gates().verdict()).isEqualTo(PASS);
  }

  /** Runs with three of the four weeks are raised 1.6-fold; those with two, under 1.5-fold. */
  @Test
  void aWaveInOneCohortWarnsAndIsNamedButWithholdsNothing() {
    Study study = Study.of(gamma(PEOPLE, 0, spell(K, 1.8, 20, 23)), LEVEL).gates("driftFail: 1");
    Check check = check(study, Measure.RATE_RATIO_SHIFT, WARN);

    assertThat(check.value()).isCloseTo(1.8, within(0.005));
    assertThat(check.weeks()).containsExactly(weeks(19, 24));
    assertThat(study.comparison("1950").passesGates()).isTrue();
  }

  @Test
  void fourWeeksWithoutDeathsInOneCohortWarn() {
    Study study = Study.of(gamma(10_000, 0, spell(K, 0, 20, 23)), gamma(10_000, K, 0));
    assertThat(check(study, Measure.RATE_RATIO_SHIFT, WARN).value()).isLessThan(0.01);
  }

  @Test
  void aWaveInBothCohortsIsAShockButNoChangeOfEnvironment() {
    CohortCounts wave = gamma(PEOPLE, 0, spell(K, 1.7, 98, 101));
    check(Study.of(wave, wave), Measure.RATE_RATIO_SHIFT, PASS);
    Check shock = check(Study.of(wave, wave), Measure.SHOCK, FAIL);

    // The wave lifts the trend by 0.7 × 4/97.
    assertThat(shock.value()).isCloseTo(1.7 / (1 + 0.7 * 4 / 97), within(0.02));
    assertThat(shock.weeks()).containsExactly(weeks(98, 101));
  }

  @ParameterizedTest
  @CsvSource({"1000000, 0.5, FAIL", "1000000, 1.4, PASS", "2000, 1.7, PASS"})
  void aShockMustBeLargeAndSignificantEitherWay(long people, double factor, Verdict verdict) {
    check(Study.of(gamma(people, 0, spell(K, factor, 98, 101)), LEVEL), Measure.SHOCK, verdict);
  }

  @ParameterizedTest
  @CsvSource({"124, 148, 25, FAIL", "123, 148, 26, PASS", "125, 200, 25, FAIL"})
  void theWindowNeedsTwentySixWeeksWithData(int from, int to, double weeks, Verdict verdict) {
    Study study = Study.of(LEVEL, LEVEL).window(from, to);
    assertThat(check(study, Measure.WINDOW_WEEKS, verdict).value()).isEqualTo(weeks);
  }

  /** exp(−52k) − exp(−149k) = 15.9% die in the window. */
  @ParameterizedTest
  @CsvSource({"1000, 159, FAIL", "1300, 207, PASS"})
  void theWindowNeedsTwoHundredDeaths(long people, double deaths, Verdict verdict) {
    Study study = Study.of(gamma(people, K, 0), LEVEL);
    assertThat(check(study, Measure.WINDOW_DEATHS, verdict).value()).isEqualTo(deaths);
  }

  /**
   * No deaths for d weeks leave H = k(x − d), for x from 51 to 147. The line through 0 then misses
   * by kd · sd(x)/rms(x) = 0.27215 kd, while H rises by 96k.
   */
  @ParameterizedTest
  @CsvSource({
    "0.002, 10, PASS, PASS",
    "0.005, 10, WARN, PASS",
    "0.02, 10, FAIL, PASS",
    "0.001, 20, PASS, FAIL"
  })
  void misfitIsJudgedAbsolutelyAndAgainstTheRise(
      double k, int delay, Verdict absolute, Verdict relative) {
    Study study = Study.of(gamma(Cohorts.MULTITUDE, 0, spell(k, 0, 2, 1 + delay)), LEVEL);

    assertThat(check(study, Measure.RMSE, absolute).value())
        .isCloseTo(0.27215 * k * delay, within(1e-5));
    assertThat(check(study, Measure.RMSE_SHARE_OF_RISE, relative).value())
        .isCloseTo(0.27215 * delay / 96, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"1.09, PASS", "1.11, WARN", "1.29, WARN", "1.31, FAIL"})
  void aSharedTrendTripsLinearityButNotDrift(double factor, Verdict verdict) {
    Study study = Study.of(rising(PEOPLE, factor), rising(PEOPLE, factor));

    assertThat(check(study, Measure.COHORT_TREND, verdict).value())
        .isCloseTo(factor - 1, within(1e-3));
    check(study, Measure.PAIR_TREND, PASS);
  }

  @ParameterizedTest
  @CsvSource({"1.09, PASS", "1.11, FAIL"})
  void aTrendInOneCohortIsDriftWhicheverIsOnTop(double factor, Verdict verdict) {
    CohortCounts trending = rising(PEOPLE, factor);

    assertThat(check(Study.of(trending, LEVEL), Measure.PAIR_TREND, verdict).value())
        .isCloseTo(factor - 1, within(1e-3));
    check(Study.of(LEVEL, trending), Measure.PAIR_TREND, verdict);
  }

  /** With 300 deaths a slope's standard error is about √(12/300) = 0.2. */
  @Test
  void aTrendWithinItsErrorPasses() {
    Study study = Study.of(rising(1600, 1.4), LEVEL);

    assertThat(check(study, Measure.COHORT_TREND, PASS).value()).isGreaterThan(0.3);
    assertThat(check(study, Measure.PAIR_TREND, PASS).condition().value()).isBetween(1.0, 2.5);
  }

  @Test
  void aWaveJustBeforeAShortWindowMakesTheFitUnstable() {
    CohortCounts wave = gamma(PEOPLE, 0, spell(K, 4, 50, 52));
    Study study = Study.of(wave, LEVEL).window(52, 80).horizon(149);

    assertThat(check(study, Measure.K_SHIFT, FAIL).weeks()).containsExactly(weeks(48, 80));
    assertThat(check(study, Measure.BASELINE_SHIFT, FAIL).value()).isGreaterThan(0.02);
    check(study.gates("stabilityTheta: 100"), Measure.BASELINE_SHIFT, PASS);
  }

  @ParameterizedTest
  @CsvSource({"4.9, PASS", "5.1, WARN"})
  void aLargeThetaWarns(double theta, Verdict verdict) {
    Study study = Study.of(gamma(PEOPLE, K, theta), LEVEL);
    assertThat(check(study, Measure.THETA, verdict).value()).isCloseTo(theta, within(0.01));
  }

  /** The design's early-window scenario, where the other origin moves 1 to about 0.78. */
  @Test
  void anEarlyWindowHangsOnTheTimeOrigin() {
    Study study = Study.of(gamma(PEOPLE, K, 2), LEVEL).window(2, 30).horizon(148);

    assertThat(check(study, Measure.ORIGIN_SHIFT, FAIL).value()).isCloseTo(0.22, within(0.02));
    check(study.gates("timeAxisFail: 0.3"), Measure.ORIGIN_SHIFT, WARN);
  }

  @Test
  void aComparisonTakesTheWorseVerdictOfItsCohorts() {
    Comparison comparison = Study.of(LEVEL, gamma(1000, K, 0)).comparison("1950");
    assertThat(comparison.gates().blocking()).containsExactly(Gate.QUIET_WINDOW);
  }

  @Test
  void gatesThatAreNotEnforcedStillGiveTheirVerdict() {
    Study study = Study.of(rising(PEOPLE, 1.2), LEVEL).gates("enforce: false");
    assertThat(study.reported("1950").passesGates()).isFalse();
  }
}
