package kcor.method.numeric;

import kcor.model.Internal;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method for a regression's concave log likelihood. A step's length is its largest change
 * in a coefficient.
 *
 * @param lastStep the fit has converged after a step shorter than this
 * @param longestStep a longer step is shortened to this
 */
@Internal
public record Newton(int mostSteps, double lastStep, double longestStep) {
  /**
   * The other terms determine one that has no more than this share of its information to itself.
   */
  private static final double DETERMINED = 1e-10;

  /** A model with its data. */
  @FunctionalInterface
  public interface Likelihood {
    /** Adds the score, and the lower triangle of the information, to arrays of zeros. */
    void addDerivatives(double[] coefficients, double[] score, double[][] information);
  }

  /** Where the steps ended. There is no maximum unless they converged. */
  public static final class Fit {
    private final double[] coefficients;
    private double[] lastStep;
    private double lastInformation;
    private int steps;
    private boolean converged;

    private Fit(double[] start) {
      coefficients = start.clone();
      lastStep = new double[start.length];
    }

    public boolean converged() {
      return converged;
    }

    public int steps() {
      return steps;
    }

    public double[] coefficients() {
      return coefficients.clone();
    }

    /** The last change asked of a coefficient, before any shortening. */
    public double lastStep(int term) {
      return lastStep[term];
    }

    /** One over the variance of the last coefficient. */
    public double lastInformation() {
      return lastInformation;
    }
  }

  public Fit maximize(Likelihood likelihood, double[] start) {
    Fit fit = new Fit(start);
    int size = start.length;
    while (fit.steps < mostSteps && !fit.converged) {
      double[] score = new double[size];
      double[][] information = new double[size][size];
      likelihood.addDerivatives(fit.coefficients, score, information);
      CholeskyDecomposition root = root(information);
      if (root == null) {
        break;
      }
      ArrayRealVector step =
          new ArrayRealVector(root.getSolver().solve(new ArrayRealVector(score, false)));
      double length = step.getLInfNorm();
      if (!Double.isFinite(length)) {
        break;
      }
      fit.lastStep = step.getDataRef();
      fit.lastInformation = pivot(root, size - 1);
      for (int term = 0; term < size; term++) {
        fit.coefficients[term] += fit.lastStep[term] * Math.min(1, longestStep / length);
      }
      fit.steps++;
      fit.converged = length < lastStep;
    }
    return fit;
  }

  /** Null where the information is singular. */
  private static @Nullable CholeskyDecomposition root(double[][] information) {
    for (int row = 0; row < information.length; row++) {
      for (int column = 0; column < row; column++) {
        information[column][row] = information[row][column];
      }
    }
    try {
      var root = new CholeskyDecomposition(new Array2DRowRealMatrix(information, false), 0, 0);
      for (int term = 0; term < information.length; term++) {
        if (!(pivot(root, term) > DETERMINED * information[term][term])) {
          return null;
        }
      }
      return root;
    } catch (NonPositiveDefiniteMatrixException e) {
      return null;
    }
  }

  private static double pivot(CholeskyDecomposition root, int term) {
    double diagonal = root.getLT().getEntry(term, term);
    return diagonal * diagonal;
  }
}
