package kcor.simulation;

/**
 * The right answer for a simulated pair: the ratio of baseline cumulative hazards among those who
 * survive the skip. It is defined from the first week after the skip.
 */
public record TrueCurve(
    CohortModel numerator, CohortModel denominator, int skipWeeks, int anchorWeeks) {
  public double ratio(int week) {
    return numerator.baselineAfterSkip(skipWeeks, week)
        / denominator.baselineAfterSkip(skipWeeks, week);
  }

  public double anchored(int week) {
    return ratio(week) / ratio(anchorWeek());
  }

  /** The ratio over that of the baseline hazards in the fitted weeks, which follow the skip. */
  public double windowReferenced(int week, int[] fittedWeeks) {
    return ratio(week) / periodRatio(fittedWeeks);
  }

  double periodRatio(int[] weeks) {
    return numerator.baselineIn(skipWeeks, weeks) / denominator.baselineIn(skipWeeks, weeks);
  }

  public int anchorWeek() {
    return skipWeeks + anchorWeeks - 1;
  }
}
