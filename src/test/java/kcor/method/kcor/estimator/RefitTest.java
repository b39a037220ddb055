package kcor.method.kcor.estimator;

import static kcor.analysis.kcor.Cohorts.fit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import kcor.analysis.kcor.Cohorts;
import kcor.analysis.kcor.Study;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.WaveCorrection;
import kcor.method.kcor.fit.Baseline;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitChoice;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.FitStatus;
import kcor.method.kcor.fit.Window;
import kcor.method.kcor.fit.Windows;
import kcor.model.CohortCounts;
import kcor.model.IsoWeek;
import kcor.model.WeekRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The bootstrap's refit must be the same fit as the point estimate's. */
class RefitTest {
  private static final CohortCounts COHORT = noisy(1);

  static List<FitPlan> plans() {
    IsoWeek start = Study.ENROLLMENT;
    FitPlan one = Cohorts.PLAN;
    FitPlan two = one.with(new Windows(List.of(new Window(2, 18), new Window(100, 140))));
    WaveCorrection wave = new WaveCorrection(new WeekRange(start.plus(20), start.plus(45)), 1.5);
    List<FitPlan> plans = new ArrayList<>();
    for (FitMethod fit : FitMethod.values()) {
      plans.add(one.with(FitChoice.of(fit, Cohorts.SETTINGS)));
      plans.add(two.with(FitChoice.of(fit, Cohorts.SETTINGS).correcting(wave)));
    }
    for (FitPlan.Model model : FitPlan.Model.values()) {
      plans.add(one.with(model));
    }
    plans.add(one.binned(4));
    plans.add(one.with(Baseline.gompertz(Cohorts.WEEKS, 0.085)));
    return plans;
  }

  @ParameterizedTest
  @MethodSource("plans")
  void refittingTheUnresampledCountsGivesThePointEstimate(FitPlan plan) {
    assertRefitAgrees(plan, COHORT, 1e-9);
  }

  @ParameterizedTest
  @MethodSource("plans")
  void startingFromAnotherCohortsSolutionGivesTheSameFit(FitPlan plan) {
    assertRefitAgrees(plan, noisy(2), 1e-5);
  }

  @ParameterizedTest
  @MethodSource("plans")
  void aRefitDoesNotDependOnTheOneBefore(FitPlan plan) {
    Refit refit = Estimator.of(plan.fit()).refit(fit(plan, COHORT));
    Sample sample = Sample.of(noisy(2), plan);
    refit.fit(sample);
    double first = refit.logNormalized(sample, 80);
    refit.fit(Sample.of(noisy(3), plan));
    refit.fit(sample);

    assertThat(refit.logNormalized(sample, 80)).isEqualTo(first);
  }

  /** With two or three deaths a week, a replicate's solution lies far from the observed one. */
  @ParameterizedTest
  @MethodSource("plans")
  void smallCohortsAreRefittedAsTheyWouldBeFitted(FitPlan plan) {
    Estimator estimator = Estimator.of(plan.fit());
    Refit warm = estimator.refit(fit(plan, COHORT));
    Refit cold = new RefitFromScratch(estimator, plan);
    Random random = new Random(4);
    for (int i = 0; i < 20; i++) {
      long[] deaths = new long[Cohorts.WEEKS];
      Arrays.setAll(deaths, t -> 1 + random.nextInt(t < 46 ? 6 : 3));
      Sample sample = Sample.of(Cohorts.dying(1500, deaths), plan);

      assertThat(warm.fit(sample)).isTrue().isEqualTo(cold.fit(sample));
      assertThat(warm.logNormalized(sample, 80))
          .isCloseTo(cold.logNormalized(sample, 80), within(1e-5));
    }
  }

  private static void assertRefitAgrees(FitPlan plan, CohortCounts counts, double tolerance) {
    Refit refit = Estimator.of(plan.fit()).refit(fit(plan, COHORT));
    Sample sample = Sample.of(counts, plan);
    CohortFit expected = fit(plan, counts);

    assertThat(refit.fit(sample)).isTrue();
    assertThat(expected.status()).isIn(null, FitStatus.OK);
    for (int t = plan.skipWeeks(); t < counts.weeks(); t++) {
      assertThat(refit.logNormalized(sample, t))
          .isCloseTo(Math.log(expected.normalized(t)), within(tolerance));
    }
  }

  /** A frail cohort with a wave in weeks 20 to 45, and noise in every week. */
  private static CohortCounts noisy(long seed) {
    Random random = new Random(seed);
    return Cohorts.gamma(
        200_000, 2, t -> 0.002 * (t >= 20 && t <= 45 ? 3 : 1) * (1 + 0.05 * random.nextGaussian()));
  }
}
