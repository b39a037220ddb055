package kcor.method.kcor;

import java.util.List;
import kcor.model.WeekRange;

/**
 * The variants of a KCOR analysis to try. An empty list turns its row off.
 *
 * @param anchorWeeks the rows of the heat map
 * @param windowStartShifts its columns: weeks by which the quiet window's start moves
 * @param linearTrends trends in the baseline hazard, each a share a year
 * @param gompertzRate the Gompertz shapes' rate of ageing, a year
 */
public record SensitivitySettings(
    boolean enabled,
    List<Integer> anchorWeeks,
    List<Integer> windowStartShifts,
    List<Integer> skipWeeks,
    List<Integer> binWidths,
    List<Integer> bandWidths,
    List<WeekRange> quietWindows,
    List<Double> linearTrends,
    List<BaselineShape> baselineShapes,
    double gompertzRate,
    boolean otherHazard,
    boolean otherTimeOrigin,
    boolean poissonFit,
    List<Normalization> normalizations) {
  public SensitivitySettings {
    anchorWeeks = List.copyOf(anchorWeeks);
    windowStartShifts = List.copyOf(windowStartShifts);
    skipWeeks = List.copyOf(skipWeeks);
    binWidths = List.copyOf(binWidths);
    bandWidths = List.copyOf(bandWidths);
    quietWindows = List.copyOf(quietWindows);
    linearTrends = List.copyOf(linearTrends);
    baselineShapes = List.copyOf(baselineShapes);
    normalizations = List.copyOf(normalizations);
  }

  /** A shape of the baseline hazard other than a constant or a straight line. */
  public enum BaselineShape {
    GOMPERTZ,
    /** Gompertz, times a yearly cosine that a band's cohorts share. */
    SEASONAL_GOMPERTZ
  }

  /** What takes the place of the gamma-frailty normalization. */
  public enum Normalization {
    NONE,
    /** Dividing out the quiet window's log-linear hazard slope, as KCOR 5.4 did. */
    SLOPE
  }
}
