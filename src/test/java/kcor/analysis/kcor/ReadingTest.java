package kcor.analysis.kcor;

import static kcor.analysis.kcor.Cohorts.MULTITUDE;
import static kcor.analysis.kcor.Cohorts.gamma;
import static kcor.analysis.kcor.Cohorts.spell;
import static kcor.analysis.kcor.Study.ENROLLMENT;
import static kcor.analysis.kcor.Study.PAIR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.gate.Gate;
import kcor.method.kcor.interval.ExcessSpread.Observation;
import kcor.method.kcor.interval.Risk;
import kcor.model.CohortCounts;
import kcor.model.CountTable;
import kcor.model.Interval;
import kcor.model.Progress;
import kcor.model.Stratum;
import kcor.model.Verdict;
import kcor.model.WeekRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Period ratios, the reference check, risks and calibration. */
class ReadingTest {
  private static final double K = 0.002;

  /**
   * No frailty, and a hazard that is half the other's in the anchor, 0.6 until week 51, then 0.8.
   */
  private static Study fading(long people) {
    CohortCounts numerator = gamma(people, 0, t -> K * (t <= 5 ? 0.5 : t <= 51 ? 0.6 : 0.8));
    return Study.of(numerator, gamma(people, K, 0)).fit("window").set("ageingRate", 0);
  }

  private static String period(String name, int from, int to) {
    return Study.weeks(from, to).replace("{", "{name: " + name + ", ");
  }

  @Test
  void periodRatiosAndTheThirdEstimand() {
    Comparison.Reported found =
        fading(MULTITUDE)
            .set(
                "periods",
                List.of(
                    period("straddling", 42, 61),
                    period("late", 140, 200),
                    period("beyond", 150, 160)))
            .reported("pooled");
    double ratio = (4 * 0.5 + 46 * 0.6 + 29 * 0.8) / 79;
    double[] expected = {0.5, 0.6, 0.8, 0.7, 0.8};

    assertThat(found.periods())
        .extracting(PeriodRatio::name)
        .containsExactly("anchor", "between", "window", "straddling", "late", "beyond");
    for (int i = 0; i < expected.length; i++) {
      assertThat(found.periods().get(i).normalized().estimate())
          .isCloseTo(expected[i], within(1e-6));
      assertThat(found.periods().get(i).crude()).isCloseTo(expected[i], within(2e-3));
    }
    assertThat(found.periods().get(4).weeks())
        .containsExactly(new WeekRange(ENROLLMENT.plus(140), ENROLLMENT.plus(149)));
    assertThat(found.periods().get(5))
        .isEqualTo(
            new PeriodRatio(PeriodRatio.Kind.NAMED, "beyond", List.of(), null, null, null, null));
    assertThat(found.windowReferenced().interval().estimate()).isCloseTo(ratio / 0.8, within(1e-6));
    assertThat(found.referenceCheck().levelShift().estimate()).isCloseTo(1.6, within(1e-6));
    assertThat(found.bins()).hasSize(37);
    assertThat(found.bins().get(12).normalized().estimate())
        .as("weeks 50 to 53")
        .isCloseTo(0.7, within(1e-6));
  }

