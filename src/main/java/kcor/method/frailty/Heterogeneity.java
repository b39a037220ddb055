package kcor.method.frailty;

/** What is known of how much people differ in frailty. */
public record Heterogeneity(Measure measure, SummaryFigure figure) {
  /** What the figure is. */
  public enum Measure {
    TWIN_RECURRENCE,
    FRAILTY_VARIANCE
  }

  Solution solve(Family family, double survival, double value, double marginalRatio) {
    double observed = -StrictMath.log(survival);
    return measure == Measure.TWIN_RECURRENCE
        ? Solver.fromTwins(family, observed, StrictMath.log(value), marginalRatio)
        : Solver.fromVariance(family, observed, value, marginalRatio);
  }
}
