package kcor.method.frailty;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import kcor.method.frailty.FrailtySettings.Figures;
import kcor.model.Interval;
import kcor.model.Progress;
import kcor.model.Uncertainty;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Adjusts a marginal hazard ratio for survival bias, with both of Stensrud's (2018) intervals. */
public final class FrailtyAdjustment {
  private static final int DRAWS_BETWEEN_REPORTS = 1000;

  private final Figures figures;
  private final Heterogeneity heterogeneity;
  private final Uncertainty uncertainty;

  public FrailtyAdjustment(Figures figures, Heterogeneity heterogeneity, Uncertainty uncertainty) {
    this.figures = figures;
    this.heterogeneity = heterogeneity;
    this.uncertainty = uncertainty;
  }

  /** The marginal ratio, with its limits at the level of this analysis. */
  public Interval marginalRatio() {
    return figures.hazardRatio().ratioAt(uncertainty.level());
  }

  public FamilyResult adjust(Family family, Progress progress) {
    double marginalRatio = figures.hazardRatio().estimate();
    Solution solution = solve(family, marginalRatio);
    if (solution instanceof Solution.None none) {
      return new FamilyResult.Unsolved(family, none.reason(), none.bound());
    }
    Solution.Found found = (Solution.Found) solution;
    Frailty frailty = found.frailty();
    // Without the ratio's own limits, an interval would leave out its largest uncertainty.
    int draws = figures.hazardRatio().interval().hasLimits() ? uncertainty.replicates() : 0;
    double[] solved = solvedDraws(family, draws, progress);
    double twinRatio =
        StrictMath.exp(frailty.logTwinRecurrence(-StrictMath.log(figures.survival().estimate())));
    return new FamilyResult.Adjusted(
        family,
        Double.isFinite(frailty.nu()) ? frailty.nu() : null,
        frailty.variance(),
        found.baseline(),
        Double.isFinite(twinRatio) ? twinRatio : null,
        plugIn(family, found.ratio()),
        percentiles(found.ratio(), solved, draws),
        draws,
        draws - solved.length,
        Solver.upperRoot(found, marginalRatio));
  }

  private Solution solve(Family family, double marginalRatio) {
    return heterogeneity.solve(
        family, figures.survival().estimate(), heterogeneity.figure().estimate(), marginalRatio);
  }

  private Interval plugIn(Family family, double estimate) {
    Double lower = marginalRatio().lower();
    Double upper = marginalRatio().upper();
    if (lower != null
        && upper != null
        && solve(family, lower) instanceof Solution.Found low
        && solve(family, upper) instanceof Solution.Found high) {
      return Interval.of(estimate, low.ratio(), high.ratio());
    }
    return Interval.withoutLimits(estimate);
  }

  /** Appendix A. Every family sees the same draws, so that they differ by family alone. */
  private double[] solvedDraws(Family family, int draws, Progress progress) {
    var normal = ZigguratSampler.NormalizedGaussian.of(uncertainty.stream("frailtyAdjustment", 0));
    DoubleUnaryOperator ratio = figures.hazardRatio().logNormalDraws();
    DoubleUnaryOperator spread = heterogeneity.figure().logNormalDraws();
    DoubleUnaryOperator survival = figures.survival().normalDraws();
    double[] solved = new double[draws];
    int count = 0;
    for (int draw = 0; draw < draws; draw++) {
      if (draw % DRAWS_BETWEEN_REPORTS == 0) {
        progress.report("Adjusting for frailty", (double) draw / draws);
      }
      Solution solution =
          heterogeneity.solve(
              family,
              survival.applyAsDouble(normal.sample()),
              spread.applyAsDouble(normal.sample()),
              ratio.applyAsDouble(normal.sample()));
      if (solution instanceof Solution.Found found) {
        solved[count++] = found.ratio();
      }
    }
    return Arrays.copyOf(solved, count);
  }

  private Interval percentiles(double estimate, double[] solved, int draws) {
    if (draws == 0 || draws - solved.length > Uncertainty.MAX_FAILED_SHARE * draws) {
      return Interval.withoutLimits(estimate);
    }
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    double tail = 100 * (1 - uncertainty.level()) / 2;
    Interval interval =
        Interval.of(
            estimate, percentile.evaluate(solved, tail), percentile.evaluate(solved, 100 - tail));
    return interval.covers(estimate) ? interval : Interval.withoutLimits(estimate);
  }
}
