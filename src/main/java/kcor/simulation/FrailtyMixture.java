package kcor.simulation;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Erf;

/** Frailty that takes a few values, or a continuous one at its quadrature nodes. */
final class FrailtyMixture implements Frailty {
  private static final int NODES_PER_SLICE = 32;
  private static final double FARTHEST_DEVIATE = 9;

  /** The people between two quantiles of a distribution. */
  record Slice(double from, double to) {}

  private final double[] values;
  private final double[] shares;
  private final double lowest;

  /** The weights need not sum to 1, but one must be positive. */
  FrailtyMixture(List<Double> values, List<Double> weights) {
    double total = weights.stream().mapToDouble(Double::doubleValue).sum();
    this.values = values.stream().mapToDouble(Double::doubleValue).toArray();
    this.shares = weights.stream().mapToDouble(weight -> weight / total).toArray();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < shares.length; i++) {
      least = shares[i] > 0 ? Math.min(least, this.values[i]) : least;
    }
    this.lowest = least;
  }

  /** Slices of a log-normal frailty of mean 1 and this variance, together rescaled to mean 1. */
  static FrailtyMixture logNormalSlices(double variance, Slice... slices) {
    double sigma = Math.sqrt(Math.log1p(variance));
    List<Double> values = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    GaussIntegratorFactory rules = new GaussIntegratorFactory();
    for (Slice slice : slices) {
      GaussIntegrator rule =
          rules.legendre(NODES_PER_SLICE, deviate(slice.from()), deviate(slice.to()));
      for (int i = 0; i < NODES_PER_SLICE; i++) {
        double x = rule.getPoint(i);
        values.add(Math.exp(sigma * x));
        weights.add(rule.getWeight(i) * Math.exp(-x * x / 2));
      }
    }
    double mean = new FrailtyMixture(values, weights).meanAmongSurvivors(0);
    return new FrailtyMixture(values.stream().map(value -> value / mean).toList(), weights);
  }

  private static double deviate(double quantile) {
    double deviate = Math.sqrt(2) * Erf.erfInv(2 * quantile - 1);
    return Math.max(-FARTHEST_DEVIATE, Math.min(FARTHEST_DEVIATE, deviate));
  }

  @Override
  public double cumulativeHazard(double baselineCumulativeHazard) {
    double alive = 0;
    for (int i = 0; i < values.length; i++) {
      alive += surviving(i, baselineCumulativeHazard);
    }
    return lowest * baselineCumulativeHazard - Math.log(alive);
  }

  @Override
  public double meanAmongSurvivors(double baselineCumulativeHazard) {
    double alive = 0;
    double frailty = 0;
    for (int i = 0; i < values.length; i++) {
      double share = surviving(i, baselineCumulativeHazard);
      alive += share;
      frailty += share * values[i];
    }
    return frailty / alive;
  }

  /** Relative to the survival of the least frail, so that the sum cannot underflow. */
  private double surviving(int i, double baselineCumulativeHazard) {
    return shares[i] == 0
        ? 0
        : shares[i] * Math.exp((lowest - values[i]) * baselineCumulativeHazard);
  }
}
