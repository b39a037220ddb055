package kcor.method.kcor.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** With a covariate of two values the slope is a log ratio, whose variance is known on paper. */
class RegressionTest {
  private static final double[] TWO_POINTS = Regression.evenlySpaced(2);

  @Test
  void poissonSlopeIsTheLogRateRatio() {
    Regression fit = Regression.poisson(new double[] {10, 60}, new double[] {100, 200}, TWO_POINTS);

    assertThat(fit.slope(0)).isCloseTo(Math.log(3), within(1e-9));
    assertThat(fit.lastStandardError()).isCloseTo(Math.sqrt(1.0 / 10 + 1.0 / 60), within(1e-9));
  }

  @Test
  void binomialSlopeIsTheLogOddsRatioLessTheOffset() {
    Regression fit =
        Regression.binomial(
            new double[] {10, 30}, new double[] {50, 45}, new double[] {1, 2}, TWO_POINTS);

    assertThat(fit.slope(0)).isCloseTo(Math.log((30.0 / 15) / (10.0 / 40) / 2), within(1e-9));
    assertThat(fit.lastStandardError())
        .isCloseTo(Math.sqrt(1.0 / 10 + 1.0 / 40 + 1.0 / 30 + 1.0 / 15), within(1e-9));
  }

  /** Each count is 10 from its mean of 20, so Pearson's sum is 20, on 2 degrees of freedom. */
  @Test
  void overdispersionWidensTheError() {
    Regression fit =
        Regression.poisson(
            new double[] {10, 30, 10, 30}, new double[] {1, 1, 1, 1}, new double[] {0, 0, 1, 1});

    assertThat(fit.lastStandardError()).isCloseTo(Math.sqrt(10 * (2.0 / 40)), within(1e-9));
  }

  @Test
  void givesNothingWhereTheSlopeIsInfinite() {
    double[] ones = {1, 1, 1};
    double[] x = Regression.evenlySpaced(3);

    assertThat(Regression.poisson(new double[] {5, 0, 0}, ones, x)).isNull();
    assertThat(Regression.poisson(new double[3], ones, x)).isNull();
    assertThat(Regression.binomial(new double[] {0, 1, 4}, new double[] {4, 2, 4}, ones, x))
        .isNull();
  }
}
