package kcor.method.kcor.estimator;

import java.util.ArrayList;
import java.util.List;
import kcor.method.kcor.WaveCorrection;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.FitStatus;
import kcor.method.kcor.fit.Window;
import kcor.method.kcor.fit.Windows;
import kcor.method.kcor.numeric.Exponential;
import kcor.method.kcor.numeric.Logarithm;
import org.jspecify.annotations.Nullable;

/**
 * KCOR 7.6's fit, for the observed cohort and its replicates alike, allocating nothing. The model's
 * hazard is {@code g/(1 + θ(G + Δ))}: g is a Gompertz baseline, G its sum over the earlier weeks,
 * and Δ the extra baseline hazard met between the quiet windows so far. docs/fits.md has the steps.
 */
final class Kcor7Solver implements Refit {
  /** The method defines its weekly rate of ageing with this year. */
  private static final int WEEKS_A_YEAR = 52;

  private static final double TINY = 1e-12;
  private static final int FEWEST_WEEKS = 3;
  private static final int FEWEST_DEATHS = 30;
  private static final double AT_BOUND = 99.9;
  private static final double WORST_RELATIVE_ERROR = 1e5;
  private static final int MAX_ROUNDS = 25;
  private static final double CONVERGED = 1e-8;
  private static final double MOST_DEPLETION = 80;

  private final int skipWeeks;
  private final int anchorWeeks;
  private final double guess;

  /** By week: g and G when k is 1. */
  private final double[] shape;

  private final double[] shapeBefore;
  private final int[] fitted;
  private final int[] fittedAndAnchor;
  private final int[] runStarts;
  private final int firstRunWeeks;

  /** Δ from each run's start on. */
  private final double[] offsets;

  private final HazardLeastSquares leastSquares;
  private final @Nullable WaveCorrector wave;
  private double k;
  private double theta;
  private FitStatus status = FitStatus.OK;
  private boolean corrects;

  /**
   * For a follow-up of this many weeks, with a θ at which each search for the first run's starts.
   */
  Kcor7Solver(FitPlan plan, int followUp, double guess) {
    this.guess = guess;
    skipWeeks = plan.skipWeeks();
    anchorWeeks = plan.choice().anchorWeeks();
    shape = new double[followUp];
    shapeBefore = new double[followUp + 1];
    for (int t = skipWeeks; t < followUp; t++) {
      shape[t] = Exponential.of(plan.choice().ageingRate() / WEEKS_A_YEAR * (t - skipWeeks));
      shapeBefore[t + 1] = shapeBefore[t] + shape[t];
    }
    Windows weeks = plan.fittedWeeks(followUp);
    List<Window> withAnchor = new ArrayList<>(weeks.runs());
    withAnchor.add(0, new Window(skipWeeks, skipWeeks + anchorWeeks - 1));
    fitted = weeks.toArray();
    fittedAndAnchor = new Windows(withAnchor).toArray();
    runStarts = weeks.runs().stream().mapToInt(Window::first).toArray();
    firstRunWeeks = weeks.isEmpty() ? 0 : weeks.runs().get(0).weeks();
    offsets = new double[runStarts.length];
    leastSquares = new HazardLeastSquares(fittedAndAnchor.length);
    WaveCorrection correction = plan.choice().wave();
    wave = correction == null ? null : new WaveCorrector(correction, plan, followUp);
  }

  double k() {
    return k;
  }

  double theta() {
    return theta;
  }

  FitStatus status() {
    return status;
  }

  /** Whether the last fit's H0 was corrected for a wave. */
  boolean corrects() {
    return corrects;
  }

