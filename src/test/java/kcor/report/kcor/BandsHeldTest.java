package kcor.report.kcor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.TreeSet;
import kcor.model.BirthYears;
import org.junit.jupiter.api.Test;

class BandsHeldTest {
  private static String caveat(int from, int to, int width, Integer... labels) {
    return BandsHeld.caveat(new BirthYears(from, to).bands(width), new TreeSet<>(List.of(labels)));
  }

  @Test
  void fullBandsEmptyBandsAndALoneLabelNeedNoCaveat() {
    assertThat(caveat(1930, 1949, 10, 1930, 1935, 1940, 1945)).isEmpty();
    assertThat(caveat(1920, 1949, 10, 1930, 1940)).isEmpty();
    assertThat(caveat(1950, 1959, 10, 1950)).isEmpty();
    assertThat(caveat(1950, 1959, 10)).isEmpty();
  }

  @Test
  void singleYearsThatStartLateAreNamed() {
    assertThat(caveat(1900, 1909, 10, 1907, 1908, 1909))
        .isEqualTo("In these data, band 1900–1909 holds only those born in 1907–1909.");
  }

  @Test
  void aStratumThatReachesPastItsBandIsNamed() {
    assertThat(caveat(1930, 1942, 10, 1930, 1935, 1940))
        .contains("steps of 5")
        .endsWith("band 1940–1942 holds those born in 1940–1944.");
  }
}
