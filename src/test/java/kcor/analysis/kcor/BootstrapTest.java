package kcor.analysis.kcor;

import static kcor.analysis.kcor.Cohorts.gamma;
import static kcor.analysis.kcor.Cohorts.resized;
import static kcor.analysis.kcor.Study.ENROLLMENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import kcor.method.kcor.interval.Bootstrap;
import kcor.method.kcor.interval.Tasks;
import kcor.model.CohortCounts;
import kcor.model.CountTable;
import kcor.model.InputException;
import kcor.model.Interval;
import kcor.model.IsoWeek;
import kcor.model.Progress;
import org.junit.jupiter.api.Test;

class BootstrapTest {
  private static final CohortCounts FRAIL = gamma(100_000, 0.002, 1);
  private static final CohortCounts STURDY = gamma(100_000, 0.002, 0.5);

  private final Study study =
      Study.of(FRAIL, STURDY).band(1960, STURDY, FRAIL).born(1950, 1969, 10).replicates(270);

  private KcorResults run(Progress progress) {
    return KcorAnalysis.run(study.protocol().kcor(), study.uncertainty(), study.counts(), progress);
  }

  private List<Comparison> onThreads(int threads) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return pool.submit(() -> study.run().comparisons()).join();
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void givesTheSameBitsOnOneThreadAndOnMany() {
    assertThat(onThreads(5)).isEqualTo(onThreads(1));
  }

  @Test
  void theLeanEntryGivesTheFullRunsNumbers() {
    KcorResults full = study.run();
    KcorResults lean =
        KcorAnalysis.atHorizon(study.protocol().kcor(), study.uncertainty(), study.counts());

    assertThat(lean.comparisons())
        .hasSize(4)
        .usingRecursiveComparison()
        .ignoringFields(
            "ratio.curve",
            "anchored.curve",
            "windowReferenced.curve",
            "riskDifference",
            "periods",
            "bins",
            "otherFits")
        .isEqualTo(full.comparisons());
  }

  @Test
  void otherCohortsChangeNothing() {
    Comparison alone = Study.of(FRAIL, STURDY).replicates(270).comparison("1950");
    IsoWeek earlier = ENROLLMENT.plus(-1);
    study
        .set("enrollment", List.of(earlier, ENROLLMENT))
        .set("comparisons", "[{numerator: 2, denominator: 1}, {numerator: 1, denominator: 0}]")
        .cohort(earlier, 1950, "1", STURDY)
        .cohort(earlier, 1950, "0", FRAIL)
        .cohort(ENROLLMENT, 1950, "2", STURDY);

    assertThat(study.comparison("1950")).isEqualTo(alone);
    assertThat(study.run().cohort(earlier, "1950", "1").window().first()).isEqualTo(53);
  }

  private List<Comparison> comparisonsWithMemory(long bytes) {
    CountTable counts = study.counts();
    Enrollment enrollment =
        new Enrollment(study.protocol().kcor(), ENROLLMENT, counts, counts, null);
    EnrollmentAnalysis analysis = new EnrollmentAnalysis(enrollment);
    Bootstrap bootstrap =
        new Bootstrap(
            enrollment.plan(), study.uncertainty(), new Tasks(false, Progress.NONE), bytes);
    return analysis.comparisons(
        new Estimates(analysis, analysis.cohorts(2), bootstrap, 2, true), Map.of());
  }

  /**
   * The 150 weeks of six cohorts need some 600,000 bytes, so the first run takes several passes.
   */
  @Test
  void littleMemoryChangesNothingAndTooLittleIsRefused() {
    assertThat(comparisonsWithMemory(250_000))
        .allMatch(
            each ->
                each instanceof Comparison.Reported reported
                    && reported.anchored().curve().stream()
                        .allMatch(point -> point.interval().hasLimits()))
        .isEqualTo(comparisonsWithMemory(Long.MAX_VALUE));
    assertThatThrownBy(() -> comparisonsWithMemory(1000))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("uncertainty.replicates");
  }

  @Test
  void theCurvePassesThroughTheAnchorAndTheEstimate() {
    Estimate anchored = study.reported("pooled").anchored();

    assertThat(anchored.curve().get(5 - 2).interval()).isEqualTo(Interval.of(1, 1, 1));
    assertThat(anchored.curve().get(80 - 2).interval()).isEqualTo(anchored.interval());
  }

  /** A rising hazard keeps θ at 0 in every replicate, which is what the delta method assumes. */
  @Test
  void agreesWithTheDeltaMethodWhereThetaCannotMoveDespiteLosses() {
    CohortCounts ageing = resized(gamma(100_000, 0, t -> 0.002 + 2e-5 * t), 20, 0.3);
    Comparison.Reported reported =
        Study.of(ageing, ageing).gates("enforce: false").replicates(4000).reported("1950");

    for (Estimate estimate : List.of(reported.ratio(), reported.anchored())) {
      assertThat(width(estimate.interval()) / width(estimate.delta())).isCloseTo(1, within(0.05));
    }
  }

  @Test
  void refittingWidensTheIntervalWhereThetaIsUncertain() {
    Estimate ratio =
        study.window(2, 60).horizon(149).gates("enforce: false").reported("1950").ratio();
    assertThat(width(ratio.interval())).isGreaterThan(2 * width(ratio.delta()));
  }

  /**
   * A replicate has no anchor death with probability e⁻² = 13.5% around two, and 1.8% around four.
   */
  @Test
  void countsFailedReplicatesAndGivesNoLimitsPastFivePercent() {
    Comparison.Reported two = withAnchorDeaths(2);
    assertThat(two.anchored().failedReplicates()).isBetween(100, 170);
    assertThat(two.anchored().interval().hasLimits()).isFalse();
    assertThat(two.ratio().failedReplicates()).isZero();
    assertThat(two.ratio().interval().hasLimits()).isTrue();

    Estimate four = withAnchorDeaths(4).anchored();
    assertThat(four.failedReplicates()).isBetween(5, 35);
    assertThat(four.interval().hasLimits()).isTrue();
  }

  private static Comparison.Reported withAnchorDeaths(long count) {
    long[] deaths =
        IntStream.range(0, 150).mapToLong(t -> t > 5 ? 5 : t == 5 ? count : 0).toArray();
    return Study.of(Cohorts.dying(100_000, deaths), STURDY)
        .gates("enforce: false")
        .replicates(1000)
        .reported("1950");
  }

  @Test
  void reportsRisingProgressToTheEnd() {
    List<Double> fractions = new ArrayList<>();
    run(
        (stage, fraction) -> {
          if (stage.equals("Bootstrapping")) {
            fractions.add(fraction);
          }
        });

    assertThat(fractions).hasSizeGreaterThan(5).isSorted();
    assertThat(fractions.get(fractions.size() - 1)).isCloseTo(1, within(1e-9));
  }

  @Test
  void stopsWhenCancelled() {
    Progress cancelling =
        (stage, fraction) -> {
          if (stage.equals("Bootstrapping")) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> run(cancelling)).isInstanceOf(CancellationException.class);
  }

  private static double width(Interval interval) {
    return Math.log(interval.upper() / interval.lower());
  }
}