  @Test
  void theReferenceCheckFailsAndWithholdsNothing() {
    Comparison.Reported found = fading(100_000).replicates(100).reported("1950");

    assertThat(found.referenceCheck().verdict()).isEqualTo(Verdict.FAIL);
    assertThat(found.gates().verdict()).isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @CsvSource({
    "1.11, 1.01, 1.2, FAIL",
    "0.89, 0.8, 0.99, FAIL",
    "1.1, 1.05, 1.2, PASS",
    "0.9, 0.8, 0.95, PASS",
    "1.5, 0.99, 2, PASS"
  })
  void itNeedsBothSizeAndPrecision(double shift, double lower, double upper, Verdict verdict) {
    assertThat(new ReferenceCheck(Interval.of(shift, lower, upper)).verdict()).isEqualTo(verdict);
  }

  /** Without frailty, a log rate ratio's variance is the sum of one over each side's deaths. */
  @Test
  void intervalsHaveTheWidthThatTheDeathsImply() {
    KcorResults results = fading(100_000).replicates(2000).run();
    var found = (Comparison.Reported) results.comparison(ENROLLMENT, "1950", PAIR);
    Cohort top = results.cohort(ENROLLMENT, "1950", "1");
    Cohort bottom = results.cohort(ENROLLMENT, "1950", "0");
    PeriodRatio bin = found.bins().get(1);
    double binError =
        Math.sqrt(1.0 / top.deathsIn(bin.weeks()) + 1.0 / bottom.deathsIn(bin.weeks()));
    double one = 1 - Math.exp(-K * (6 * 0.5 + 46 * 0.6 + 29 * 0.8));
    double other = 1 - Math.exp(-K * 81);
    double riskError = 1000 * Math.sqrt((one * (1 - one) + other * (1 - other)) / 100_000);

    assertThat(Math.log(bin.normalized().upper() / bin.normalized().lower()))
        .isCloseTo(2 * 1.96 * binError, withinPercentage(7));
    assertThat(found.riskDifference().estimate()).isCloseTo(1000 * (one - other), within(0.02));
    assertThat(found.riskDifference().upper() - found.riskDifference().lower())
        .isCloseTo(2 * 1.96 * riskError, withinPercentage(7));
  }

  /** Weeks 2 to 51 enter the ratio at week 51, and weeks 52 to 148 its reference. */
  @Test
  void theDeltaIntervalHoldsTheWindowsVariance() {
    KcorResults results = fading(1_000_000).horizon(51).run();
    Interval delta =
        ((Comparison.Reported) results.comparison(ENROLLMENT, "1950", PAIR))
            .windowReferenced()
            .delta();
    double variance = 0;
    for (String group : List.of("0", "1")) {
      CohortCounts counts = results.cohort(ENROLLMENT, "1950", group).counts();
      variance += 1.0 / counts.deathsBetween(2, 51) + 1.0 / counts.deathsBetween(52, 148);
    }

    assertThat(Math.log(delta.upper() / delta.lower()))
        .isCloseTo(2 * 1.96 * Math.sqrt(variance), withinPercentage(0.5));
  }

  /**
   * From R: survfit(Surv(c(1, 1, 1, 2, rep(3, 6)), c(1, 1, 0, 1, rep(0, 6))) ~ 1, conf.type =
   * "log-log").
   */
  @Test
  void riskIsKaplanMeiersWithGreenwoodsLimits() {
    CohortCounts counts = CohortCounts.of(new long[] {10, 7, 6}, new long[] {2, 1, 0});
    Interval risk = Risk.through(1, counts, 1.959964);

    assertThat(risk.estimate()).isCloseTo(1 - 0.8 * 6 / 7, within(1e-12));
    assertThat(1 - risk.upper()).isCloseTo(0.3045851, within(1e-6));
    assertThat(1 - risk.lower()).isCloseTo(0.8871485, within(1e-6));
    assertThat(Risk.through(3, counts, 2)).isNull();
    assertThat(Risk.through(3, Cohorts.dying(3, 1, 2), 2)).isEqualTo(Interval.withoutLimits(1));
  }

  @Test
  void theSplitByCause() {
    Study study =
        Study.of(
                Cohorts.dying(1000, 0, 0, 10, 0, 0, 0, 1),
                Cohorts.dying(1000, 0, 0, 20, 0, 0, 0, 1))
            .window(2, 6)
            .horizon(6)
            .gates("enforce: false");
    CountTable cause =
        CountTable.of(
            Map.of(
                new Stratum(ENROLLMENT, 1950, "1"),
                Cohorts.dying(1000, 0, 0, 1, 0, 0, 0, 0),
                new Stratum(ENROLLMENT, 1950, "0"),
                Cohorts.dying(1000, 0, 0, 8, 0, 0, 0, 0)));
    KcorResults results =
        KcorAnalysis.run(
            study.fit("kcor7").protocol().kcor(),
            study.uncertainty(),
            study.counts(),
            cause,
            Progress.NONE);
    PeriodRatio anchor =
        ((Comparison.Reported) results.comparison(ENROLLMENT, "1950", PAIR))
            .period(PeriodRatio.Kind.ANCHOR);
    double personWeeks = (1000 + 3 * 980) / (1000 + 3 * 990.0);

    assertThat(anchor.crudeControlOutcome()).isCloseTo(personWeeks / 8, within(1e-12));
    assertThat(anchor.crudeOther()).isCloseTo(personWeeks * 9 / 12, within(1e-12));
    assertThat(results.cohort(ENROLLMENT, "1950", "0").anchorCauseShare()).isEqualTo(0.4);
  }

  /**
   * With equal variances v, v + τ² is the pooled variance within the groups, here (0.2 + 0.41)/6.
   */
  @ParameterizedTest
  @CsvSource({"0.01", "0.2"})
  void tauIsTheSpreadBeyondChance(double variance) {
    List<List<Observation>> groups =
        Stream.of(List.of(0.0, 0.2, 0.4, 0.6), List.of(5.0, 5.1, 5.5, 5.8))
            .map(values -> values.stream().map(y -> new Observation(y, variance)).toList())
            .toList();
    double pooled = (0.2 + 0.41) / 6;

    assertThat(Calibration.of(ENROLLMENT, groups).tau())
        .isCloseTo(Math.sqrt(Math.max(0, pooled - variance)), within(1e-9));
    assertThat(Calibration.of(ENROLLMENT, List.of(groups.get(0), groups.get(1).subList(0, 3))))
        .isEqualTo(new Calibration(ENROLLMENT, null, 7, 5));
  }

  /** √2·z·τ is 0.4, so distances of 0.3 and 0.75 become 0.5 and 0.85. */
  @Test
  void calibrationWidensEachSideInQuadrature() {
    Interval widened =
        new Calibration(ENROLLMENT, 0.2 / Math.sqrt(2), 8, 6)
            .widen(Interval.of(1, Math.exp(-0.3), Math.exp(0.75)), 2);

    assertThat(Math.log(widened.lower())).isCloseTo(-0.5, within(1e-12));
    assertThat(Math.log(widened.upper())).isCloseTo(0.85, within(1e-12));
  }

  private static Study fourBands(String fit) {
    Study study = new Study().born(1930, 1969, 10).fit(fit).replicates(100).gates("enforce: false");
    for (int band = 0; band < 4; band++) {
      study.band(
          1930 + 10 * band,
          gamma(100_000, 1, spell(K, 1 - 0.04 * band * band, 2, 5)),
          gamma(200_000, K, 0.5));
    }
    return study;
  }

  @ParameterizedTest
  @ValueSource(strings = {"cumulative", "window", "kcor7"})
  void swappingTheGroupsInvertsEveryRatio(String fit) {
    KcorResults results =
        fourBands(fit)
            .set("comparisons", "[{numerator: 1, denominator: 0}, {numerator: 0, denominator: 1}]")
            .run();

    for (String band : List.of("1940", "all", "pooled")) {
      var one = (Comparison.Reported) results.comparison(ENROLLMENT, band, PAIR);
      var other =
          (Comparison.Reported) results.comparison(ENROLLMENT, band, new GroupPair("0", "1"));
      List<Interval> inverted = ratios(other).stream().map(each -> each.map(x -> 1 / x)).toList();

      assertThat(ratios(one))
          .allMatch(Interval::hasLimits)
          .usingRecursiveComparison()
          .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
          .isEqualTo(inverted);
      assertThat(other.gates().verdicts()).isEqualTo(one.gates().verdicts());
      assertThat(one.otherFits().get(0).anchored() * other.otherFits().get(0).anchored())
          .isCloseTo(1, within(1e-9));
    }
  }

  private static List<Interval> ratios(Comparison.Reported reported) {
    List<Interval> ratios =
        new ArrayList<>(List.of(reported.calibrated(), reported.referenceCheck().levelShift()));
    for (Estimand estimand : Estimand.values()) {
      ratios.add(reported.estimate(estimand).interval());
      ratios.add(reported.estimate(estimand).delta());
    }
    Stream.concat(reported.periods().stream(), reported.bins().stream())
        .forEach(period -> ratios.add(period.normalized()));
    return ratios;
  }

  @Test
  void aStudyWithoutBirthYearsHasTheOneBandAll() {
    CohortCounts frail = gamma(100_000, K, 1);
    CohortCounts sturdy = gamma(100_000, K, 0.5);
    KcorResults results =
        new Study().without("birthYears").without("sensitivity").band(0, frail, sturdy).run();

    assertThat(results.comparisons())
        .extracting(Comparison::band)
        .containsExactly(results.headline());
    assertThat(results.cohorts())
        .extracting(each -> each.band().label())
        .containsExactly("all", "all");
    assertThat(results.gates()).doesNotContain(Gate.POOLED_WEIGHT);
    assertThat(((Comparison.Reported) results.comparison(ENROLLMENT, "all", PAIR)).anchored())
        .isEqualTo(Study.of(frail, sturdy).reported("1950").anchored());
  }
}
