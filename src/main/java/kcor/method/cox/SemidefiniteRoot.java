package kcor.method.cox;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The lower triangle L with {@code L Lᵀ = A}, for a symmetric A that may be singular. A column that
 * the earlier ones determine is left at zero, where Commons Math would throw.
 */
final class SemidefiniteRoot {
  /** A column is determined when no more than this share of its diagonal is its own. */
  private static final double DETERMINED = 1e-10;

  private final double[][] lower;

  /** Only the lower triangle of the matrix is read. */
  SemidefiniteRoot(double[][] matrix) {
    lower = new double[matrix.length][matrix.length];
    for (int j = 0; j < matrix.length; j++) {
      double own = matrix[j][j] - dot(lower[j], lower[j], j);
      if (own > DETERMINED * matrix[j][j]) {
        lower[j][j] = Math.sqrt(own);
        for (int i = j + 1; i < matrix.length; i++) {
          lower[i][j] = (matrix[i][j] - dot(lower[i], lower[j], j)) / lower[j][j];
        }
      }
    }
  }

  List<Integer> determinedColumns() {
    return IntStream.range(0, lower.length).filter(j -> lower[j][j] == 0).boxed().toList();
  }

  /** Replaces x by L x, which turns independent standard normals into ones of covariance A. */
  void correlate(double[] x) {
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] = dot(lower[i], x, i + 1);
    }
  }

  private static double dot(double[] one, double[] other, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
