package kcor.method.kcor.estimator;

import kcor.method.kcor.fit.LeastSquares;
import kcor.method.kcor.numeric.Exponential;

/**
 * The window fit's regression for a replicate: Newton's method from the observed cohort's solution.
 * The bootstrap runs it tens of thousands of times, so its sums are written out and it allocates
 * nothing.
 */
final class WindowRefit implements Refit {
  private static final int LEVEL = 0;
  private static final int COSINE = 1;
  private static final int SINE = 2;
  private static final int DEPLETION = 3;
  private static final int SCORE = 4;
  private static final int MAX_ITERATIONS = 40;
  private static final double LONGEST_STEP = 2;

  /** Newton's method squares the error, so a step this short leaves about a millionth. */
  private static final double LAST_STEP = 1e-3;

  private final int[] weeks;
  private final double[] ageing;
  private final double[] cosine;
  private final double[] sine;
  private final double[] start;
  private final double[] deaths;
  private final double[] exposure;

  /** {@code H(t − 1)}, centred. */
  private final double[] depletion;

  private final double[] coefficients = new double[SCORE];
  private final double[] step = new double[SCORE];

  /** The upper triangle of the information, with the score as a last column. */
  private final double[][] system = new double[SCORE][SCORE + 1];

  /**
   * The series are by fitted week. Without a season, its two are all zero.
   *
   * @param start the observed cohort's a, c, s and −θ
   */
  WindowRefit(int[] weeks, double[] ageing, double[] cosine, double[] sine, double[] start) {
    this.weeks = weeks;
    this.ageing = ageing;
    this.cosine = cosine;
    this.sine = sine;
    this.start = start;
    deaths = new double[weeks.length];
    exposure = new double[weeks.length];
    depletion = new double[weeks.length];
  }

  @Override
  public boolean fit(Sample sample) {
    int points = sample.reached(weeks);
    if (points < LeastSquares.FEWEST_POINTS) {
      return false;
    }
    read(sample, points);
    double range = depletion[points - 1] - depletion[0];
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      sum(points);
      solve();
      double length =
          Math.abs(step[LEVEL])
              + Math.abs(step[COSINE])
              + Math.abs(step[SINE])
              + Math.abs(step[DEPLETION]) * range / 2;
      if (!(range > 0 && Double.isFinite(length))) {
        return false;
      }
      for (int j = 0; j < SCORE; j++) {
        coefficients[j] += length > LONGEST_STEP ? step[j] * LONGEST_STEP / length : step[j];
      }
      if (length < LAST_STEP) {
        return true;
      }
    }
    return false;
  }

  @Override
  public double logNormalized(Sample sample, int t) {
    return sample.logNormalized(t, -coefficients[DEPLETION]);
  }

  private void read(Sample sample, int points) {
    double centre = sample.cumulative[weeks[points / 2]];
    for (int i = 0; i < points; i++) {
      int t = weeks[i];
      deaths[i] = sample.deaths[t];
      exposure[i] = (sample.atRisk[t] - deaths[i] / 2) * ageing[i];
      depletion[i] = (t == 0 ? 0 : sample.cumulative[t - 1]) - centre;
    }
    System.arraycopy(start, 0, coefficients, 0, SCORE);
    coefficients[LEVEL] += start[DEPLETION] * centre;
  }

  /** Each sum is named for what the mean m or the residual r is multiplied by. */
  private void sum(int points) {
    double level = coefficients[LEVEL];
    double byCosine = coefficients[COSINE];
    double bySine = coefficients[SINE];
    double byDepletion = coefficients[DEPLETION];
    double m = 0;
    double mc = 0;
    double ms = 0;
    double mx = 0;
    double mcc = 0;
    double mcs = 0;
    double mcx = 0;
    double mss = 0;
    double msx = 0;
    double mxx = 0;
    double r = 0;
    double rc = 0;
    double rs = 0;
    double rx = 0;
    for (int i = 0; i < points; i++) {
      double c = cosine[i];
      double s = sine[i];
      double x = depletion[i];
      double mean =
          exposure[i] * Exponential.of(level + byCosine * c + bySine * s + byDepletion * x);
      double residual = deaths[i] - mean;
      m += mean;
      mc += mean * c;
      ms += mean * s;
      mx += mean * x;
      mcc += mean * c * c;
      mcs += mean * c * s;
      mcx += mean * c * x;
      mss += mean * s * s;
      msx += mean * s * x;
      mxx += mean * x * x;
      r += residual;
      rc += residual * c;
      rs += residual * s;
      rx += residual * x;
    }
    // Without a season, a 1 on the diagonal keeps its coefficients at 0.
    setRow(LEVEL, m, mc, ms, mx, r);
    setRow(COSINE, 0, mcc == 0 ? 1 : mcc, mcs, mcx, rc);
    setRow(SINE, 0, 0, mss == 0 ? 1 : mss, msx, rs);
    setRow(DEPLETION, 0, 0, 0, mxx, rx);
  }

  private void setRow(int row, double level, double c, double s, double x, double score) {
    system[row][LEVEL] = level;
    system[row][COSINE] = c;
    system[row][SINE] = s;
    system[row][DEPLETION] = x;
    system[row][SCORE] = score;
  }

  /** Gaussian elimination, which needs no pivoting since the information is positive definite. */
  private void solve() {
    for (int pivot = 0; pivot < DEPLETION; pivot++) {
      for (int row = pivot + 1; row < SCORE; row++) {
        double factor = system[pivot][row] / system[pivot][pivot];
        for (int column = row; column <= SCORE; column++) {
          system[row][column] -= factor * system[pivot][column];
        }
      }
    }
    for (int row = DEPLETION; row >= 0; row--) {
      double rest = system[row][SCORE];
      for (int column = row + 1; column < SCORE; column++) {
        rest -= system[row][column] * step[column];
      }
      step[row] = rest / system[row][row];
    }
  }
}
