package kcor.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import kcor.model.BirthYears;
import kcor.protocol.FileFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BirthColumnTest {
  private static List<BirthYears> births(String... cells) {
    return Reading.rows(
        Reading.column(List.of(cells)), FileFormat.DETECT, (table, x) -> table.births(x)::read);
  }

  private static List<BirthYears> agesIn2021(String cell) {
    return Reading.rows(
        Reading.column(List.of(cell)), FileFormat.DETECT, (table, x) -> table.ages(x, 2021)::read);
  }

  @ParameterizedTest
  @CsvSource({
    "1940, 1940, 1940",
    "1940.0, 1940, 1940",
    "'1,940', 1940, 1940",
    "1940-1944, 1940, 1944",
    "1940 – 1944, 1940, 1944",
    "1940-44, 1940, 1944",
    "1940-12-31, 1940, 1940",
    "1940-05, 1940, 1940",
    "19400517, 1940, 1940",
    "03/04/1940, 1940, 1940",
    "14748, 1940, 1940"
  })
  void aBirthIsAYearADateOrARange(String cell, int from, int to) {
    assertThat(births(cell)).containsExactly(new BirthYears(from, to));
  }

  @ParameterizedTest
  @CsvSource({
    "81, 1940, 1940",
    "81.9, 1940, 1940",
    "'81,9', 1940, 1940",
    "80-89, 1932, 1941",
    "80 to 89, 1932, 1941",
    "100+, 1921, 1921",
    "<5, 2017, 2021"
  })
  void anAgeIsANumberOrARange(String cell, int from, int to) {
    assertThat(agesIn2021(cell)).containsExactly(new BirthYears(from, to));
  }

  /** Day 7,306 is 1 January 1920. */
  @Test
  void serialNumbersBefore1927HaveFourDigits() {
    assertThat(births("7306", "14748")).extracting(BirthYears::from).containsExactly(1920, 1940);
    assertThatThrownBy(() -> births("1940", "19400")).hasMessageContaining("not a birth year");
  }

  @ParameterizedTest
  @ValueSource(strings = {"81", "1944-1940", "9999", "0", "Total"})
  void whatIsNoBirthIsRefused(String cell) {
    assertThatThrownBy(() -> births(cell)).hasMessageContaining("not a birth year");
  }

  @Test
  void aCenturyIsNeverGuessed() {
    assertThatThrownBy(() -> births("17/05/20")).hasMessageContaining("century");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1940", "-1", "89-80", "Oct-19"})
  void whatIsNoAgeIsRefused(String cell) {
    assertThatThrownBy(() -> agesIn2021(cell)).hasMessageContaining("not an age");
  }
}
