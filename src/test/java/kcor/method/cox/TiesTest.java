package kcor.method.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import kcor.method.cox.GateCheck.Gate;
import kcor.simulation.LateSeparationTrial.Subject;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiesTest {
  private static final int TRIALS = 2000;
  private static final double TRUE_RATIO = 0.6;

  @ParameterizedTest
  @CsvSource({"2, 2", "63, 63", "64, 64", "100, 130", "100, 164.5", "5000, 5000", "5000, 1e7"})
  void efronsSumsInClosedFormEqualTheSumsTermByTerm(int m, double x) {
    double p = 0.3;
    double a = x == m ? p : 0.35;
    double mean = 0;
    double variance = 0;
    for (int j = 0; j < m; j++) {
      double share = (p * x - a * j) / (x - j);
      mean += share / m;
      variance += share * (1 - share) / m;
    }

    assertThat(Share.efron(p, a, x, m).mean()).isCloseTo(mean, within(1e-12));
    assertThat(Share.efron(p, a, x, m).variance()).isCloseTo(variance, within(1e-12));
  }

  /** One time with 2 events among 6 at risk, and a ratio of 1: the factor is 1 − 1/5. */
  @Test
  void theWarningGivesTheShareThatTheTieFactorTakesOff() {
    ArmComparison tied = Trials.compare(Trials.subjects("1 2+ 2+", "1 2+ 2+"), Trials.ungated(""));

    assertThat(Trials.gate(tied, Gate.TIES).value()).isCloseTo(0.2, within(1e-12));
    assertThat(tied.warns(Gate.TIES)).isTrue();
    assertThat(Trials.compare(Trials.subjects("1 3+", "2 3+"), Trials.ungated("")).warns(Gate.TIES))
        .isFalse();
  }

  /**
   * Each of 300 subjects is seen at the end of up to 10 intervals. The manual quotes these rates.
   */
  @ParameterizedTest
  @CsvSource({"0.15, false", "0.30, true"})
  void withCoarseTimesOnlyEfronsIntervalsKeepTheirCoverage(double hazard, boolean plainlyUnder) {
    CoxSettings breslow = Trials.settings("ties: breslow");
    CoxSettings efron = Trials.settings("ties: efron");
    int[] covered = new int[2];
    int warned = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Subjects subjects = coarse(hazard, Trials.UNCERTAINTY.stream("coarse", trial));
      ArmComparison narrow = Trials.compare(subjects, breslow);
      covered[0] += Trials.estimate(narrow, 0).hazardRatio().covers(TRUE_RATIO) ? 1 : 0;
      covered[1] +=
          Trials.estimate(Trials.compare(subjects, efron), 0).hazardRatio().covers(TRUE_RATIO)
              ? 1
              : 0;
      warned += narrow.warns(Gate.TIES) ? 1 : 0;
    }

    double errors = 3 * Math.sqrt(0.95 * 0.05 / TRIALS);
    assertThat((double) covered[1] / TRIALS).isCloseTo(0.95, within(errors));
    assertThat(covered[0]).isLessThan(plainlyUnder ? (int) (TRIALS * (0.95 - errors)) : covered[1]);
    assertThat(warned).isEqualTo(TRIALS);
  }

  private static Subjects coarse(double hazard, UniformRandomProvider random) {
    List<Subject> rows = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      boolean treated = i % 2 == 1;
      double time =
          Math.ceil(-Math.log(1 - random.nextDouble()) / (hazard * (treated ? TRUE_RATIO : 1)));
      rows.add(new Subject(Math.min(time, 10), time <= 10, treated));
    }
    return Trials.subjects(rows);
  }
}
