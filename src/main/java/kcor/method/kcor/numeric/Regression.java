package kcor.method.kcor.numeric;

import java.util.Arrays;
import kcor.method.numeric.Newton;
import org.jspecify.annotations.Nullable;

/**
 * A Poisson or binomial regression with an intercept, an offset and a few covariates, fitted by
 * Newton's method (McCullagh and Nelder 1989, chapters 4 and 6).
 */
public final class Regression {
  private static final double TOLERANCE = 1e-9;
  private static final Newton NEWTON = new Newton(40, TOLERANCE, 2);

  private final double[] counts;
  private final double @Nullable [] trials;
  private final double[] exposure;
  private final double[][] columns;

  private final double[] fitted;
  private final double[] variances;
  private double[] coefficients;
  private double lastInformation;

  private Regression(
      double[] counts, double @Nullable [] trials, double[] exposure, double[]... covariates) {
    this.counts = counts;
    this.trials = trials;
    this.exposure = exposure;
    columns = new double[covariates.length + 1][];
    columns[0] = new double[counts.length];
    Arrays.fill(columns[0], 1);
    System.arraycopy(covariates, 0, columns, 1, covariates.length);
    coefficients = new double[columns.length];
    fitted = new double[counts.length];
    variances = new double[counts.length];
  }

  /** {@code mean = exposure · exp(a + Σ b x)}; null when the likelihood has no maximum. */
  public static @Nullable Regression poisson(
      double[] counts, double[] exposure, double[]... covariates) {
    return new Regression(counts, null, exposure, covariates).solve(sum(counts) / sum(exposure));
  }

  /** {@code odds = priorOdds · exp(a + b x)}; null when the likelihood has no maximum. */
  public static @Nullable Regression binomial(
      double[] successes, double[] trials, double[] priorOdds, double[] covariate) {
    double odds = sum(successes) / (sum(trials) - sum(successes));
    return new Regression(successes, trials, priorOdds, covariate)
        .solve(odds * priorOdds.length / sum(priorOdds));
  }

  /** A covariate that runs evenly from −0.5 to 0.5, so that its slope is the change across it. */
  public static double[] evenlySpaced(int points) {
    double[] x = new double[points];
    for (int i = 0; i < points; i++) {
      x[i] = (double) i / (points - 1) - 0.5;
    }
    return x;
  }

  /** The coefficient of a covariate, counted from 0. */
  public double slope(int covariate) {
    return coefficients[covariate + 1];
  }

  public double fitted(int observation) {
    return fitted[observation];
  }

  public double intercept() {
    return coefficients[0];
  }

  /** The variance of an observation under the fitted model. */
  public double variance(int observation) {
    return variances[observation];
  }

  /** The last slope's standard error, times the root of the {@link #dispersion}. */
  public double lastStandardError() {
    return Math.sqrt(dispersion() / lastInformation);
  }

  /** The Pearson dispersion, or 1 where that is less. */
  public double dispersion() {

    double pearson = 0;
    int freedom = -columns.length;
    for (int i = 0; i < counts.length; i++) {
      if (variances[i] > 0) {
        pearson += (counts[i] - fitted[i]) * (counts[i] - fitted[i]) / variances[i];
        freedom++;
      }
    }
    return freedom > 0 ? Math.max(1, pearson / freedom) : 1;
  }

  private @Nullable Regression solve(double startingLevel) {
    coefficients[0] = Logarithm.of(startingLevel);
    Newton.Fit fit = NEWTON.maximize(this::addDerivatives, coefficients);

    lastInformation = fit.lastInformation();
    return fit.converged() && lastInformation > TOLERANCE ? this : null;
  }

  /**
   * Also keeps the coefficients, fitted values and variances. Newton's last step, under 1e-9, is
   * thus left out, as it is in stored reports.
   */
  private void addDerivatives(double[] at, double[] score, double[][] information) {
    coefficients = at.clone();
    for (int i = 0; i < counts.length; i++) {
      double linear = 0;
      for (int j = 0; j < columns.length; j++) {
        linear += at[j] * columns[j][i];
      }
      double level = exposure[i] * Exponential.of(linear);
      fitted[i] = trials == null ? level : trials[i] * level / (1 + level);
      variances[i] = trials == null ? level : fitted[i] / (1 + level);
      for (int j = 0; j < columns.length; j++) {
        score[j] += (counts[i] - fitted[i]) * columns[j][i];
        for (int other = 0; other <= j; other++) {
          information[j][other] += variances[i] * columns[j][i] * columns[other][i];
        }
      }
    }
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
