package kcor.method.cox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import kcor.model.Progress;
import kcor.model.Uncertainty;
import org.junit.jupiter.api.Test;

/** Cases with a closed form. Normal tail areas are from standard tables. */
class NormalMaximumTest {
  private static NormalMaximum of(double[]... covariance) {
    return new NormalMaximum(covariance, new Uncertainty(200_000, 42, 0.95), Progress.NONE);
  }

  @Test
  void independentVariablesFollowSidak() {
    NormalMaximum two = of(new double[] {4, 0}, new double[] {0, 9});

    assertThat(two.above(2)).isCloseTo(1 - Math.pow(0.97724987, 2), withinPercentage(0.3));
    assertThat(two.above(-1)).isCloseTo(1 - Math.pow(0.15865525, 2), withinPercentage(0.5));
    assertThat(two.beyond(2)).isCloseTo(1 - Math.pow(0.95449974, 2), withinPercentage(0.3));
    assertThat(two.criticalValue()).isCloseTo(2.2365, within(0.015));
  }

  @Test
  void identicalVariablesAreOneTestEvenFarOut() {
    NormalMaximum same = of(new double[] {1, 2}, new double[] {2, 4});

    assertThat(same.above(10)).isCloseTo(7.619853e-24, withinPercentage(0.001));
    assertThat(same.criticalValue()).isBetween(1.9599, 2.0);
  }

  /** X, Y and X + Y are all negative when X and Y are, which has chance 1/4. */
  @Test
  void singularCovarianceIsDrawnFrom() {
    NormalMaximum three =
        of(new double[] {1, 0, 1}, new double[] {0, 1, 1}, new double[] {1, 1, 2});

    assertThat(three.above(0)).isCloseTo(0.75, within(0.005));
  }
}
