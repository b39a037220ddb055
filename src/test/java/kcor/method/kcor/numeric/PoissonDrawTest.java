package kcor.method.kcor.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import kcor.model.Uncertainty;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoissonDrawTest {
  private static final int DRAWS = 40_000;

  private final UniformRandomProvider random = new Uncertainty(1, 7, 0.95).stream("test", 0);

  /** The reference is the distribution function of Commons Math. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 17, 300, 4096})
  void invertsTheDistributionFunction(int mean) {
    PoissonDraw draw = new PoissonDraw(mean);
    PoissonDistribution reference = new PoissonDistribution(mean);
    for (double uniform : new double[] {1e-9, 0.001, 0.2, 0.5, 0.77, 0.999, 1 - 1e-9}) {
      UniformRandomProvider fixed = () -> (long) (uniform * 0x1p53) << 11;
      assertThat(draw.next(fixed)).isEqualTo(reference.inverseCumulativeProbability(uniform));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {3, 4097, 1_000_000, 5_000_000_000L})
  void hasTheMeanAsItsVariance(long mean) {
    PoissonDraw draw = new PoissonDraw(mean);
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < DRAWS; i++) {
      double standardized = (draw.next(random) - mean) / Math.sqrt(mean);
      sum += standardized;
      squares += standardized * standardized;
    }
    assertThat(sum / DRAWS).isCloseTo(0, within(4 / Math.sqrt(DRAWS)));
    assertThat(squares / DRAWS).isCloseTo(1, within(0.03));
  }

  @Test
  void drawsNothingAroundNothing() {
    assertThat(new PoissonDraw(0).next(random)).isZero();
  }
}
