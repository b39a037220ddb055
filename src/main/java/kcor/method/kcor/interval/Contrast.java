package kcor.method.kcor.interval;

import java.util.ArrayList;
import java.util.List;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.numeric.Logarithm;
import kcor.model.CohortCounts;

/**
 * A KCOR ratio on the log scale, {@code Σ w · ln H0(t)} over independent cohorts. One band's has
 * the weights +1 and −1, and a pooled estimate is a weighted sum of such. The anchored estimand
 * subtracts the same sum at the anchor week. Where a cohort has no death yet, the log is not
 * finite.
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
    double sum = 0;
    for (Term term : terms) {
      double start = estimand == Estimand.ANCHORED ? term.fit.normalized(anchor) : 1;
      sum += term.weight * Logarithm.of(term.fit.normalized(t) / start);
    }
    return sum;
  }

  /** The same contrast of the observed cumulative hazards, not normalized. */
  public double rawLog(Estimand estimand, int t) {
    double sum = 0;
    for (Term term : terms) {
      double start = estimand == Estimand.ANCHORED ? term.fit.series().cumulative(anchor) : 1;
      sum += term.weight * Logarithm.of(term.fit.series().cumulative(t) / start);
    }
    return sum;
  }

  /**
   * The delta-method standard error of {@link #log}, with each θ held fixed.
   *
   * <p>Weekly hazards are independent, and {@code ∂ ln H0(t)/∂h(s) = exp(θH(t))/H0(t)} for s ≤ t.
   * When anchored, a week up to the anchor enters both H0(t) and H0(anchor), so its derivative is
   * the difference of the two. That holds the anchor's variance and its covariance.
   *
   * @param t a week at or after the anchor, if anchored
   */
  public double standardError(Estimand estimand, int t) {
    double variance = 0;
    for (Term term : terms) {
      CohortFit fit = term.fit;
      CohortCounts counts = fit.series().counts();
      double atEnd = logDerivative(fit, t);
      double atAnchor = estimand == Estimand.ANCHORED ? logDerivative(fit, anchor) : 0;
      for (int week = fit.plan().skipWeeks(); week <= t; week++) {
        double derivative = term.weight * (week <= anchor ? atEnd - atAnchor : atEnd);
        double hazardVariance =
            fit.plan()
                .hazard()
                .variance((double) counts.deaths(week), (double) counts.atRisk(week));
        variance += derivative * derivative * hazardVariance;
      }
    }
    return Math.sqrt(variance);
  }

  /** {@code exp(θH)/H0}, which is {@code θ + 1/H0}. */
  private static double logDerivative(CohortFit fit, int t) {
    return fit.theta() + 1 / fit.normalized(t);
  }
}
