package kcor.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThinningTest {
  private static Points points(double... pairs) {
    return Points.of(pairs.length / 2, i -> pairs[2 * i], i -> pairs[2 * i + 1]);
  }

  @Test
  void aSingleSpikeSurvivesAmongManyPoints() {
    Points flat = Points.of(100_001, i -> i, i -> i == 31_416 ? 50 : 0);
    Points kept = new Thinning(flat, x -> x / 250, y -> y).stretches().get(0);
    assertThat(kept.size()).isLessThan(30);
    assertThat(IntStream.range(0, kept.size()).filter(i -> kept.y(i) == 50).mapToDouble(kept::x))
        .containsExactly(31_416.0);
  }

  @Test
  void aGapSplitsALine() {
    Points line = points(0, 0, 1, 1, 2, 2, 3, Double.NaN, 4, 7);
    assertThat(new Thinning(line, x -> x, y -> y).stretches())
        .containsExactly(points(0, 0, 2, 2), points(4, 7));
  }

  @Test
  void aStepHoldsUntilTheNextTime() {
    assertThat(Thinning.corners(points(0, 1, 2, 0.5, 3, 0.25)))
        .isEqualTo(points(0, 1, 2, 1, 2, 0.5, 3, 0.5, 3, 0.25));
  }
}
