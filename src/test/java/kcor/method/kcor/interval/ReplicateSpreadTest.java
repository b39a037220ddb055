package kcor.method.kcor.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import kcor.analysis.kcor.Cohorts;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.Windows;
import kcor.model.CohortCounts;
import kcor.model.Interval;
import kcor.model.Progress;
import kcor.model.Uncertainty;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

/** With no frailty to fit, the replicates must vary as counts of deaths do. */
class ReplicateSpreadTest {
  private static final FitPlan PLAN = Cohorts.PLAN.with(FitPlan.Model.NO_FRAILTY);
  private static final CohortFit LOWER = dyingWeekly(100);
  private static final CohortFit HIGHER = dyingWeekly(200);
  private static final Contrast CONTRAST = Contrast.of(HIGHER, LOWER, 5);

  /** The replicates do not fill their last batch. */
  private static final Bootstrap.Found FOUND =
      new Bootstrap(PLAN, new Uncertainty(4010, 42, 0.95), new Tasks(false, Progress.NONE), 1 << 30)
          .run(
              List.of(group("lower", LOWER), group("higher", HIGHER)),
              List.of(CONTRAST),
              new Wanted(
                  List.of(80),
                  Windows.of(2, 5),
                  Windows.of(60, 100),
                  List.of(),
                  80,
                  List.of(LOWER)),
              1);

  /** The anchor's 400 deaths are among the 7,900 counted by the horizon. */
  @Test
  void growthVariesAsTheLogOfAShareOfDeaths() {
    assertThat(FOUND.growthVariances().get(0))
        .isCloseTo(1.0 / 400 - 1.0 / 7900, withinPercentage(8));
  }

  /** The risks are 0.0162 and 0.0081, each binomial. */
  @Test
  void theRiskDifferenceHasBinomialLimits() {
    Interval difference = FOUND.limits().get(CONTRAST).riskDifference(0.0081);
    double reach = 1.96 * Math.sqrt((0.0162 * 0.9838 + 0.0081 * 0.9919) / 1_000_000);

    assertThat(difference.lower()).isCloseTo(0.0081 - reach, within(0.08 * reach));
    assertThat(difference.upper()).isCloseTo(0.0081 + reach, within(0.08 * reach));
  }

  /** Of 1,000 people, 100 die and 400 leave in the first week, and 50 die in the second. */
  @Test
  void resampledRiskSetsAverageTheObservedOnesThroughLosses() {
    CohortCounts counts = CohortCounts.of(new long[] {1000, 500}, new long[] {100, 50});
    Draws draws = new Draws(2, 2000);
    new Resampler("cohort", counts, new HashMap<>())
        .draw(new Uncertainty(2000, 42, 0.95), 0, 2000, draws);
    double[] enrolled = Arrays.stream(draws.atRisk).mapToDouble(weeks -> weeks[0]).toArray();

    assertThat(StatUtils.mean(enrolled)).isCloseTo(1000, within(3.0));
    assertThat(StatUtils.variance(enrolled)).isCloseTo(1000, withinPercentage(12));
  }

  private static ResampledGroup group(String name, CohortFit fit) {
    return new ResampledGroup(
        List.of(new ResampledGroup.Part(name, fit.series().counts(), fit)), fit);
  }

  private static CohortFit dyingWeekly(long count) {
    long[] deaths = new long[Cohorts.WEEKS];
    Arrays.fill(deaths, count);
    return Cohorts.fit(PLAN, Cohorts.dying(1_000_000, deaths));
  }
}
