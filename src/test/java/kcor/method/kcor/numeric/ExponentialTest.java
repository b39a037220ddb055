package kcor.method.kcor.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ExponentialTest {
  @Test
  void agreesWithThePlatformsFunctions() {
    for (double x = -720; x < 709; x += 0.0731) {
      assertThat(Exponential.of(x)).isCloseTo(Math.exp(x), within(1e-13 * Math.exp(x)));
    }
    for (double y = -5; y < 5; y += 0.00173) {
      double growth = Math.expm1(y) / y;
      assertThat(Exponential.of(y)).isCloseTo(Math.exp(y), within(1e-15 * Math.exp(y)));
      assertThat(Exponential.growth(y)).isCloseTo(growth, within(1e-13 * growth));
      assertThat(Logarithm.ofGrowth(y)).isCloseTo(Math.log(growth), within(1e-14));
    }
    assertThat(Exponential.of(Double.NaN)).isNaN();
    assertThat(Exponential.growth(0)).isEqualTo(1);
  }
}
