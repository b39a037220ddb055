package kcor.analysis.kcor;

import static kcor.analysis.kcor.Cohorts.gamma;
import static kcor.analysis.kcor.Cohorts.spell;
import static kcor.analysis.kcor.Study.ENROLLMENT;
import static kcor.analysis.kcor.Study.PAIR;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import kcor.method.kcor.fit.HazardSeries;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.gate.Gate;
import kcor.model.CohortCounts;
import kcor.model.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What cannot be computed is a finding with a reason, and the rest of the run goes on. */
class ObstaclesTest {
  private static final long PEOPLE = 100_000;
  private static final double K = 0.002;
  private static final CohortCounts SOUND = gamma(PEOPLE, K, 0.5);

  static Stream<Arguments> cohorts() {
    return Stream.of(
        Arguments.of(CohortCounts.empty(Cohorts.WEEKS), Obstacle.EMPTY_COHORT, false),
        Arguments.of(gamma(PEOPLE, 0, 0), Obstacle.NO_DEATHS_IN_WINDOW, false),
        Arguments.of(gamma(PEOPLE, 0, spell(K, 0, 52, 148)), Obstacle.NO_DEATHS_IN_WINDOW, false),
        Arguments.of(gamma(PEOPLE, 0, spell(K, 0.002, 20, 149)), Obstacle.NO_BEST_FIT, false),
        Arguments.of(wipedOutIn(54), Obstacle.TOO_FEW_WINDOW_WEEKS, false),
        Arguments.of(wipedOutIn(80), Obstacle.NO_DATA_AT_HORIZON, true),
        Arguments.of(gamma(PEOPLE, 0, spell(K, 0, 2, 80)), Obstacle.NO_DEATHS_BY_HORIZON, true));
  }

  private static CohortCounts wipedOutIn(int week) {
    return gamma(PEOPLE, 0, t -> t == week ? 50 : K);
  }

  @ParameterizedTest
  @MethodSource("cohorts")
  void withholdsEvenWhenGatesAreNotEnforced(CohortCounts faulty, Obstacle reason, boolean fitted) {
    KcorResults results =
        Study.of(faulty, SOUND)
            .band(1960, SOUND, SOUND)
            .born(1950, 1969, 10)
            .set("sensitivity", "{}")
            .gates("enforce: false")
            .replicates(20)
            .run();
    Comparison comparison = results.comparison(ENROLLMENT, "1950", PAIR);

    assertThat(comparison).isInstanceOf(Comparison.Withheld.class);
    assertThat(comparison.passesGates()).isFalse();
    assertThat(comparison.diagnostics().obstacle()).isEqualTo(reason);
    assertThat(results.cohort(ENROLLMENT, "1950", "1").obstacle())
        .isEqualTo(fitted ? null : reason);
    assertThat(results.comparison(ENROLLMENT, "1960", PAIR).passesGates()).isTrue();
  }

  @Test
  void withoutAnchorDeathsOnlyAnExploratoryRunShowsThePlainRatio() {
    Study study = Study.of(gamma(PEOPLE, 0, spell(K, 0, 2, 5)), SOUND).replicates(20);

    Comparison enforced = study.comparison("1950");
    assertThat(enforced).isInstanceOf(Comparison.Withheld.class);
    assertThat(enforced.gates().verdicts()).containsEntry(Gate.TIME_AXIS, Verdict.NOT_EVALUATED);

    Comparison.Reported exploratory = study.gates("enforce: false").reported("1950");
    assertThat(exploratory.diagnostics().obstacle()).isEqualTo(Obstacle.NO_DEATHS_BY_ANCHOR);
    assertThat(exploratory.anchored()).isNull();
    assertThat(exploratory.ratio().interval().hasLimits()).isTrue();
    assertThat(exploratory.ratio().curve().get(0).week()).isEqualTo(ENROLLMENT.plus(6));
    assertThat(study.comparison("pooled").diagnostics().obstacle())
        .isEqualTo(Obstacle.NO_BAND_TO_POOL);
  }

  /** A hazard of 1.2 is a risk of 0.7, which only the exact transform can take. */
  @Test
  void aSeriesEndsWhereItsHazardIsUndefinedAndSoDoesTheCurve() {
    Study study = Study.of(gamma(PEOPLE, 0, t -> t == 140 ? 1.2 : K), SOUND).window(52, 130);
    assertThat(series(study).end()).isEqualTo(HazardSeries.End.FOLLOW_UP);

    study.set("hazard", "midpoint").replicates(20);
    assertThat(series(study).end()).isEqualTo(HazardSeries.End.RISK_TOO_HIGH);
    assertThat(series(study).weeks()).isEqualTo(140);
    assertThat(study.reported("1950").ratio().curve()).hasSize(138);
  }

  @Test
  void aSeriesEndsWhenNobodyIsAtRisk() {
    HazardSeries series = series(Study.of(Cohorts.resized(SOUND, 100, 0), SOUND));

    assertThat(series.end()).isEqualTo(HazardSeries.End.NOBODY_AT_RISK);
    assertThat(series.weeks()).isEqualTo(100);
  }

  private static HazardSeries series(Study study) {
    return study.run().cohort(ENROLLMENT, "1950", "1").series();
  }

  @Test
  void aSingleWeekOfDataIsAFinding() {
    Study study = Study.of(Cohorts.dying(PEOPLE, 20), Cohorts.dying(PEOPLE, 10)).replicates(20);
    study.set("skipWeeks", 0).set("anchorWeeks", 1).set("estimand", "ratio");
    study.set("sensitivity", "{}").window(0, 0).horizon(0).gates("enforce: false");

    assertThat(study.comparison("1950").diagnostics().obstacle())
        .isEqualTo(Obstacle.TOO_FEW_WINDOW_WEEKS);
  }
}
