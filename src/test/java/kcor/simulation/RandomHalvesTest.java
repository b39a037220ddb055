package kcor.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import kcor.model.CohortCounts;
import kcor.model.Uncertainty;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

class RandomHalvesTest {
  private static RandomHalves split(CohortCounts cohort, int replicate) {
    return RandomHalves.of(cohort, new Uncertainty(0, 1, 0).stream("halves", replicate));
  }

  @Test
  void eachPersonFollowsAFairCoin() {
    CohortCounts cohort = CohortCounts.of(new long[] {400, 300, 100}, new long[] {60, 200, 30});
    SummaryStatistics enrolled = new SummaryStatistics();
    for (int i = 0; i < 2000; i++) {
      RandomHalves halves = split(cohort, i);
      assertThat(halves.first().plus(halves.second())).isEqualTo(cohort);
      assertThat(halves.first().losses(0)).isBetween(0L, 40L);
      assertThat(halves.first().losses(1)).isZero();
      enrolled.addValue(halves.first().enrolled());
    }
    // Binomial(400, 1/2) has mean 200 and standard deviation 10.
    assertThat(enrolled.getMean()).isCloseTo(200, within(1.0));
    assertThat(enrolled.getStandardDeviation()).isCloseTo(10, within(0.7));
  }

  @Test
  void aCohortThatPeopleJoinStillAddsUp() {
    CohortCounts cohort = CohortCounts.of(new long[] {2, 50, 3, 9}, new long[] {2, 1, 3, 9});
    assertThat(IntStream.range(0, 200).mapToObj(i -> split(cohort, i)))
        .allSatisfy(halves -> assertThat(halves.first().plus(halves.second())).isEqualTo(cohort));
  }
}
