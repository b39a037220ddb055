package kcor.method.kcor.interval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.Window;
import kcor.method.kcor.fit.Windows;
import kcor.method.kcor.numeric.Logarithm;
import kcor.model.CohortCounts;

/**
 * A KCOR ratio on the log scale, {@code Σ w · ln H0(t)} over independent cohorts. One band's has
 * the weights +1 and −1, and a pooled estimate is a weighted sum of such. The anchored estimand
 * subtracts the same sum at the anchor week, and the window-referenced one the same sum of the
 * rises of H0 over the quiet windows. Where a cohort has no death yet, the log is not finite.
 */
public record Contrast(List<Term> terms, int anchor) {
  /** One cohort's part. */
  public record Term(CohortFit fit, double weight) {}

  public static Contrast of(CohortFit numerator, CohortFit denominator, int anchor) {
    return new Contrast(List.of(new Term(numerator, 1), new Term(denominator, -1)), anchor);
  }

  /** The weighted mean of contrasts with one anchor. The weights need not sum to 1. */
  public static Contrast mean(List<Contrast> contrasts, List<Double> weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < contrasts.size(); i++) {
      for (Term term : contrasts.get(i).terms) {
        terms.add(new Term(term.fit, term.weight * weights.get(i) / total));
      }
    }
    return new Contrast(List.copyOf(terms), contrasts.get(0).anchor);
  }

  /** The length of the shortest series. Every week asked about, the anchor too, must lie in it. */
  public int weeks() {
    int weeks = Integer.MAX_VALUE;
    for (Term term : terms) {
      weeks = Math.min(weeks, term.fit.series().weeks());
    }
    return weeks;
  }

  public double log(Estimand estimand, int t) {
    return logs(estimand).applyAsDouble(t);
  }

  /** The {@link #log} by week. */
  public IntToDoubleFunction logs(Estimand estimand) {
    return curve(estimand, fit -> fit::normalized);
  }

  /** The same contrast of the observed cumulative hazards, not normalized. */
  public double rawLog(Estimand estimand, int t) {
    return rawLogs(estimand).applyAsDouble(t);
  }

  /** The {@link #rawLog} by week. */
  public IntToDoubleFunction rawLogs(Estimand estimand) {
    return curve(estimand, fit -> fit.series()::cumulative);
  }

  private IntToDoubleFunction curve(
      Estimand estimand, Function<CohortFit, IntToDoubleFunction> seriesOf) {
    IntToDoubleFunction[] series = new IntToDoubleFunction[terms.size()];
    double[] references = new double[series.length];
    for (int i = 0; i < series.length; i++) {
      CohortFit fit = terms.get(i).fit;
      series[i] = seriesOf.apply(fit);
      references[i] =
          estimand == Estimand.RATIO
              ? 1
              : reference(estimand, fit).rise(series[i], fit.series().weeks());
    }
    return t -> {
      double sum = 0;
      for (int i = 0; i < series.length; i++) {
        sum += terms.get(i).weight * Logarithm.of(series[i].applyAsDouble(t) / references[i]);
      }
      return sum;
    };
  }

  /** The contrast of any value that each cohort has, such as its rate in a period. */
  public double logOf(ToDoubleFunction<CohortFit> value) {
    double sum = 0;
    for (Term term : terms) {
      sum += term.weight * Logarithm.of(value.applyAsDouble(term.fit));
    }
    return sum;
  }

  /** The weeks whose period ratio an estimand divides by; none for the plain ratio. */
  private Windows reference(Estimand estimand, CohortFit fit) {
    return switch (estimand) {
      case RATIO -> Windows.of(0, -1);
      case ANCHORED -> Windows.of(0, anchor);
      case WINDOW_REFERENCED -> fit.plan().fittedWeeks(fit.series().counts().weeks());
    };
  }

  /**
   * The delta-method standard error of {@link #log}, with each θ held fixed; NaN where a wave was
   * corrected, which these derivatives do not describe.
   *
   * <p>Weekly hazards are independent, and {@code ∂H0(t)/∂h(s) = 1 + θH0(t)} for s ≤ t. A week may
   * enter both H0(t) and the reference, and its derivative is then the difference of the two. That
   * holds the reference's variance and its covariance.
   */
  public double standardError(Estimand estimand, int t) {
    double variance = 0;
    for (Term term : terms) {
      CohortFit fit = term.fit;
      if (fit.isCorrected()) {
        return Double.NaN;
      }
      CohortCounts counts = fit.series().counts();
      Windows reference = reference(estimand, fit);
      double[] derivatives = new double[Math.max(t, reference.last()) + 1];
      addDerivatives(derivatives, fit, t, 1 / fit.normalized(t));
      double level = fit.normalizedIn(reference);
      for (Window run : reference.runs()) {
        addDerivatives(derivatives, fit, run.last(), -1 / level);
        addDerivatives(derivatives, fit, run.first() - 1, 1 / level);
      }
      for (int week = fit.plan().skipWeeks(); week < derivatives.length; week++) {
        double derivative = term.weight * derivatives[week];
        variance +=
            derivative
                * derivative
                * fit.plan()
                    .hazard()
                    .variance((double) counts.deaths(week), (double) counts.atRisk(week));
      }
    }
    return Math.sqrt(variance);
  }

  /** Adds a multiple of each week's {@code ∂H0(t)/∂h}. */
  private static void addDerivatives(double[] derivatives, CohortFit fit, int t, double multiple) {
    double derivative = t < 0 ? 0 : multiple * (1 + fit.theta() * fit.normalized(t));
    for (int week = 0; week <= t; week++) {
      derivatives[week] += derivative;
    }
  }
}
