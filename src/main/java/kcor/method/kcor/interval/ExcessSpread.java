package kcor.method.kcor.interval;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import kcor.method.kcor.numeric.Logarithm;
import kcor.model.Internal;

/**
 * How much more the values of a group differ than their own variances explain: τ in {@code y ~
 * Normal(its group's mean, v + τ²)}, by restricted maximum likelihood (Harville 1977).
 */
@Internal
public final class ExcessSpread {
  private static final int GRID_POINTS = 64;
  private static final int BISECTIONS = 50;

  private ExcessSpread() {}

  /** A value, with its sampling variance, which must be above 0. */
  public record Observation(double value, double variance) {}

  /** τ ≥ 0, for groups that are not empty. */
  public static double tau(Collection<List<Observation>> groups) {
    DoubleSummaryStatistics values =
        groups.stream().flatMap(List::stream).mapToDouble(Observation::value).summaryStatistics();
    // The likelihood can have two peaks, so a grid finds the higher before bisection refines it.
    double spacing = (values.getMax() - values.getMin()) / GRID_POINTS;
    double best = 0;
    double highest = logLikelihood(groups, 0);
    for (int i = 1; i <= GRID_POINTS; i++) {
      double height = logLikelihood(groups, i * spacing);
      if (height > highest) {
        highest = height;
        best = i * spacing;
      }
    }
    double low = Math.max(0, best - spacing);
    double high = best + spacing;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (score(groups, middle) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Twice the restricted log likelihood, less a constant. */
  private static double logLikelihood(Collection<List<Observation>> groups, double tau) {
    double sum = 0;
    for (List<Observation> group : groups) {
      double total = totalWeight(group, tau);
      double mean = mean(group, tau);
      sum -= Logarithm.of(total);
      for (Observation each : group) {
        double weight = weight(each, tau);
        sum += Logarithm.of(weight) - weight * (each.value - mean) * (each.value - mean);
      }
    }
    return sum;
  }

  /** Its derivative in τ². */
  private static double score(Collection<List<Observation>> groups, double tau) {
    double sum = 0;
    for (List<Observation> group : groups) {
      double total = totalWeight(group, tau);
      double mean = mean(group, tau);
      for (Observation each : group) {
        double weight = weight(each, tau);
        sum += weight * weight * ((each.value - mean) * (each.value - mean) + 1 / total) - weight;
      }
    }
    return sum;
  }

  private static double weight(Observation each, double tau) {
    return 1 / (each.variance + tau * tau);
  }

  private static double totalWeight(List<Observation> group, double tau) {
    double sum = 0;
    for (Observation each : group) {
      sum += weight(each, tau);
    }
    return sum;
  }

  private static double mean(List<Observation> group, double tau) {
    double sum = 0;
    for (Observation each : group) {
      sum += weight(each, tau) * each.value;
    }
    return sum / totalWeight(group, tau);
  }
}
