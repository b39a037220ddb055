package kcor.method.kcor.numeric;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A Poisson or binomial regression with an intercept, an offset and a few covariates, fitted by
 * Newton's method (McCullagh and Nelder 1989, chapters 4 and 6).
 */
public final class Regression {
  private static final int MAX_ITERATIONS = 40;
  private static final double TOLERANCE = 1e-9;
  private static final double LONGEST_STEP = 2;

  private final double[] counts;
  private final double @Nullable [] trials;
  private final double[] exposure;
  private final double[][] columns;
  private final double[] coefficients;
  private final double[] fitted;
  private final double[] variances;
  private double lastPivot;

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

  /** The last slope's standard error, times the root of the Pearson dispersion if above 1. */
  public double lastStandardError() {
    double pearson = 0;
    int freedom = -columns.length;
    for (int i = 0; i < counts.length; i++) {
      if (variances[i] > 0) {
        pearson += (counts[i] - fitted[i]) * (counts[i] - fitted[i]) / variances[i];
        freedom++;
      }
    }
    double dispersion = freedom > 0 ? Math.max(1, pearson / freedom) : 1;
    return Math.sqrt(dispersion / lastPivot);
  }

  private @Nullable Regression solve(double startingLevel) {
    coefficients[0] = Logarithm.of(startingLevel);
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      predict();
      double[] step = newtonStep();
      double length = 0;
      for (double each : step) {
        length = Math.max(length, Math.abs(each));
      }
      if (!Double.isFinite(length) || !(lastPivot > TOLERANCE)) {
        return null;
      }
      if (length < TOLERANCE) {
        return this;
      }
      for (int j = 0; j < step.length; j++) {
        coefficients[j] += step[j] * Math.min(1, LONGEST_STEP / length);
      }
    }
    return null;
  }

  private void predict() {
    for (int i = 0; i < counts.length; i++) {
      double linear = 0;
      for (int j = 0; j < columns.length; j++) {
        linear += coefficients[j] * columns[j][i];
      }
      double level = exposure[i] * StrictMath.exp(linear);
      fitted[i] = trials == null ? level : trials[i] * level / (1 + level);
      variances[i] = trials == null ? level : fitted[i] / (1 + level);
    }
  }

  /** Solves information · step = score. The last pivot is 1 over the last slope's variance. */
  private double[] newtonStep() {
    int size = columns.length;
    double[][] system = new double[size][];
    for (int j = 0; j < size; j++) {
      system[j] = informationAndScore(columns[j]);
    }
    for (int j = 0; j < size; j++) {
      for (int row = 0; row < size; row++) {
        double factor = row == j ? 0 : system[row][j] / system[j][j];
        for (int column = j; column <= size; column++) {
          system[row][column] -= factor * system[j][column];
        }
      }
    }
    lastPivot = system[size - 1][size - 1];
    double[] step = new double[size];
    for (int j = 0; j < size; j++) {
      step[j] = system[j][size] / system[j][j];
    }
    return step;
  }

  private double[] informationAndScore(double[] column) {
    double[] row = new double[columns.length + 1];
    for (int i = 0; i < counts.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        row[j] += variances[i] * column[i] * columns[j][i];
      }
      row[columns.length] += (counts[i] - fitted[i]) * column[i];
    }
    return row;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
