package kcor.method.cox;

import static kcor.method.cox.Trials.compare;
import static kcor.method.cox.Trials.estimate;
import static kcor.method.cox.Trials.study;
import static kcor.method.cox.Trials.subjects;
import static kcor.method.cox.Trials.ungated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** A handful of subjects. Each expected value is worked out in the comment beside it. */
class WorkedExamplesTest {
  private static final Offset<Double> EXACT = within(1e-12);

  /**
   * With r the ratio, the score is −r/(2 + r) + 1/(1 + r) from times 1 and 2, and time 3 has one
   * arm at risk. Its root is r = √2, where p = √2 − 1 and 2 − √2, and p(1 − p) = 3√2 − 4 at both.
   */
  @Test
  void ordinaryCoxModelOfThreeSubjects() {
    Estimate estimate = estimate(compare(subjects("1 3", "2"), ungated("")), 0);

    double information = 2 * (3 * Math.sqrt(2) - 4);
    assertThat(estimate.hazardRatio().estimate()).isCloseTo(Math.sqrt(2), EXACT);
    assertThat(estimate.se()).isCloseTo(1 / Math.sqrt(information), EXACT);
    // The events' terms are −(√2 − 1) and √2 − 1.
    assertThat(estimate.resampledSe()).isCloseTo((2 - Math.sqrt(2)) / information, EXACT);
    // U(0) = −1/3 + 1/2 and V(0) = 2/9 + 1/4.
    assertThat(estimate.z()).isCloseTo(-1 / Math.sqrt(17), EXACT);
  }

  /** S is 1 and 2/3 before the two times, so the root solves 3r(1 + r) = 2(2 + r): r = 1. */
  @Test
  void earlyWeightOfThreeSubjects() {
    ArmComparison comparison =
        compare(subjects("1 3", "2"), ungated("weights: [{scheme: fh, rho: 1, gamma: 0}]"));

    assertThat(estimate(comparison, 0).hazardRatio().estimate()).isCloseTo(1, EXACT);
    assertThat(estimate(comparison, 0).pTwoSided()).isCloseTo(1, EXACT);
  }

  /**
   * Before times 1, 2 and 3 there are 6, 4 and 3 at risk, and S is 1, 5/6 and 5/8. The censoring at
   * time 1 is one of 6, since the event tied with it is still at risk of censoring: G is 1, 5/6,
   * 5/6.
   */
  @Test
  void eachSchemeWeighsTheEventTimes() {
    EventTimes times = new EventTimes(RiskSets.of(subjects("1 3 4+", "1+ 2 4+")));

    assertThat(scaled(times, new TimeWeight.FlemingHarrington(0, 0))).containsExactly(1, 1, 1);
    assertThat(scaled(times, new TimeWeight.FlemingHarrington(0, 1)))
        .containsExactly(new double[] {0, 4.0 / 9, 1}, EXACT);
    assertThat(scaled(times, new TimeWeight.MagirrBurman(1.5)))
        .containsExactly(new double[] {5.0 / 6, 1, 1}, EXACT);
    assertThat(scaled(times, new TimeWeight.Step(2, 1, 4))).containsExactly(0.25, 0.25, 1);
    assertThat(scaled(times, new TimeWeight.Schemper()))
        .containsExactly(new double[] {1, 1, 0.75}, EXACT);
    assertThat(scaled(times, new TimeWeight.XuOquigley()))
        .containsExactly(new double[] {0.8, 1, 1}, EXACT);
  }

  /** With the first subject counted three times, S before time 2 is 2/5 and not 2/3. */
  @Test
  void pooledCurveCarriesCaseWeights() {
    Subjects weighted = subjects("1 3", "2").weightedBy(new double[] {3, 1, 1});

    assertThat(
            new EventTimes(RiskSets.of(weighted))
                .weights(new TimeWeight.FlemingHarrington(1, 0))[1])
        .isCloseTo(0.4, EXACT);
    assertThat(study(weighted, ungated("")).curves().medianEventTime()).contains(1.0);
  }

  /** One tied time: p = 1/2, d = 2, T = 4, so V = (1/2)(1 − 1/3) and I = 1/2. */
  @Test
  void tiesShrinkTheVariance() {
    Estimate estimate = estimate(compare(subjects("1 2+", "1 2+"), ungated("")), 0);

    assertThat(estimate.se()).isCloseTo(2 / Math.sqrt(3), EXACT);
  }

  @Test
  void timesThatDifferByRoundingAreTied() {
    Subjects subjects = subjects((0.1 + 0.2) + " 1+", "0.3+ 0.3 0.3000001 1+");

    assertThat(RiskSets.of(subjects).size()).isEqualTo(3);
    assertThat(compare(subjects, ungated("")))
        .isEqualTo(compare(subjects("0.3 1+", "0.3+ 0.3 0.3000001 1+"), ungated("")));
  }

