package kcor.method.frailty;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import kcor.model.Interval;
import kcor.model.Uncertainty;

/**
 * A published estimate. Without limits it is taken as exact. As in appendix A of Stensrud (2018),
 * its standard error comes from the distance to its lower limit.
 *
 * @param level the confidence level of its limits
 */
public record SummaryFigure(Interval interval, double level) {
  public double estimate() {
    return interval.estimate();
  }

  /** Turns standard normal numbers into draws that are normal on the log scale. */
  DoubleUnaryOperator logNormalDraws() {
    double se = StrictMath.log(estimate() / lowerOrEstimate()) / Uncertainty.criticalValue(level);
    return interval.hasLimits() ? z -> estimate() * StrictMath.exp(se * z) : z -> estimate();
  }

  /** Turns standard normal numbers into draws that are normal on the figure's own scale. */
  DoubleUnaryOperator normalDraws() {
    double se = (estimate() - lowerOrEstimate()) / Uncertainty.criticalValue(level);
    return z -> estimate() + se * z;
  }

  private double lowerOrEstimate() {
    return Objects.requireNonNullElse(interval.lower(), estimate());
  }

  /** A ratio's limits at another level, stretched on the log scale. */
  Interval ratioAt(double otherLevel) {
    if (otherLevel == level) {
      return interval;
    }
    double stretch = Uncertainty.criticalValue(otherLevel) / Uncertainty.criticalValue(level);
    return interval.map(limit -> estimate() * StrictMath.pow(limit / estimate(), stretch));
  }
}
