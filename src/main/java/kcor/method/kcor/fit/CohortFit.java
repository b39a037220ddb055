package kcor.method.kcor.fit;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import kcor.model.GammaFrailty;
import kcor.model.Internal;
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
  private final Windows fittedWeeks;

  /** Null under the cumulative fit. */
  private final @Nullable WeeklyModel weekly;

  /** A weekly model's {@link #fitted} values, summed when first asked for: variants never ask. */
  private volatile double @Nullable [] summed;

  private CohortFit(
      HazardSeries series,
      FitPlan plan,
      double k,
      double theta,
      double slope,
      @Nullable WeeklyModel weekly) {
    this.series = series;
    this.plan = plan;
    this.k = k;
    this.theta = theta;
    this.removedSlope = slope;
    this.weekly = weekly;
    fittedWeeks = plan.fittedWeeks(series.weeks());
  }

  static FitOutcome of(
      HazardSeries series, FitPlan plan, double k, double theta, double removedSlope) {
    int last = series.weeks() - 1;
    double correction = theta * series.cumulative(last) + Math.abs(removedSlope) * last;
    return k > 0 && correction < LARGEST_CORRECTION
        ? new CohortFit(series, plan, k, theta, removedSlope, null)
        : Obstacle.NO_BEST_FIT;
  }

  /** A fit to the weekly deaths or hazards of a series that is not empty. */
  @Internal
  public static FitOutcome of(
      HazardSeries series, FitPlan plan, double k, double theta, WeeklyModel weekly) {
    return Double.isFinite(k)
            && Math.abs(theta) * series.cumulative(series.weeks() - 1) < LARGEST_CORRECTION
        ? new CohortFit(series, plan, k, theta, 0, weekly)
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

  /** Under the window fit it may be negative, and is then no variance. */
  public double theta() {
    return theta;
  }

  /** θ's standard error, which the window fit alone gives. */
  public @Nullable Double thetaSe() {
    return weekly == null ? null : weekly.thetaSe();
  }

  /** How the fit ended, which KCOR 7.6 alone says. */
  public @Nullable FitStatus status() {
    return weekly == null ? null : weekly.status();
  }

  /** The weeks of the quiet windows that have data and lie after the skip. */
  public Windows fittedWeeks() {
    return fittedWeeks;
  }

  /** From the first of the {@link #fittedWeeks} to the last. */
  public Window window() {
    return fittedWeeks.span();
  }

  /**
   * The model's cumulative hazard {@code ln(1 + θkt)/θ}. A fit to weekly values models the fitted
   * weeks alone, so it sums its hazard in those, and the observed hazard in the others.
   */
  public double fitted(int t) {
    if (weekly == null) {
      return t < plan.skipWeeks() ? 0 : GammaFrailty.observed(k * plan.clock(t), theta);
    }
    double[] sums = summed;
    if (sums == null) {
      sums = new double[series.weeks()];
      double excess = 0;
      for (int week = 0; week < sums.length; week++) {
        excess += fittedWeeks.contains(week) ? fittedHazard(week) - series.hazard(week) : 0;
        sums[week] = series.cumulative(week) + excess;
      }
      summed = sums;
    }
    return sums[t];
  }

  /** The model's hazard in one week from the skip onwards. */
  public double fittedHazard(int t) {
    return weekly == null ? fitted(t) - fitted(t - 1) : weekly.hazard().applyAsDouble(t);
  }

  /** Observed less fitted cumulative hazard. */
  public double residual(int t) {
    return series.cumulative(t) - fitted(t);
  }

  /** Whether the fit minimized the {@link #rmse}, which otherwise says nothing of its quality. */
  public boolean hasRmse() {
    return weekly == null;
  }

  /** The root mean square of the fitted weeks' residuals. */
  public double rmse() {
    double squares = 0;
    for (int t : fittedWeeks.toArray()) {
      double residual = residual(t);
      squares += residual * residual;
    }
    return Math.sqrt(squares / fittedWeeks.weeks());
  }

  /** Whether {@link #normalized} has been corrected for a wave. */
  public boolean isCorrected() {
    return weekly != null && weekly.corrected() != null;
  }

  /** The depletion-neutralized cumulative hazard {@code H0 = (exp(θH) − 1)/θ}. */
  public double normalized(int t) {
    IntToDoubleFunction corrected = weekly == null ? null : weekly.corrected();
    return corrected == null
        ? GammaFrailty.baseline(series.cumulative(t), theta)
        : corrected.applyAsDouble(t);
  }

  /** The sum of the weekly increments of H0 over these weeks; NaN if the series ends in them. */
  public double normalizedIn(Windows weeks) {
    return weeks.rise(this::normalized, series.weeks());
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
    int[] ends =
        Arrays.stream(fittedWeeks.toArray()).filter(t -> fittedWeeks.contains(t - 1)).toArray();
    if (ends.length == 0) {
      return null;
    }
    double rise = 0;
    for (Window run : fittedWeeks.runs()) {
      rise += residual(run.last()) - residual(run.first());
    }
    double squares = 0;
    double products = 0;
    double previous = 0;
    for (int i = 0; i < ends.length; i++) {
      double deviation = residual(ends[i]) - residual(ends[i] - 1) - rise / ends.length;
      squares += deviation * deviation;
      products += i > 0 && ends[i - 1] == ends[i] - 1 ? deviation * previous : 0;
      previous = deviation;
    }
    double rounding = fittedWeeks.weeks() * Math.ulp(series.cumulative(fittedWeeks.last()));
    return Math.sqrt(squares) > rounding ? products / squares : null;
  }
}
