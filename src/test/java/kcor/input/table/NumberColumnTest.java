package kcor.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import kcor.model.InputException;
import kcor.protocol.FileFormat;
import kcor.protocol.FileFormat.DecimalMark;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The properties write numbers by the platform's locales, and compare with BigDecimal's value. */
class NumberColumnTest {
  private static List<Double> numbers(DecimalMark mark, byte[] file) {
    return Reading.rows(
        file,
        new FileFormat(null, null, null, mark, null, null),
        (table, x) -> {
          table.find("y").ifPresent(table::numbers);
          return table.numbers(x)::read;
        });
  }

  private static List<Double> numbers(List<String> cells) {
    return numbers(null, Reading.column(cells));
  }

  private static List<Long> counts(List<String> cells) {
    return Reading.rows(
        Reading.column(cells), FileFormat.DETECT, (table, x) -> table.counts(x)::require);
  }

  @Provide
  Arbitrary<Locale> locales() {
    return Arbitraries.of("en-US", "de-DE", "fr-FR", "cs-CZ", "de-CH", "pt-BR")
        .map(Locale::forLanguageTag);
  }

  @Provide
  Arbitrary<String> nearNumbers() {
    return Arbitraries.strings().withChars("00129.,-+e '\"").ofMaxLength(9);
  }

  @Property(seed = "1")
  void decimalsInEveryLocaleAreReadExactly(
      @ForAll @Size(min = 1, max = 20) List<Long> unscaled,
      @ForAll @IntRange(min = 1, max = 18) int places,
      @ForAll boolean grouped,
      @ForAll("locales") Locale locale) {
    // The last value, below one, shows which mark is which.
    List<BigDecimal> values =
        Stream.concat(unscaled.stream(), Stream.of(5L))
            .map(each -> BigDecimal.valueOf(each, places))
            .toList();
    String format = (grouped ? "%,." : "%.") + places + "f";
    assertThat(numbers(values.stream().map(each -> String.format(locale, format, each)).toList()))
        .isEqualTo(values.stream().map(each -> Double.valueOf(each.toString())).toList());
  }

  @Property(seed = "2")
  void aDoubleSurvivesItsOwnText(@ForAll @Size(max = 20) List<Double> some) {
    List<Double> values = Stream.concat(Stream.of(0.5), some.stream()).toList();
    assertThat(numbers(values.stream().map(String::valueOf).toList())).isEqualTo(values);
  }

  @Property(seed = "3")
  void groupedCountsAreReadExactly(
      @ForAll @Size(max = 20) List<@LongRange(max = 99_999_999) Long> some,
      @ForAll("locales") Locale locale) {
    List<Long> values = Stream.concat(some.stream(), Stream.of(1_234L)).toList();
    assertThat(counts(values.stream().map(each -> String.format(locale, "%,d", each)).toList()))
        .isEqualTo(values);
  }

  @Property(seed = "4", tries = 300)
  void anyTextIsReadOrRefusedInItsPlace(@ForAll("nearNumbers") String text) {
    try {
      assertThat(numbers(List.of(text))).singleElement().matches(value -> !value.isInfinite());
    } catch (InputException refusal) {
      assertThat(refusal).hasMessageStartingWith("data.csv, row 2");
    }
  }

  @Test
  void aMarkThatNothingShowsIsAskedFor() {
    byte[] file = Reading.column(List.of("7", "1,234"));
    assertThatThrownBy(() -> numbers(null, file))
        .hasMessageContainingAll("row 3", "could be 1234 or 1.234", "data.decimalMark");
    assertThat(numbers(DecimalMark.POINT, file)).containsExactly(7.0, 1234.0);
    assertThat(numbers(DecimalMark.COMMA, file)).containsExactly(7.0, 1.234);
  }

  @Test
  void aLateCellOrANeighbourSettlesTheMark() {
    List<String> cells = new ArrayList<>(Collections.nCopies(2 * Head.ROWS, "1,234"));
    cells.add("0,5");
    assertThat(numbers(cells).get(0)).isEqualTo(1.234);
    assertThat(numbers(null, "x;y\n1,234;0.5\n".getBytes(UTF_8))).containsExactly(1234.0);
    assertThat(numbers(null, "x,y\n1.234,7\n".getBytes(UTF_8))).containsExactly(1.234);
  }

  @Test
  void aColumnIsNeverReadWithBothMarks() {
    assertThatThrownBy(() -> numbers(List.of("0.5", "0,5"))).hasMessageContaining("both");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Infinity", "1e999", "0x10", "12d", "5%", "1,23,4", "1.2.3", "<5", "#DIV/0!"})
  void whatIsNoNumberIsRefused(String cell) {
    assertThatThrownBy(() -> numbers(List.of(cell)))
        .hasMessageContaining("\"" + cell + "\" is not a number");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "2.5", "NA", "-", "", "1e13"})
  void whatIsNoCountIsRefused(String cell) {
    assertThatThrownBy(() -> counts(List.of(cell))).hasMessageContaining("is not a count");
  }

  @Test
  void aCountMayBeWrittenAsAFraction() {
    assertThat(counts(List.of("12.0", "1e+05", "1.2E3"))).containsExactly(12L, 100_000L, 1_200L);
  }
}
