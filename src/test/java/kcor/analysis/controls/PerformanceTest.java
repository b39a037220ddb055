package kcor.analysis.controls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import kcor.model.Interval;
import org.junit.jupiter.api.Test;

/** Six data sets with a truth of 2, counted on paper. */
class PerformanceTest {
  private static final List<Trial> TRIALS =
      List.of(
          new Trial(2, true, Interval.of(2, 1.5, 3)),
          new Trial(2, true, Interval.of(4, 3, 5)),
          new Trial(2, true, Interval.of(0.5, 0.4, 0.9)),
          new Trial(2, true, Interval.withoutLimits(1)),
          new Trial(2, false, Interval.of(8, 7, 9)),
          new Trial(2, false, null));

  @Test
  void sharesAreOfAllDataSetsAndAWithheldOneFindsNothing() {
    Performance performance = Performance.of(TRIALS, 2);

    assertThat(performance.withheld()).isEqualTo(new Share(2, 6));
    assertThat(performance.excludesOne()).isEqualTo(new Share(3, 6));
    assertThat(performance.power()).isEqualTo(new Share(2, 6));
    assertThat(performance.reportedYetWrong()).isEqualTo(new Share(2, 6));
    assertThat(Performance.of(TRIALS, 0.5).power()).isEqualTo(new Share(1, 6));
    assertThat(Performance.of(TRIALS, 1).power()).isNull();
  }

  /** The reported errors are 0, 1, −2 and −1 doublings: mean −1/2, variance 5/3. */
  @Test
  void biasIsAveragedOnTheLogScale() {
    Performance performance = Performance.of(TRIALS, 2);
    Accuracy reported = performance.reported();

    assertThat(reported.bias()).isCloseTo(Math.sqrt(0.5) - 1, within(1e-12));
    assertThat(reported.biasError())
        .isCloseTo(Math.sqrt(0.5) * Math.log(2) * Math.sqrt(5 / 3.0) / 2, within(1e-12));
    assertThat(reported.coverage()).isEqualTo(new Share(1, 3));
    assertThat(performance.ungated().bias()).isCloseTo(0, within(1e-12));
    assertThat(performance.ungated().coverage()).isEqualTo(new Share(1, 4));
  }

  @Test
  void nothingReportedGivesNoFigureRatherThanNaN() {
    Accuracy none = Performance.of(TRIALS.subList(4, 6), 2).reported();

    assertThat(none).isEqualTo(new Accuracy(0, null, null, null, new Share(0, 0)));
    assertThat(none.coverage().error()).isNull();
    assertThat(new Share(90, 100).error()).isCloseTo(0.03, within(1e-12));
  }
}
