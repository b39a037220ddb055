package kcor.method.kcor.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import kcor.model.GammaFrailty;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class LeastSquaresTest {
  private static final double[] WEEKS = IntStream.rangeClosed(30, 90).asDoubleStream().toArray();
  private static final int LAST = WEEKS.length - 1;

  private final LeastSquares fit = new LeastSquares();

  @Property(seed = "3", tries = 300)
  void exactDataGiveBackTheirParametersFromAnyStart(
      @ForAll @DoubleRange(min = -5, max = -1) double logK,
      @ForAll @DoubleRange(min = -3, max = 3) double logTheta,
      @ForAll @DoubleRange(min = 0, max = 5) double guess) {
    double k = Math.pow(10, logK);
    double theta = Math.pow(10, logTheta);
    double[] exact = Arrays.stream(WEEKS).map(t -> GammaFrailty.observed(k * t, theta)).toArray();

    assertThat(fit.fit(WEEKS, exact, 0, LAST, guess)).isTrue();
    assertThat(fit.k()).isCloseTo(k, withinPercentage(1e-5));
    assertThat(fit.theta()).isCloseTo(theta, withinPercentage(1e-3));
  }

  /** The reference is a plain search over a fine grid of θk, with the best 1/θ at each. */
  @Property(seed = "4", tries = 60)
  void noGridPointFitsNoisyDataBetter(@ForAll long seed) {
    Random random = new Random(seed);
    double[] noisy = new double[WEEKS.length];
    double sum = 0.03 * Math.exp(random.nextGaussian());
    for (int i = 0; i < noisy.length; i++) {
      sum += 0.001 * Math.exp(random.nextGaussian() - 0.5);
      noisy[i] = sum;
    }

    assertThat(fit.fit(WEEKS, noisy, 0, LAST, 0)).isTrue();
    double found = squares(noisy, fit.k(), fit.theta());
    for (double b = 1e-6; b < 1e4; b *= 1.1) {
      double products = 0;
      double logs = 0;
      for (int i = 0; i < noisy.length; i++) {
        double log = Math.log1p(b * WEEKS[i]);
        products += noisy[i] * log;
        logs += log * log;
      }
      assertThat(found).isLessThanOrEqualTo(squares(noisy, b * products / logs, logs / products));
    }
  }

  /** On paper: Σ Hx / Σ x² = (1 + 6 + 18)/14. */
  @Test
  void aRisingHazardGivesTheStraightLine() {
    assertThat(fit.fit(new double[] {1, 2, 3}, new double[] {1, 3, 6}, 0, 2, 0.5)).isTrue();
    assertThat(fit.theta()).isZero();
    assertThat(fit.k()).isEqualTo(25.0 / 14);
  }

  @Test
  void aFlatCumulativeHazardHasNoBestFit() {
    double[] flat = new double[WEEKS.length];
    assertThat(fit.fit(WEEKS, flat, 0, LAST, 0)).isFalse();
    Arrays.fill(flat, 0.1);
    assertThat(fit.fit(WEEKS, flat, 0, LAST, 0)).isFalse();
  }

  private static double squares(double[] observed, double k, double theta) {
    double sum = 0;
    for (int i = 0; i < observed.length; i++) {
      sum += Math.pow(observed[i] - GammaFrailty.observed(k * WEEKS[i], theta), 2);
    }
    return sum;
  }
}
