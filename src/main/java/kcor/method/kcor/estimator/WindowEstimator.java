package kcor.method.kcor.estimator;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitOutcome;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.Fitter;
import kcor.method.kcor.fit.HazardSeries;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.fit.WeeklyModel;
import kcor.method.kcor.fit.Windows;
import kcor.method.kcor.gate.Check;
import kcor.method.kcor.gate.CohortChecks;
import kcor.method.kcor.gate.Measure;
import kcor.method.kcor.gate.PairGates;
import kcor.method.kcor.numeric.Exponential;
import kcor.method.kcor.numeric.Regression;
import kcor.model.CohortCounts;
import kcor.model.IsoWeek;
import org.jspecify.annotations.Nullable;

/**
 * Reads θ from the quiet windows' own deaths. The survivors' mean frailty is {@code exp(−θH)},
 * whatever the baseline did earlier, so the fit is the Poisson regression
 *
 * <pre>ln E[D(t)] = ln(N − D/2) + γ·years + a − θ·H(t − 1) + c·cos(2π·years) + s·sin(2π·years)
 * </pre>
 */
final class WindowEstimator implements Estimator {
  /** With fewer fitted weeks than these, a season cannot be told from a trend. */
  private static final int FEWEST_WEEKS_FOR_SEASON = 78;

  @Override
  public FitOutcome fit(HazardSeries series, FitPlan plan) {
    Windows weeks = plan.fittedWeeks(series.weeks());
    Obstacle obstacle = Fitter.obstacle(series.counts(), weeks, weeks.weeks());
    if (obstacle != null) {
      return obstacle;
    }
    Regression regression = regression(series, plan);
    if (regression == null) {
      return Obstacle.NO_BEST_FIT;
    }
    boolean seasonal = hasSeason(weeks);
    double k = StrictMath.exp(regression.intercept());
    double cosine = seasonal ? regression.slope(0) : 0;
    double sine = seasonal ? regression.slope(1) : 0;
    double range = range(series, weeks);
    double theta = -regression.slope(seasonal ? 2 : 0) / range;
    IntToDoubleFunction hazard =
        t ->
            k
                * ageing(plan, t)
                * StrictMath.exp(
                    cosine * cosine(t) + sine * sine(t) - theta * series.cumulativeBefore(t));
    return CohortFit.of(
        series,
        plan,
        k,
        theta,
        new WeeklyModel(hazard, null, regression.lastStandardError() / range, null));
  }

  /** The last covariate is {@code H(t − 1)} over its range, which keeps Newton's steps in scale. */
  private static @Nullable Regression regression(HazardSeries series, FitPlan plan) {
    Windows weeks = plan.fittedWeeks(series.weeks());
    CohortCounts counts = series.counts();
    double range = range(series, weeks);
    double[] deaths = weeks.map(counts::deaths);
    double[] exposure =
        weeks.map(t -> (counts.atRisk(t) - counts.deaths(t) / 2.0) * ageing(plan, t));
    double[] depletion = weeks.map(t -> series.cumulativeBefore(t) / range);
    return hasSeason(weeks)
        ? Regression.poisson(
            deaths,
            exposure,
            weeks.map(WindowEstimator::cosine),
            weeks.map(WindowEstimator::sine),
            depletion)
        : Regression.poisson(deaths, exposure, depletion);
  }

  @Override
  public Refit refit(CohortFit original) {
    FitPlan plan = original.plan();
    Regression start = Objects.requireNonNull(regression(original.series(), plan));
    Windows weeks = original.fittedWeeks();
    boolean seasonal = hasSeason(weeks);
    return new WindowRefit(
        weeks.toArray(),
        weeks.map(t -> ageing(plan, t)),
        weeks.map(t -> seasonal ? cosine(t) : 0),
        weeks.map(t -> seasonal ? sine(t) : 0),
        new double[] {
          start.intercept(),
          seasonal ? start.slope(0) : 0,
          seasonal ? start.slope(1) : 0,
          -original.theta()
        });
  }

  @Override
  public List<Check> checks(CohortChecks cohort, HazardSeries series, int horizon) {
    return List.of(cohort.shockAsWarning(), cohort.hazardRise());
  }

  @Override
  public List<Check> checks(PairGates pair, int anchor, int horizon) {
    return List.of(pair.driftAsStep());
  }

  @Override
  public Set<Measure> measures() {
    return Set.of(Measure.SHOCK, Measure.HAZARD_RISE, Measure.PAIR_STEP);
  }

  private static boolean hasSeason(Windows weeks) {
    return weeks.weeks() >= FEWEST_WEEKS_FOR_SEASON;
  }

  private static double range(HazardSeries series, Windows weeks) {
    return series.cumulativeBefore(weeks.last()) - series.cumulativeBefore(weeks.first());
  }

  private static double ageing(FitPlan plan, int t) {
    return Exponential.of(plan.choice().ageingRate() * t / IsoWeek.WEEKS_A_YEAR);
  }

  private static double cosine(int t) {
    return StrictMath.cos(2 * Math.PI * t / IsoWeek.WEEKS_A_YEAR);
  }

  private static double sine(int t) {
    return StrictMath.sin(2 * Math.PI * t / IsoWeek.WEEKS_A_YEAR);
  }
}
