package kcor.method.kcor;

import java.util.List;
import kcor.model.Internal;
import kcor.model.WeekRange;

/**
 * The variants of a KCOR analysis to try. An empty list turns its row off, and rows that mean
 * nothing under the chosen fit are passed over.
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
    List<Normalization> normalizations,
    List<Double> ageingRates,
    List<Double> waveAlphas,
    boolean leaveOneWindowOut) {
  /** No variant at all. */
  public static final SensitivitySettings NONE =
      new SensitivitySettings(
          false, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(),
          List.of(), 0, false, false, false, List.of());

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
    ageingRates = List.copyOf(ageingRates);
    waveAlphas = List.copyOf(waveAlphas);
  }

  /** Without other ageing rates, other values of alpha, or windows left out. */
  public SensitivitySettings(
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
    this(
        enabled,
        anchorWeeks,
        windowStartShifts,
        skipWeeks,
        binWidths,
        bandWidths,
        quietWindows,
        linearTrends,
        baselineShapes,
        gompertzRate,
        otherHazard,
        otherTimeOrigin,
        poissonFit,
        normalizations,
        List.of(),
        List.of(),
        false);
  }

  public static Builder builder() {
    return new Builder();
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

  /** Starts from the schema's defaults. */
  @Internal
  public static final class Builder {
    private boolean enabled = true;
    private List<Integer> anchorWeeks = List.of(2, 3, 4, 5, 6, 7, 8);
    private List<Integer> windowStartShifts = List.of(-12, -8, -4, 0, 4, 8, 12);
    private List<Integer> skipWeeks = List.of(0, 1, 2, 3, 4, 5, 6, 7, 8);
    private List<Integer> binWidths = List.of(1, 2, 4);
    private List<Integer> bandWidths = List.of(5, 10);
    private List<WeekRange> quietWindows = List.of();
    private List<Double> linearTrends = List.of(-0.05, 0.05);
    private List<BaselineShape> baselineShapes =
        List.of(BaselineShape.GOMPERTZ, BaselineShape.SEASONAL_GOMPERTZ);
    private double gompertzRate = 0.085;
    private boolean otherHazard = true;
    private boolean otherTimeOrigin = true;
    private boolean poissonFit = true;
    private List<Normalization> normalizations = List.of(Normalization.NONE, Normalization.SLOPE);
    private List<Double> ageingRates = List.of(0.06, 0.11);
    private List<Double> waveAlphas = List.of(1.0, 1.1, 1.3);
    private boolean leaveOneWindowOut = true;

    private Builder() {}

    public Builder enabled(boolean value) {
      enabled = value;
      return this;
    }

    public Builder anchorWeeks(List<Integer> value) {
      anchorWeeks = value;
      return this;
    }

    public Builder windowStartShifts(List<Integer> value) {
      windowStartShifts = value;
      return this;
    }

    public Builder skipWeeks(List<Integer> value) {
      skipWeeks = value;
      return this;
    }

    public Builder binWidths(List<Integer> value) {
      binWidths = value;
      return this;
    }

    public Builder bandWidths(List<Integer> value) {
      bandWidths = value;
      return this;
    }

    public Builder quietWindows(List<WeekRange> value) {
      quietWindows = value;
      return this;
    }

    public Builder linearTrends(List<Double> value) {
      linearTrends = value;
      return this;
    }

    public Builder baselineShapes(List<BaselineShape> value) {
      baselineShapes = value;
      return this;
    }

    public Builder gompertzRate(double value) {
      gompertzRate = value;
      return this;
    }

    public Builder otherHazard(boolean value) {
      otherHazard = value;
      return this;
    }

    public Builder otherTimeOrigin(boolean value) {
      otherTimeOrigin = value;
      return this;
    }

    public Builder poissonFit(boolean value) {
      poissonFit = value;
      return this;
    }

    public Builder normalizations(List<Normalization> value) {
      normalizations = value;
      return this;
    }

    public Builder ageingRates(List<Double> value) {
      ageingRates = value;
      return this;
    }

    public Builder waveAlphas(List<Double> value) {
      waveAlphas = value;
      return this;
    }

    public Builder leaveOneWindowOut(boolean value) {
      leaveOneWindowOut = value;
      return this;
    }

    public SensitivitySettings build() {
      return new SensitivitySettings(
          enabled,
          anchorWeeks,
          windowStartShifts,
          skipWeeks,
          binWidths,
          bandWidths,
          quietWindows,
          linearTrends,
          baselineShapes,
          gompertzRate,
          otherHazard,
          otherTimeOrigin,
          poissonFit,
          normalizations,
          ageingRates,
          waveAlphas,
          leaveOneWindowOut);
    }
  }
}
