package kcor.method.cox;

import static kcor.method.cox.Trials.subjects;
import static kcor.method.cox.Trials.ungated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kcor.model.Interval;
import kcor.model.Progress;
import kcor.model.Uncertainty;
import org.junit.jupiter.api.Test;

class SurvivalCurvesTest {
  private static final double Z = 1.959963984540054;

  /** At time 2, S is 1/2 and 3/4, with binomial variances of 4/64 and 3/64. */
  @Test
  void theDifferenceAddsBothArmsVariances() {
    Interval difference = curves(subjects("1 2 3 4", "1 3 3.5 4+")).at(2).difference();

    assertThat(difference.estimate()).isCloseTo(0.25, within(1e-12));
    assertThat(difference.upper()).isCloseTo(0.25 + Z * Math.sqrt(7.0 / 64), within(1e-9));
  }

  @Test
  void aWithheldComparisonHasNoDifferenceOrBand() {
    SurvivalCurves curves =
        new SurvivalCurves(RiskSets.of(staggered(30)), false, Trials.UNCERTAINTY, Progress.NONE);

    assertThat(curves.band()).isEmpty();
    assertThat(curves.at(15).difference()).isNull();
  }

  /** The later arm has its tenth event at 10.5; after 21, the earlier has nine at risk. */
  @Test
  void theBandCoversTheTimesWithTenEventsBehindAndTenSubjectsAhead() {
    SurvivalCurves curves = curves(staggered(30));
    SimultaneousBand band = curves.band().orElseThrow();

    assertThat(List.of(band.from(), band.to())).containsExactly(10.5, 20.5);
    assertThat(curves.at(10).simultaneous()).isNull();
    assertThat(curves.at(21).simultaneous()).isNull();
    assertThat(curves.at(20.5).simultaneous()).isNotNull();
    // At 10.5 both curves are at 2/3, each with variance (2/9)/30.
    assertThat(curves.at(10.5).simultaneous().upper())
        .isCloseTo(band.criticalValue() * Math.sqrt(4.0 / 270), within(1e-9));
  }

  /**
   * Miller and Siegmund (1982): the standardized bridge on (a, b) passes c with probability {@code
   * φ(c)(4/c + (c − 1/c) ln(b(1 − a)/(a(1 − b))))}. From 0.005 to 0.995 that is 5% at 3.34. The
   * curves move in steps, which lowers it a little.
   */
  @Test
  void theBandsCriticalValueIsThatOfABrownianBridge() {
    SurvivalCurves curves =
        new SurvivalCurves(
            RiskSets.of(staggered(2000)), true, new Uncertainty(20_000, 42, 0.95), Progress.NONE);

    assertThat(curves.band().orElseThrow().criticalValue()).isBetween(3.24, 3.36);
  }

  @Test
  void fewTimesAreAllDrawn() {
    assertThat(curves(subjects("1 2 4", "3 5")).thinned(2))
        .extracting(SurvivalCurves.Point::time)
        .containsExactly(0.0, 1.0, 2.0, 3.0, 4.0, 5.0);
  }

  /** One arm falls within the first hundredth of the time, and the other over all of it. */
  @Test
  void thinningHidesNoFallAndNoLongStretch() {
    SurvivalCurves curves =
        curves(
            subjects(
                times(1000, i -> "" + i / 100.0), times(1000, i -> i + (i % 50 == 0 ? "" : "+"))));
    List<SurvivalCurves.Point> points = curves.thinned(20);

    assertThat(points).hasSizeBetween(38, 62);
    for (int i = 1; i < points.size(); i++) {
      SurvivalCurves.Point before = points.get(i - 1);
      SurvivalCurves.Point after = points.get(i);
      assertThat(after.time() - before.time()).isBetween(1e-9, 51.0);
      assertThat(
              before.arms().get(0).survival().estimate()
                  - after.arms().get(0).survival().estimate())
          .isLessThan(0.052);
    }
  }

  @Test
  void censoringMarksKeepTheirDistance() {
    assertThat(curves(subjects("1+ 1.5+ 2 3+ 4+ 6+", "2+ 7")).censoringTimes(0, 2))
        .containsExactly(1.0, 3.0, 6.0);
  }

  @Test
  void halfOfSixEventsHaveHappenedAtTheThird() {
    assertThat(curves(subjects("1 5 6 7", "2 3 9+")).medianEventTime()).contains(3.0);
  }

  /** R: {@code survfit(Surv(1:30, rep(c(1, 1, 0), 10)) ~ 1, conf.type = "log-log")}. */
  @Test
  void theMediansLimitsAreRs() {
    Subjects subjects = subjects(times(30, i -> i + (i % 3 == 0 ? "+" : "")), "1 2");

    assertThat(curves(subjects).summary(subjects, 0).median())
        .isEqualTo(new Median(20.0, 13.0, 25.0));
  }

  /** Kish: (1 + 2 + 3)² over 1 + 4 + 9. */
  @Test
  void unequalWeightsLowerTheEffectiveSize() {
    Subjects weighted = subjects("1 2 3", "4").weightedBy(new double[] {1, 2, 3, 1});

    assertThat(curves(weighted).summary(weighted, 0).effectiveSize())
        .isCloseTo(36.0 / 14, within(1e-12));
  }

  /** The only subject at risk dies at 2, before all others enter at 3. */
  @Test
  void anEmptiedRiskSetEndsACurveAndTheWeightsMadeFromIt() {
    Subjects late =
        subjects("2 4 6 8+", "5 7 9+").enteringAt(new double[] {1, 3, 3, 3, 3, 3, 3}, new BitSet());
    SurvivalCurves curves = curves(late);
    ArmComparison comparison =
        Trials.compare(
            late,
            ungated("weights: [{scheme: fh, rho: 0, gamma: 0}, {scheme: fh, rho: 1, gamma: 0}]"));

    assertThat(curves.lateEntry(0).curveEndsAt()).isEqualTo(2.0);
    assertThat(List.of(curves.endsEarly(0), curves.endsEarly(1))).containsExactly(true, false);
    assertThat(curves.at(5).arms().get(0).survival()).isNull();
    assertThat(curves.at(2).arms().get(1).survival()).isNull();
    assertThat(curves.at(5).arms().get(1).survival().estimate()).isCloseTo(2.0 / 3, within(1e-12));
    assertThat(comparison.estimates().get(0).outcome().reported()).isPresent();
    assertThat(comparison.estimates().get(1).outcome())
        .isEqualTo(new Outcome.Withheld<>(Outcome.Reason.EMPTY_RISK_SET));
  }

  /** Events at 1, 2, … in one arm, and half a unit later in the other. */
  private static Subjects staggered(int size) {
    return subjects(times(size, i -> "" + i), times(size, i -> i + ".5"));
  }

  private static String times(int count, IntFunction<String> time) {
    return IntStream.rangeClosed(1, count).mapToObj(time).collect(Collectors.joining(" "));
  }

  private static SurvivalCurves curves(Subjects subjects) {
    return new SurvivalCurves(RiskSets.of(subjects), true, Trials.UNCERTAINTY, Progress.NONE);
  }
}