  @Test
  void cutoffsAndTicksAllowForRoundingToo() {
    Subjects subjects = subjects((0.1 + 0.2) + " 1+", (0.1 + 0.7) + " 1+");

    assertThat(new EventTimes(RiskSets.of(subjects)).weights(new TimeWeight.Step(0.3, 0, 1)))
        .containsExactly(0, 1);
    assertThat(study(subjects, ungated("")).curves().at(0.8).arms().get(1).atRisk()).isEqualTo(2);
  }

  @Test
  void censoringTiedWithAnEventIsAtRiskForIt() {
    SurvivalCurves curves = study(subjects("2+ 2 3 4+", "1 5"), ungated("")).curves();

    assertThat(curves.at(2).arms().get(0).survival().estimate()).isEqualTo(0.75);
  }

  @Test
  void eventAtTimeZeroCounts() {
    SurvivalStudy study = study(subjects("0 2 3 4+", "-0.0+ 1 5"), ungated("rmst: {horizon: 2}"));

    assertThat(study.curves().thinned(100).get(0).arms())
        .extracting(SurvivalCurves.ArmPoint::atRisk, arm -> arm.survival().estimate())
        .extracting(tuple -> tuple.toList())
        .containsExactly(List.of(4L, 0.75), List.of(3L, 1.0));
    RestrictedMeans means = study.comparison().restrictedMeans().reported().orElseThrow();
    assertThat(means.arms().get(0).interval().estimate()).isEqualTo(1.5);
  }

  @Test
  void numbersAtRiskIncludeThoseWhoLeaveAtTheTick() {
    SurvivalCurves curves = study(subjects("6 12 12+ 18", "24 24+"), ungated("")).curves();

    assertThat(List.of(0.0, 6.0, 6.5, 12.0, 12.001, 18.0, 24.0))
        .extracting(time -> curves.at(time).arms().get(0).atRisk())
        .containsExactly(4L, 4L, 3L, 3L, 1L, 1L, 0L);
  }

  /**
   * S is 3/4 from time 1 and 3/8 from time 3, so the area to 4 is 1 + 3/2 + 3/8. The areas after
   * the events are 15/8 and 3/8, and Greenwood's terms 1/12 and 1/2.
   */
  @Test
  void restrictedMeanAndItsVariance() {
    ArmComparison comparison =
        compare(subjects("1 2+ 3 5+", "4+ 6+"), ungated("rmst: {horizon: 4}"));

    RestrictedMeans means = comparison.restrictedMeans().reported().orElseThrow();
    assertThat(means.arms().get(0).interval().estimate()).isEqualTo(2.875);
    assertThat(means.difference().interval().estimate()).isEqualTo(1.125);
    assertThat(means.difference().se()).isCloseTo(Math.sqrt(225.0 / 64 / 12 + 9.0 / 64 / 2), EXACT);
    // R's qnorm and pnorm, with that standard error.
    assertThat(means.difference().interval().lower()).isCloseTo(-0.056326, within(1e-6));
    assertThat(means.difference().interval().upper()).isCloseTo(2.306326, within(1e-6));
    assertThat(means.pTwoSided()).isCloseTo(0.06197, within(1e-6));
  }

  /**
   * S = 1 − w1/W with weights 2, 1, 1. Each weight times the derivative by it gives −1/4, 1/8 and
   * 1/8. As frequencies the same numbers are four subjects, with the binomial variance 1/16.
   */
  @Test
  void samplingWeightsAreNotFrequencies() {
    Subjects subjects = subjects("1 2+ 2+", "2+");
    double[] weights = {2, 1, 1, 1};
    RiskSets sampled = RiskSets.of(subjects.weightedBy(weights));
    RiskSets repeated = RiskSets.of(subjects.withFrequencies(weights));

    assertThat(new KaplanMeier(sampled, 0).variance(0)).isCloseTo(6.0 / 64, EXACT);
    assertThat(new KaplanMeier(repeated, 0).variance(0)).isCloseTo(4.0 / 64, EXACT);
  }

  @Test
  void medianIsTheMiddleOfAStretchAtOneHalfOrIsNotReached() {
    List<ArmSummary> arms = study(subjects("1 2 5 6", "1 2+ 3+ 4+"), ungated("")).arms();

    assertThat(arms.get(0).median().estimate()).isEqualTo(3.5);
    assertThat(arms.get(0).median().upper()).isNull();
    assertThat(arms.get(1).median().estimate()).isNull();
  }

  @Test
  void survivalIsUnknownPastFollowUpUnlessNobodyIsLeft() {
    SurvivalCurves.Point late = study(subjects("1 2", "1 3+"), ungated("")).curves().at(4);

    assertThat(late.arms().get(0).survival().estimate()).isZero();
    assertThat(late.arms().get(1).survival()).isNull();
    assertThat(late.difference()).isNull();
  }

  private static double[] scaled(EventTimes times, TimeWeight weight) {
    double[] values = times.weights(weight);
    double largest = Arrays.stream(values).max().orElseThrow();
    return Arrays.stream(values).map(value -> value / largest).toArray();
  }
}
