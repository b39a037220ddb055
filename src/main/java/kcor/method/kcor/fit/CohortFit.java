package kcor.method.kcor.fit;

import kcor.model.GammaFrailty;
import org.jspecify.annotations.Nullable;

/**
 * A cohort's fitted baseline level k and frailty variance θ, and what follows from them. Series are
 * by week t after enrollment, from the skip to the end of the cohort's {@link HazardSeries}.
 */
public final class CohortFit implements FitOutcome {
  /** A fit that would scale some week's hazard by more than e to this power is none. */
  private static final double LARGEST_CORRECTION = 100;

  private final HazardSeries series;
  private final FitPlan plan;
  private final double k;
  private final double theta;
  private final double removedSlope;

  private CohortFit(HazardSeries series, FitPlan plan, double k, double theta, double slope) {
    this.series = series;
    this.plan = plan;
    this.k = k;
    this.theta = theta;
    this.removedSlope = slope;
  }

  static FitOutcome of(
      HazardSeries series, FitPlan plan, double k, double theta, double removedSlope) {
    int last = series.weeks() - 1;
    double correction = theta * series.cumulative(last) + Math.abs(removedSlope) * last;
    return k > 0 && correction < LARGEST_CORRECTION
        ? new CohortFit(series, plan, k, theta, removedSlope)
        : Obstacle.NO_BEST_FIT;
  }

  /** The series that was fitted. */
  public HazardSeries series() {
    return series;
  }

  public FitPlan plan() {
    return plan;
  }

  /** The baseline hazard, a week. */
  public double k() {
    return k;
  }

  public double theta() {
    return theta;
  }

  /** The weeks fitted: those of the quiet window that have data and lie after the skip. */
  public Window window() {
    return plan.usableWindow(series.weeks());
  }

  /** The model's cumulative hazard {@code ln(1 + θkt)/θ}. */
  public double fitted(int t) {
    return t < plan.skipWeeks() ? 0 : GammaFrailty.observed(k * plan.clock(t), theta);
  }

  /** Observed less fitted cumulative hazard. */
  public double residual(int t) {
    return series.cumulative(t) - fitted(t);
  }

  /** The root mean square of the window's residuals. */
  public double rmse() {
    Window window = window();
    double squares = 0;
    for (int t = window.first(); t <= window.last(); t++) {
      double residual = residual(t);
      squares += residual * residual;
    }
    return Math.sqrt(squares / window.weeks());
  }

  /** The depletion-neutralized cumulative hazard {@code H0 = (exp(θH) − 1)/θ}. */
  public double normalized(int t) {
    return GammaFrailty.baseline(series.cumulative(t), theta);
  }

  /** The weekly difference of {@link #normalized}, a diagnostic. */
  public double adjustedHazard(int t) {
    return normalized(t) - (t == 0 ? 0 : normalized(t - 1));
  }

  /** {@code N · g · exp(−θH)}: under the model, the week's deaths are in proportion to it. */
  public double exposure(int t) {
    double depletion = StrictMath.exp(removedSlope * t - theta * series.cumulative(t));
    return series.counts().atRisk(t) * plan.baseline().shape(t) * depletion;
  }

  /**
   * The lag-1 autocorrelation of the residuals' weekly increments within the window; null when they
   * do not vary. The residuals themselves are sums, and so correlated by construction.
   */
  public @Nullable Double incrementAutocorrelation() {
    Window window = window();
    double mean = (residual(window.last()) - residual(window.first())) / (window.weeks() - 1);
    double squares = 0;
    double products = 0;
    double previous = 0;
    for (int t = window.first() + 1; t <= window.last(); t++) {
      double deviation = residual(t) - residual(t - 1) - mean;
      squares += deviation * deviation;
      products += deviation * previous;
      previous = deviation;
    }
    double rounding = window.weeks() * Math.ulp(series.cumulative(window.last()));
    return Math.sqrt(squares) > rounding ? products / squares : null;
  }
}
