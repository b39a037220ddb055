package kcor.method.frailty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SolverTest {
  private static Family family(Family.Kind kind) {
    return new Family(
        kind,
        switch (kind) {
          case HOUGAARD -> -0.125;
          case COMPOUND_POISSON -> 0.1;
          default -> 0;
        });
  }

  /** −ln L(c), written out from equations 5 and 7 of Stensrud (2018), apart from the product's. */
  private static double minusLogLaplace(double c, double nu, double m) {
    return m == 0 ? nu * Math.log(1 + c / nu) : nu / m * (1 - Math.pow(nu / (nu + c), m));
  }

  @Property(seed = "7", tries = 3000)
  void givesBackAKnownRatio(
      @ForAll Family.Kind kind,
      @ForAll @DoubleRange(min = 0, max = 1) double varianceShare,
      @ForAll @DoubleRange(min = -2, max = 2) double log10Depletion,
      @ForAll @DoubleRange(min = 0.2, max = 5) double ratio) {
    double variance = 0.01 * Math.pow(5000, varianceShare);
    double rho = -Math.log(0.1);
    boolean poisson = kind == Family.Kind.COMPOUND_POISSON;
    Assume.that(!poisson || variance > 1 / rho);
    double fixedM = kind == Family.Kind.INVERSE_GAUSSIAN ? -0.5 : family(kind).parameter();
    double nu = poisson ? 1 / (variance - 1 / rho) : (fixedM + 1) / variance;
    double m = poisson ? nu / rho : fixedM;
    double depletion = Math.pow(10, log10Depletion);
    // Compound Poisson's lower root is the one before its peak.
    Assume.that(!poisson || ratio * depletion * m < 0.99);
    double observed = minusLogLaplace(depletion * nu, nu, m);
    double logTwinRatio = 2 * observed - minusLogLaplace(2 * depletion * nu, nu, m);
    double marginal = ratio * Math.pow((1 + depletion) / (1 + ratio * depletion), m + 1);

    var fromTwins =
        (Solution.Found) Solver.fromTwins(family(kind), observed, logTwinRatio, marginal);
    var fromVariance =
        (Solution.Found) Solver.fromVariance(family(kind), observed, variance, marginal);

    assertThat(fromTwins.frailty().variance()).isCloseTo(variance, withinPercentage(1e-4));
    assertThat(fromTwins.ratio()).isCloseTo(ratio, withinPercentage(1e-4));
    assertThat(fromVariance.ratio()).isCloseTo(ratio, withinPercentage(1e-4));
  }

  /** With ν = 1 and S = 1/2: H0 = 1, TRR = (1/3)/(1/4), and 0.8/(1 + 1 − 0.8) = 2/3. */
  @Test
  void solvesAGammaCaseWorkedOnPaper() {
    var found =
        (Solution.Found) Solver.fromTwins(Family.GAMMA, Math.log(2), Math.log(4.0 / 3), 0.8);

    assertThat(found.frailty().nu()).isCloseTo(1, within(1e-10));
    assertThat(found.baseline()).isCloseTo(1, within(1e-10));
    assertThat(found.ratio()).isCloseTo(2.0 / 3, within(1e-10));
  }

  @ParameterizedTest
  @EnumSource
  void aTwinRatioOfOneAdjustsNothing(Family.Kind kind) {
    var found = (Solution.Found) Solver.fromTwins(family(kind), Math.log(2), 0, 0.68);

    assertThat(found.ratio()).isEqualTo(0.68);
    assertThat(found.frailty().variance()).isZero();
  }

  /**
   * Bounds on paper, at S = 1/2. Inverse Gaussian: 2^(2 − √2). Compound Poisson, as ν grows, is
   * Poisson: exp(ln²2/ln 10). Gamma with ν = H0 = 1: 1 + ν/H0.
   */
  @ParameterizedTest
  @CsvSource({
    "GAMMA, 0.5, 0.99, 0.7, TWIN_RATIO_BELOW_ONE, 1",
    "GAMMA, 0.5, 2, 0.7, TWIN_RATIO_IMPOSSIBLE, 2",
    "HOUGAARD, 0.5, 3, 0.7, TWIN_RATIO_IMPOSSIBLE, 2",
    "INVERSE_GAUSSIAN, 0.5, 1.6, 0.7, TWIN_RATIO_ABOVE_FAMILY, 1.50086",
    "COMPOUND_POISSON, 0.5, 1.1, 0.7, TWIN_RATIO_BELOW_FAMILY, 1.23202",
    "COMPOUND_POISSON, 0.05, 1.5, 0.7, SURVIVAL_BELOW_NON_SUSCEPTIBLE, 0.1",
    "GAMMA, 0.5, 1.3333333333, 2.01, MARGINAL_RATIO_TOO_LARGE, 2",
  })
  void saysWhyThereIsNoSolution(
      Family.Kind kind,
      double survival,
      double twinRatio,
      double marginal,
      NoSolution reason,
      double bound) {
    var none =
        (Solution.None)
            Solver.fromTwins(family(kind), -Math.log(survival), Math.log(twinRatio), marginal);

    assertThat(none.reason()).isEqualTo(reason);
    assertThat(none.bound()).isCloseTo(bound, within(1e-4));
  }

  @Test
  void compoundPoissonHasALeastVarianceAndAHighestMarginalRatio() {
    Family poisson = family(Family.Kind.COMPOUND_POISSON);

    assertThat(Solver.fromVariance(poisson, 0.5, 0.4, 0.7))
        .isEqualTo(new Solution.None(NoSolution.VARIANCE_BELOW_FAMILY, 1 / -Math.log(0.1)));
    assertThat(((Solution.None) Solver.fromVariance(poisson, 0.5, 1, 3)).reason())
        .isEqualTo(NoSolution.MARGINAL_RATIO_TOO_LARGE);
  }

  @Property(seed = "8", tries = 2000)
  void anyFiguresGiveAFiniteRatioOrAReason(
      @ForAll Family.Kind kind,
      @ForAll @DoubleRange(min = -6, max = 2) double log10Observed,
      @ForAll @DoubleRange(min = 0, max = 1) double shareOfLargestTwinRatio,
      @ForAll @DoubleRange(min = -6, max = 6) double log10Marginal) {
    double observed = Math.pow(10, log10Observed);

    Solution solution =
        Solver.fromTwins(
            family(kind),
            observed,
            observed * shareOfLargestTwinRatio,
            Math.pow(10, log10Marginal));

    if (solution instanceof Solution.Found found) {
      assertThat(found.frailty().logMarginalRatio(Math.log(found.ratio()), found.baseline()))
          .isCloseTo(log10Marginal * Math.log(10), within(1e-6));
    } else {
      assertThat(((Solution.None) solution).reason())
          .isNotEqualTo(NoSolution.SURVIVAL_OUT_OF_RANGE);
    }
  }
}
