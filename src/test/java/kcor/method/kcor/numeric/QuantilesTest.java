package kcor.method.kcor.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

class QuantilesTest {
  /** The reference is the type 7 percentile of Commons Math. Two decimals make for ties. */
  @Property(seed = "2", tries = 200)
  void agreeWithTypeSeven(
      @ForAll @Size(min = 2, max = 300) List<@DoubleRange(min = -2, max = 2) Double> list,
      @ForAll @DoubleRange(min = 0.01, max = 0.25) double tail) {
    double[] values = list.stream().mapToDouble(each -> each).toArray();
    Percentile reference = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    Quantiles quantiles = new Quantiles(tail, values.length + (values.length % 3) * 50);

    quantiles.add(Arrays.copyOfRange(values, values.length / 2, values.length));
    quantiles.add(new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY});
    quantiles.add(Arrays.copyOf(values, values.length / 2));

    assertThat(quantiles.count()).isEqualTo(values.length);
    assertThat(quantiles.lower()).isCloseTo(reference.evaluate(values, 100 * tail), within(1e-10));
    assertThat(quantiles.upper())
        .isCloseTo(reference.evaluate(values, 100 * (1 - tail)), within(1e-10));
  }
}
