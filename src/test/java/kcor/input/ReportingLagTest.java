package kcor.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import kcor.model.CohortCounts;
import org.junit.jupiter.api.Test;

class ReportingLagTest {
  private static Optional<ReportingLag> find(IntToLongFunction deathsByWeek) {
    long[] atRisk = new long[100];
    long[] deaths = new long[100];
    Arrays.fill(atRisk, 1_000_000);
    Arrays.setAll(deaths, deathsByWeek);
    return ReportingLag.find(CohortCounts.of(atRisk, deaths));
  }

  @Test
  void findsWhereDeathsHalve() {
    assertThat(find(week -> week < 96 ? 1000 : 500)).contains(new ReportingLag(96, 0.5));
  }

  @Test
  void aSummerAfterAHardWinterIsNoLag() {
    assertThat(find(week -> Math.round(1000 - 250 * Math.cos(2 * Math.PI * (week - 99) / 52))))
        .isEmpty();
  }

  @Test
  void aFewEmptyWeeksInSparseDataAreNoLag() {
    assertThat(find(week -> week < 97 ? 2 : 0)).isEmpty();
  }

  @Test
  void findsATailLongerThanTheWeeksThatShowTheUsualRate() {
    assertThat(find(week -> week < 60 ? 1000 : 250)).contains(new ReportingLag(60, 0.25));
  }

  @Test
  void aRateThatDepletionLowersIsNoLag() {
    assertThat(find(week -> Math.round(1000 / (1 + 0.05 * week)))).isEmpty();
  }
}
