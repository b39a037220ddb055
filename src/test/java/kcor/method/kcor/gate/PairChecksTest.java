package kcor.method.kcor.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import kcor.analysis.kcor.Cohorts;
import kcor.analysis.kcor.Study;
import kcor.method.kcor.GateThresholds;
import kcor.method.kcor.fit.HazardSeries;
import kcor.method.kcor.fit.Windows;
import kcor.method.kcor.numeric.Regression;
import kcor.model.CohortCounts;
import org.junit.jupiter.api.Test;

class PairChecksTest {
  /**
   * In four weeks the deaths are 80 and 40, and in the 26 around them 260 and 520, with twice as
   * many at risk in the second cohort. R's {@code glm} gives a deviance of 6.900207².
   */
  @Test
  void aSpellIsJudgedAgainstTheWeeksAroundIt() {
    Check check =
        SharedEnvironment.check(
            withSpell(1_000_000, 10, 20),
            withSpell(2_000_000, 20, 10),
            Cohorts.PLAN,
            GateThresholds.builder().build());

    assertThat(check.value()).isCloseTo(4, within(1e-9));
    assertThat(check.condition().value()).isCloseTo(6.900207, within(1e-6));
  }

  /** R's {@code anova(test = "Rao")}, for a step after ten weeks beside a binomial trend. */
  @Test
  void theClearestStepHasRsScoreStatistic() {
    Windows weeks = Windows.of(30, 49);
    double[] deaths = weeks.map(t -> t < 40 ? 100 : 150);
    Regression trend =
        Regression.binomial(
            deaths, weeks.map(t -> t < 40 ? 200 : 250), weeks.map(t -> 1), weeks.scaledTimes());

    Step step = Step.clearest(trend, deaths, weeks, Study.ENROLLMENT);

    assertThat(step.week()).isEqualTo(Study.ENROLLMENT.plus(40));
    assertThat(step.z()).isCloseTo(3.348920, within(1e-5));
  }

  private static HazardSeries withSpell(long people, long usual, long inSpell) {
    long[] atRisk = new long[Cohorts.WEEKS];
    long[] deaths = new long[Cohorts.WEEKS];
    Arrays.fill(atRisk, people);
    Arrays.setAll(deaths, t -> t >= 50 && t < 54 ? inSpell : usual);
    return HazardSeries.of(CohortCounts.of(atRisk, deaths), Cohorts.PLAN);
  }
}
