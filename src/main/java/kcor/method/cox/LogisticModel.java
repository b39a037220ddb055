package kcor.method.cox;

import java.util.Arrays;
import java.util.List;
import kcor.method.numeric.Newton;
import kcor.model.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The logistic regression of the arm on covariates, by Newton's method with case weights.
 *
 * <p>Numbers are centred and scaled, and a factor has a term for each level; terms that the others
 * determine stay at zero, which changes no fitted value. A row thus touches one term for each
 * covariate, however many levels there are.
 */
final class LogisticModel {
  static final int MOST_STEPS = 30;

  /** Under separation a coefficient grows by about 1 a step for ever, and never gets here. */
  private static final double LAST_STEP = 1e-6;

  private static final int ROWS_BETWEEN_REPORTS = 1 << 14;

  private final Subjects subjects;
  private final List<Covariate> covariates;
  private final int[] firstTerm;
  private final double[] centre;
  private final double[] scale;

  private final int[] rowTerms;
  private final double[] rowValues;
  private @Nullable List<Integer> determined;
  private int passes;

  LogisticModel(Subjects subjects, List<Covariate> covariates) {
    this.subjects = subjects;
    this.covariates = covariates;
    firstTerm = new int[covariates.size() + 1];
    centre = new double[covariates.size()];
    scale = new double[covariates.size()];
    firstTerm[0] = 1;
    for (int c = 0; c < covariates.size(); c++) {
      firstTerm[c + 1] = firstTerm[c] + Math.max(1, covariates.get(c).levels().size());
      standardize(c);
    }

    rowTerms = new int[covariates.size() + 1];
    rowValues = new double[covariates.size() + 1];
    rowValues[0] = 1;
  }

  private void standardize(int c) {
    Moments moments = new Moments();
    for (int row = 0; row < subjects.rows(); row++) {
      moments.add(covariates.get(c).value(row), subjects.caseWeight(row));
    }
    centre[c] = moments.mean();
    scale[c] = moments.variance() > 0 ? 1 / Math.sqrt(moments.variance()) : 0;
  }

  /** It does not converge where covariates separate the arms, even in part. */
  Newton.Fit fit(Progress progress) {
    return new Newton(MOST_STEPS, LAST_STEP, Double.POSITIVE_INFINITY)
        .maximize(
            (coefficients, score, information) -> {
              for (int row = 0; row < subjects.rows(); row++) {
                if (row % ROWS_BETWEEN_REPORTS == 0) {
                  progress.report("Fitting the propensity model", (double) passes / MOST_STEPS);
                }
                add(row, coefficients, score, information);
              }
              passes++;
              holdDeterminedTerms(score, information);
            },
            new double[firstTerm[covariates.size()]]);
  }

  /** They are found at the first step. A term that is determined only later shows separation. */
  private void holdDeterminedTerms(double[] score, double[][] information) {
    if (determined == null) {
      determined = new SemidefiniteRoot(information).determinedColumns();
    }
    for (int term : determined) {
      score[term] = 0;
      Arrays.fill(information[term], 0);
      for (double[] line : information) {
        line[term] = 0;
      }
      information[term][term] = 1;
    }
  }

  private void add(int row, double[] coefficients, double[] score, double[][] information) {
    double miss = 1 / (1 + 1 / oddsAgainstOwnArm(row, coefficients));
    double residual = subjects.caseWeight(row) * (subjects.arm(row) == 1 ? miss : -miss);
    double variance = subjects.caseWeight(row) * miss * (1 - miss);
    for (int a = 0; a < rowTerms.length; a++) {
      score[rowTerms[a]] += residual * rowValues[a];
      double[] line = information[rowTerms[a]];
      double scaled = variance * rowValues[a];
      for (int b = 0; b <= a; b++) {
        line[rowTerms[b]] += scaled * rowValues[b];
      }
    }
  }

  /** {@code (1 − p) / p} for the fitted chance p of the arm that the row is in. */
  double oddsAgainstOwnArm(int row, double[] coefficients) {
    double logOdds = coefficients[0];
    for (int c = 0; c < covariates.size(); c++) {
      Covariate covariate = covariates.get(c);
      double value = covariate.value(row);
      rowTerms[c + 1] = firstTerm[c] + (covariate.isFactor() ? (int) value : 0);
      rowValues[c + 1] = covariate.isFactor() ? 1 : (value - centre[c]) * scale[c];
      logOdds += coefficients[rowTerms[c + 1]] * rowValues[c + 1];
    }
    return StrictMath.exp(subjects.arm(row) == 1 ? -logOdds : logOdds);
  }

  /** The covariate whose coefficient moved most in the last step. */
  Covariate leastSettled(Newton.Fit fit) {
    int found = 0;
    double largest = 0;
    for (int c = 0; c < covariates.size(); c++) {
      for (int term = firstTerm[c]; term < firstTerm[c + 1]; term++) {
        if (Math.abs(fit.lastStep(term)) > largest) {
          largest = Math.abs(fit.lastStep(term));
          found = c;
        }
      }
    }
    return covariates.get(found);
  }
}
