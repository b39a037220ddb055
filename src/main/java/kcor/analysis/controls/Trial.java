package kcor.analysis.controls;

import java.util.List;
import kcor.method.kcor.gate.Gate;
import kcor.model.Interval;
import org.jspecify.annotations.Nullable;

/**
 * What one simulated data set gave for one ratio.
 *
 * @param reported whether the gates let it through
 * @param interval the estimate, even if it was withheld; null if there was none
 * @param blocking the gates that stood in its way
 */
public record Trial(
    double truth, boolean reported, @Nullable Interval interval, List<Gate> blocking) {
  /** For an estimate on which KCOR's gates have no say. */
  public Trial(double truth, boolean reported, @Nullable Interval interval) {
    this(truth, reported, interval, List.of());
  }

  /** Whether it was reported with an interval that misses the truth. */
  public boolean isReportedYetWrong() {
    return isReportedAndExcludes(truth);
  }

  boolean isWithheldBy(Gate gate) {
    return !reported && blocking.contains(gate);
  }

  boolean hasLimits() {
    return interval != null && interval.hasLimits();
  }

  boolean isReportedAndExcludes(double value) {
    return reported && interval != null && interval.excludes(value);
  }

  /** Whether it was reported with its whole interval on the side of 1 that the factor is on. */
  boolean detects(double factor) {
    Double lower = interval == null ? null : interval.lower();
    return isReportedAndExcludes(1) && lower != null && (lower > 1) == (factor > 1);
  }
}
