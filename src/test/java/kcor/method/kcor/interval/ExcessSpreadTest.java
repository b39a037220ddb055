package kcor.method.kcor.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import kcor.method.kcor.interval.ExcessSpread.Observation;
import org.junit.jupiter.api.Test;

class ExcessSpreadTest {
  /** The squares about the groups' means are 2 and 8, on 3 degrees of freedom. */
  @Test
  void withEqualVariancesItIsThePooledVarianceLessTheirs() {
    assertThat(ExcessSpread.tau(List.of(group(1, 101, 102, 103), group(1, 105, 109))))
        .isCloseTo(Math.sqrt(10.0 / 3 - 1), within(1e-9));
  }

  @Test
  void valuesThatDifferLessThanChanceGiveZero() {
    assertThat(ExcessSpread.tau(List.of(group(2, 1, 2, 3)))).isZero();
  }

  /** R's {@code optimize} on the restricted log likelihood. */
  @Test
  void unequalVariancesGiveRsMaximum() {
    List<Observation> group =
        List.of(new Observation(0, 0.01), new Observation(0.3, 0.04), new Observation(1, 0.2));

    assertThat(ExcessSpread.tau(List.of(group))).isCloseTo(0.3188236, within(1e-6));
  }

  private static List<Observation> group(double variance, double... values) {
    return DoubleStream.of(values).mapToObj(value -> new Observation(value, variance)).toList();
  }
}
