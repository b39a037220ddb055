package kcor.method.kcor.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

/** The reference is StrictMath. */
class LogarithmTest {
  @Property(seed = "1", tries = 2000)
  void agreesToAFewUnitsInTheLastPlace(
      @ForAll @DoubleRange(min = -40, max = 40) @Scale(9) double power) {
    double x = Math.exp(power);
    assertThat(Logarithm.of(x)).isCloseTo(StrictMath.log(x), within(4 * Math.ulp(power)));
    double onePlus = StrictMath.log1p(x);
    assertThat(Logarithm.ofOnePlus(x)).isCloseTo(onePlus, within(4 * Math.ulp(onePlus)));
  }

  @Test
  void agreesWhereTheSeriesIsLongest() {
    for (double x = 0.7; x < 1.5; x += 1e-3) {
      assertThat(Logarithm.of(x)).isCloseTo(StrictMath.log(x), within(3e-16));
    }
  }

  @Test
  void growthAgreesOnBothSidesOfItsSeries() {
    for (double y = 1e-9; y < 500; y *= 1.02) {
      double expected = StrictMath.log(StrictMath.expm1(y) / y);
      assertThat(Logarithm.ofGrowth(y)).isCloseTo(expected, within(1e-15 * Math.max(1, y)));
    }
    assertThat(Logarithm.ofGrowth(0)).isZero();
    assertThat(Logarithm.ofGrowth(Double.NaN)).isNaN();
  }

  @Test
  void keepsTheEndsOfItsDomain() {
    assertThat(Logarithm.of(1)).isZero();
    assertThat(Logarithm.ofOnePlus(0)).isZero();
    assertThat(Logarithm.of(0)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(Logarithm.of(Double.POSITIVE_INFINITY)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(Logarithm.of(-1)).isNaN();
    assertThat(Logarithm.of(Double.NaN)).isNaN();
  }
}
