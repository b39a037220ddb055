package kcor.method.kcor.estimator;

import static kcor.analysis.kcor.Cohorts.MULTITUDE;
import static kcor.analysis.kcor.Cohorts.PLAN;
import static kcor.analysis.kcor.Cohorts.SETTINGS;
import static kcor.analysis.kcor.Cohorts.fit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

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
import kcor.method.kcor.fit.HazardSeries;
import kcor.method.kcor.fit.Window;
import kcor.method.kcor.fit.Windows;
import kcor.model.CohortCounts;
import kcor.model.IsoWeek;
import kcor.model.WeekRange;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cohorts made from each fit's own model, whose parameters must come back. */
class KnownCohortsTest {
  private static final IsoWeek START = Study.ENROLLMENT;

  /** Deaths are the mid-week hazard times the exposure, of which those who die give half. */
  @Test
  void thePoissonLikelihoodGivesBackKAndTheta() {
    FitPlan plan = PLAN.with(FitPlan.Model.POISSON).with(Baseline.linear(Cohorts.WEEKS, 0.3));
    long[] deaths = new long[Cohorts.WEEKS];
    long alive = MULTITUDE;
    for (int t = plan.skipWeeks(); t < deaths.length; t++) {
      double shape = 1 + 0.3 * t * 7 / 365.2425;
      double hazard = 0.01 * shape / (1 + 2 * 0.01 * (plan.clock(t) - shape / 2));
      deaths[t] = Math.round(hazard * alive / (1 + hazard / 2));
      alive -= deaths[t];
    }
    CohortFit fit = fit(plan, Cohorts.dying(MULTITUDE, deaths));

    assertThat(fit.k()).isCloseTo(0.01, withinPercentage(1e-4));
    assertThat(fit.theta()).isCloseTo(2, withinPercentage(1e-4));
  }

  /** The standard deviation of 400 fits is itself uncertain by 3.5%. */
  @Test
  void theWindowFitsErrorOfThetaIsItsScatterOverDataSets() {
    FitPlan plan = PLAN.with(FitChoice.of(FitMethod.WINDOW, SETTINGS));
    CohortCounts expected = Cohorts.gamma(1_000_000, 0.003, 2);
    Random random = new Random(7);
    SummaryStatistics thetas = new SummaryStatistics();
    SummaryStatistics errors = new SummaryStatistics();
    for (int i = 0; i < 400; i++) {
      long[] deaths = new long[Cohorts.WEEKS];
      Arrays.setAll(
          deaths,
          t ->
              Math.round(
                  expected.deaths(t) + Math.sqrt(expected.deaths(t)) * random.nextGaussian()));
      CohortFit fit = fit(plan, Cohorts.dying(1_000_000, deaths));
      thetas.addValue(fit.theta());
      errors.addValue(fit.thetaSe());
    }

    assertThat(errors.getMean()).isCloseTo(thetas.getStandardDeviation(), withinPercentage(12));
  }

  /** Weekly steps and a k read from weeks already depleted leave an error of a few percent. */
  @Test
  void kcor7SeesThetaAcrossTwoWavesInAnAgeingCohort() {
    FitPlan plan =
        PLAN.with(new Windows(List.of(new Window(2, 12), new Window(50, 70), new Window(110, 140))))
            .with(FitChoice.of(FitMethod.KCOR7, SETTINGS).ageing(0.085));
    CohortFit fit =
        fit(
            plan,
            Cohorts.gamma(
                MULTITUDE,
                3,
                t ->
                    t < 2
                        ? 1e-9
                        : 0.001
                            * Math.exp(0.085 * (t - 2) / 52.18)
                            * (t >= 20 && t < 40 || t >= 80 && t < 100 ? 4 : 1)));

    assertThat(fit.status()).isEqualTo(FitStatus.OK);
    assertThat(fit.theta()).isCloseTo(3, withinPercentage(5));
  }

  /** For α = 2 the moment is 1 + v, where the survivors' variance v is θ/(1 + θH0). */
  @ParameterizedTest
  @ValueSource(doubles = {9e-6, 2})
  void theWaveCorrectionDividesTheExcessByTheSecondMoment(double theta) {
    Sample sample =
        Sample.of(Cohorts.gamma(MULTITUDE, theta, t -> t > 20 && t <= 30 ? 0.03 : 0.01), PLAN);
    double[] shape = new double[Cohorts.WEEKS];
    Arrays.fill(shape, 2);
    WaveCorrector corrector =
        new WaveCorrector(
            new WaveCorrection(new WeekRange(START.plus(20), START.plus(30)), 2),
            PLAN,
            Cohorts.WEEKS);
    double baseline = sample.normalized(20, theta) + 10 * 0.01;
    double atEnd = sample.normalized(30, theta);
    double corrected = baseline + (atEnd - baseline) / (1 + theta / (1 + theta * atEnd));

    assertThat(corrector.correct(sample, theta, 0.005, shape)).isTrue();
    assertThat(corrector.corrected(sample, theta, 19)).isEqualTo(sample.normalized(19, theta));
    assertThat(corrector.corrected(sample, theta, 30)).isCloseTo(corrected, within(1e-12));
    assertThat(corrector.corrected(sample, theta, 40))
        .isCloseTo(corrected + sample.normalized(40, theta) - atEnd, within(1e-12));
  }

  /** At θ = 2 the model is 1 and 2, so the residuals over h + 1 are 2/4 and −1/2. */
  @Test
  void theRelativeErrorIsARootMeanSquare() {
    HazardLeastSquares squares = new HazardLeastSquares(2);
    squares.add(3, 7, 3);
    squares.add(1, 4, 0.5);

    assertThat(squares.relativeError(2, 1)).isCloseTo(0.5, within(1e-15));
  }

  /** 30 of 1,000 die in a bin of two weeks, which share its hazard. */
  @Test
  void aBinsHazardIsSpreadOverItsWeeks() {
    FitPlan plan = PLAN.binned(2);
    HazardSeries series = HazardSeries.of(Cohorts.dying(1000, 0, 0, 10, 20), plan);

    assertThat(series.hazard(3)).isCloseTo(-Math.log(0.955 / 0.985) / 2, within(1e-15));
  }

  /** The last of 106 weeks lies just over two years in. */
  @Test
  void aLinearBaselineMustStayPositive() {
    assertThat(Baseline.linear(106, -0.5)).isNull();
    assertThat(Baseline.linear(105, -0.5)).isNotNull();
  }
}
