package kcor.method.frailty;

import java.util.List;
import java.util.Objects;
import kcor.model.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A protocol's {@code frailtyAdjustment} section.
 *
 * @param families the first is the primary one
 * @param familySpreadWarn the share by which the families' ratios may differ without a warning
 */
public record FrailtySettings(
    Source source,
    Heterogeneity heterogeneity,
    List<Family> families,
    @Nullable Instrument instrument,
    double familySpreadWarn) {

  /** Where the marginal ratio and the survival come from. */
  public sealed interface Source {}

  /** The marginal hazard ratio among survivors, and the share who survive that long. */
  public record Figures(SummaryFigure hazardRatio, SummaryFigure survival) implements Source {}

  /** The same protocol's weighted Cox estimate, with survival at the median event time. */
  public record FromCox(String weight) implements Source {}

  /**
   * Reads the ratio as an instrument's.
   *
   * @param effectOnExposure the change in exposure for one unit of the instrument
   * @param contrast the difference in the instrument to which the ratio refers
   */
  public record Instrument(double effectOnExposure, double contrast, @Nullable String unit) {
    /** Equation 20 of Stensrud (2018): the log hazard ratio for one unit of exposure. */
    public Interval logRatioPerUnit(Interval ratio) {
      return ratio.map(each -> StrictMath.log(each) / (effectOnExposure * contrast));
    }

    /**
     * The hazard ratio for one unit of exposure; null if the unit is so large that it overflows.
     */
    public @Nullable Interval ratioPerUnit(Interval ratio) {
      Interval log = logRatioPerUnit(ratio);
      double largest = Objects.requireNonNullElse(log.upper(), log.estimate());
      return Double.isFinite(StrictMath.exp(largest)) ? log.map(StrictMath::exp) : null;
    }
  }
}