  @Override
  public boolean fit(Sample sample) {
    int anchorEnd = Math.min(sample.weeks(), skipWeeks + anchorWeeks);
    if (anchorEnd <= skipWeeks) {
      return false;
    }
    double sum = 0;
    for (int t = skipWeeks; t < anchorEnd; t++) {
      sum += sample.hazard[t] / shape[t];
    }
    k = sum / (anchorEnd - skipWeeks);
    status = shortage(sample);
    if (status == FitStatus.OK) {
      status = iterate(sample);
    }
    theta =
        status == FitStatus.OK
            ? Math.min(theta, MOST_DEPLETION / sample.cumulative[sample.weeks() - 1])
            : 0;
    corrects = wave != null && wave.correct(sample, theta, k, shape);
    return true;
  }

  @Override
  public double logNormalized(Sample sample, int t) {
    return corrects ? Logarithm.of(normalized(sample, t)) : sample.logNormalized(t, theta);
  }

  /** H0 in week t, corrected for any wave. */
  double normalized(Sample sample, int t) {
    return wave != null && corrects
        ? wave.corrected(sample, theta, t)
        : sample.normalized(t, theta);
  }

  /** The model's hazard in week t. */
  double hazard(int t) {
    return k * shape[t] / (1 + theta * exposedTo(t));
  }

  /** {@code G + Δ} in week t. */
  private double exposedTo(int t) {
    int run = runStarts.length - 1;
    while (run > 0 && runStarts[run] > t) {
      run--;
    }
    return k * shapeBefore[t] + (run > 0 ? offsets[run] : 0);
  }

  private FitStatus shortage(Sample sample) {
    int weeks = sample.reached(fitted);
    double deaths = 0;
    for (int i = 0; i < weeks; i++) {
      deaths += sample.deaths[fitted[i]];
    }
    if (k <= TINY || weeks < FEWEST_WEEKS) {
      return FitStatus.INSUFFICIENT_DATA;
    }
    if (deaths < FEWEST_DEATHS) {
      return FitStatus.INSUFFICIENT_DEATHS;
    }
    return firstRunWeeks < FEWEST_WEEKS ? FitStatus.INSUFFICIENT_DATA : FitStatus.OK;
  }

  private FitStatus iterate(Sample sample) {
    theta = fitTo(sample, fitted, Math.min(firstRunWeeks, sample.reached(fitted)), guess);
    boolean converged = false;
    for (int round = 0; round < MAX_ROUNDS && !converged; round++) {
      if (!findOffsets(sample) && round == 0) {
        return FitStatus.NEGATIVE_OFFSET;
      }
      double previous = theta;
      theta = fitTo(sample, fittedAndAnchor, sample.reached(fittedAndAnchor), previous);
      converged = Math.abs(theta - previous) < CONVERGED;
    }
    if (theta >= AT_BOUND) {
      return FitStatus.AT_BOUND;
    }
    if (leastSquares.relativeError(theta, TINY) > WORST_RELATIVE_ERROR) {
      return FitStatus.BAD_FIT;
    }
    return converged ? FitStatus.OK : FitStatus.NOT_CONVERGED;
  }

  private double fitTo(Sample sample, int[] weeks, int count, double start) {
    leastSquares.clear();
    for (int i = 0; i < count; i++) {
      int t = weeks[i];
      leastSquares.add(sample.hazard[t], k * shape[t], exposedTo(t));
    }
    return leastSquares.theta(start);
  }

  /**
   * Rebuilds the baseline's sum R from the hazards under the present θ, and sets Δ from how far R
   * has run ahead of G by the week before each later run.
   *
   * @return whether R gained on G in every gap
   */
  private boolean findOffsets(Sample sample) {
    boolean allPositive = true;
    double rebuilt = 0;
    double leadBefore = 0;
    int t = skipWeeks;
    int runs = sample.reached(runStarts);
    for (int run = 1; run < runs; run++) {
      for (; t < runStarts[run] - 1; t++) {
        rebuilt += sample.hazard[t] * (1 + theta * rebuilt);
      }
      double lead = rebuilt - k * shapeBefore[t];
      allPositive &= lead > leadBefore;
      offsets[run] = offsets[run - 1] + Math.max(0, lead - leadBefore);
      leadBefore = lead;
    }
    return allPositive;
  }
}
