package kcor.report.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import kcor.model.CountMask;
import kcor.model.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are rounded on paper. */
class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.2345|1.235",
        "0.99996|1.000",
        "1234.5|1,234.500",
        "0.00012|1.20×10⁻⁴",
        "2.5e7|2.50×10⁷",
        "0|0.000",
        "NaN|–",
        "|–"
      })
  void ratiosHaveThreeDecimalsUnlessThatHidesThem(Double ratio, String printed) {
    assertThat(Numbers.ratio(ratio)).isEqualTo(printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.0123|4|0.01230",
        "9.9996|4|10.00",
        "123456.7|3|123,457",
        "-0.000099996|3|−0.000100",
        "0.00001234|3|1.23×10⁻⁵",
        "9.996e-12|3|1.00×10⁻¹¹",
        "0|3|0",
        "Infinity|3|–"
      })
  void significantDigitsCarryOver(double value, int digits, String printed) {
    assertThat(Numbers.significant(value, digits)).isEqualTo(printed);
  }

  @Test
  void zeroHasNoSign() {
    assertThat(Numbers.fixed(-0.0004, 3)).isEqualTo("0.000");
  }

  @Test
  void intervalsAreJoinedByAWordSoThatMinusSignsStayClear() {
    assertThat(Numbers.interval(Interval.of(-0.52, -1.1, 0.06), 2))
        .isEqualTo("−0.52 (−1.10 to 0.06)");
    assertThat(Numbers.interval(Interval.of(1.2, 1.1, 1.3))).isEqualTo("1.200 (1.100 to 1.300)");
    assertThat(Numbers.interval(Interval.withoutLimits(2))).isEqualTo("2.000");
  }

  @Test
  void sharesLevelsAndProbabilities() {
    assertThat(Numbers.percent(0.1235, 1)).isEqualTo("12.4%");
    assertThat(Numbers.percent(0.07)).isEqualTo("7%");
    assertThat(Numbers.percent(0.975)).isEqualTo("97.5%");
    assertThat(Numbers.pStatement(0.0004)).isEqualTo("p < 0.001");
    assertThat(Numbers.pStatement(0.0415)).isEqualTo("p = 0.042");
    assertThat(Numbers.pValue(0.9996)).isEqualTo("> 0.999");
  }

  @Test
  void aMaskedCountKeepsNoValueForSpreadsheets() {
    CountMask mask = new CountMask(10);
    assertThat(Cell.count(9, mask)).isEqualTo(Cell.text("< 10"));
    assertThat(Cell.count(0, mask).text()).hasToString("0");
    assertThat(Cell.count(1234567, mask).text()).hasToString("1,234,567");
    assertThat(Cell.count(10, mask).value()).isEqualTo(Interval.withoutLimits(10));
  }

  @Test
  void words() {
    assertThat(Words.plural(1, "week")).isEqualTo("1 week");
    assertThat(Words.plural(1200, "week")).isEqualTo("1,200 weeks");
    assertThat(Words.list(List.of("a", "b", "c"))).isEqualTo("a, b and c");
    assertThat(Words.list(List.of("a"), "or")).isEqualTo("a");
    assertThat(Words.time(Instant.parse("2021-06-14T09:30:59Z")))
        .isEqualTo("14 June 2021, 09:30 UTC");
  }
}
