package kcor.report.json;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JsonTest {
  /** JDK 17 prints 2e23 as 1.9999999999999998E23, and JDK 19 as 2.0E23. */
  @Test
  void numbersHaveTheirShortestDigitsOnEveryJdkAndTheUnknownIsNull() {
    assertThat(Json.bytes(Json.numbers(new double[] {2e23, 0.1 + 0.2, Double.NaN})))
        .asString()
        .isEqualTo("[ 2.0E23, 0.30000000000000004, null ]\n");
  }
}
