package kcor.analysis.kcor;

import static kcor.analysis.kcor.Cohorts.gamma;
import static kcor.analysis.kcor.Cohorts.resized;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import kcor.method.kcor.gate.Gate;
import kcor.model.CohortCounts;
import kcor.model.Interval;
import org.junit.jupiter.api.Test;

/** Three bands whose plain ratios are 2, 0.5 and 3. The last fails a gate, by its losses. */
class PoolTest {
  private static final long PEOPLE = 100_000_000;
  private static final CohortCounts REFERENCE = gamma(PEOPLE, 0.001, 0);

  private final Study study =
      new Study()
          .born(1940, 1969, 10)
          .band(1940, gamma(PEOPLE, 0.002, 0), REFERENCE)
          .band(1950, gamma(PEOPLE, 0.0005, 0), REFERENCE)
          .band(
              1960, resized(gamma(PEOPLE / 100, 0.003, 0), 30, 0.5), gamma(PEOPLE / 100, 0.001, 0));

  private double pooledRatio() {
    return study.reported("pooled").ratio().interval().estimate();
  }

  private static double dyingInAnchorWeeks(double k) {
    return Math.exp(-2 * k) - Math.exp(-6 * k);
  }

  @Test
  void weighsReportedBandsByTheirDeathsInTheAnchorWeeks() {
    double first = dyingInAnchorWeeks(0.002) + dyingInAnchorWeeks(0.001);
    double second = dyingInAnchorWeeks(0.0005) + dyingInAnchorWeeks(0.001);

    assertThat(pooledRatio())
        .isCloseTo(Math.pow(2, (first - second) / (first + second)), within(1e-5));
    assertThat(study.comparison("pooled").diagnostics().weights())
        .extracting(Comparison.Weight::pooled)
        .containsExactly(true, true, false);
  }

  @Test
  void aStandardPopulationThatJustReachesFourFifthsIsReported() {
    study.set("standardPopulation", "{1940: 0.7, 1950: 0.1, 1960: 0.2}");
    assertThat(pooledRatio()).isCloseTo(Math.pow(2, 0.6 / 0.8), within(1e-5));
  }

  @Test
  void isWithheldUnderFourFifthsOfTheWeight() {
    Comparison pooled =
        study.set("standardPopulation", "{1940: 69, 1950: 10, 1960: 21}").comparison("pooled");

    assertThat(pooled).isInstanceOf(Comparison.Withheld.class);
    assertThat(pooled.gates().checks(Gate.POOLED_WEIGHT).get(0).value()).isEqualTo(0.79);
    assertThat(pooled.diagnostics().weights()).noneMatch(Comparison.Weight::pooled);
  }

  @Test
  void isWithheldWithoutAnyReportedBandWhateverTheThreshold() {
    study.set("standardPopulation", "{1940: 0, 1950: 0, 1960: 1}").gates("minPooledWeight: 0");

    assertThat(study.comparison("pooled")).isInstanceOf(Comparison.Withheld.class);
    assertThat(study.comparison("pooled").passesGates()).isFalse();
  }

  @Test
  void anEstimateThatPassesIsTheSameWhenGatesAreNotEnforced() {
    double enforced = pooledRatio();
    study.gates("enforce: false");
    assertThat(pooledRatio()).isEqualTo(enforced);
  }

  @Test
  void anExploratoryEstimateThatFailsAveragesEveryBand() {
    study.set("standardPopulation", "{1940: 1, 1950: 1, 1960: 1}").gates("enforce: false");

    assertThat(pooledRatio()).isCloseTo(Math.cbrt(2 * 0.5 * 3), within(1e-3));
    assertThat(study.comparison("pooled").passesGates()).isFalse();
  }

  /** The mean of two like bands has half the variance of one. */
  @Test
  void bandsAreResampledIndependently() {
    CohortCounts cohort = gamma(100_000, 0.002, 0.5);
    Study twins = Study.of(cohort, cohort).band(1960, cohort, cohort).born(1950, 1969, 10);
    Estimate one = twins.replicates(1000).reported("1950").anchored();
    Estimate pooled = twins.reported("pooled").anchored();
    Estimate allAges = twins.reported("all").anchored();

    assertThat(width(one.delta()) / width(pooled.delta())).isCloseTo(Math.sqrt(2), within(1e-9));
    assertThat(width(one.interval()) / width(pooled.interval())).isCloseTo(1.414, within(0.15));
    assertThat(width(allAges.interval()) / width(pooled.interval())).isCloseTo(1, within(0.03));
  }

  private static double width(Interval interval) {
    return Math.log(interval.upper() / interval.lower());
  }

  @Test
  void aBandThatNobodyIsInLendsAWithheldEstimateNoVerdict() {
    Comparison pooled =
        Study.of(gamma(100, 0.01, 0), REFERENCE).born(1950, 1969, 10).comparison("pooled");

    assertThat(pooled.gates().blocking())
        .contains(Gate.QUIET_WINDOW)
        .doesNotContain(Gate.FIXED_COHORT);
  }
}
