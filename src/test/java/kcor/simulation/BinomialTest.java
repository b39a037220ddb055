package kcor.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import kcor.model.Uncertainty;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected frequencies are those of Commons Math's binomial distribution. */
class BinomialTest {
  private static final int DRAWS = 50_000;

  private final UniformRandomProvider random = new Uncertainty(0, 1, 0).stream("binomial", 0);

  @ParameterizedTest
  @CsvSource({
    "12, 0.3",
    "61, 0.5",
    "200, 0.8",
    "1000, 0.002",
    "100000, 0.002",
    "1000000, 0.5",
    "1000000000, 0.0000001"
  })
  void followsTheBinomialDistribution(int trials, double probability) {
    BinomialDistribution exact = new BinomialDistribution(trials, probability);
    int[] upperEdges =
        Arrays.stream(new double[] {0.001, 0.02, 0.1, 0.3, 0.5, 0.7, 0.9, 0.98, 0.999, 1})
            .mapToInt(exact::inverseCumulativeProbability)
            .distinct()
            .toArray();
    double[] expected = new double[upperEdges.length];
    Arrays.setAll(
        expected,
        i ->
            exact.cumulativeProbability(upperEdges[i])
                - exact.cumulativeProbability(i == 0 ? -1 : upperEdges[i - 1]));
    long[] observed = new long[upperEdges.length];
    for (int i = 0; i < DRAWS; i++) {
      int at = Arrays.binarySearch(upperEdges, (int) Binomial.draw(random, trials, probability));
      observed[at >= 0 ? at : -at - 1]++;
    }

    assertThat(new ChiSquareTest().chiSquareTest(expected, observed)).isGreaterThan(0.001);
  }

  @Test
  void certainOutcomesAreExact() {
    assertThat(Binomial.draw(random, 1000, 0)).isZero();
    assertThat(Binomial.draw(random, 1000, 1)).isEqualTo(1000);
    assertThat(Binomial.draw(random, 0, 0.5)).isZero();
  }
}
