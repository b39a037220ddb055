package kcor.method.cox;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A protocol's {@code weightedCox} section. Times are in the data's unit, which for counts and
 * records is weeks since enrollment.
 *
 * @param weights at least one; the first is primary unless there is a max-combo test
 * @param maxCombo some of the weights, or none for no combination test
 * @param survivalAt times at which the curves are tabulated
 * @param propensityCovariates the columns of the propensity model, or none for no such model
 * @param strata the columns whose combinations are strata, or none
 */
public record CoxSettings(
    List<TimeWeight> weights,
    List<TimeWeight> maxCombo,
    @Nullable Double rmstHorizon,
    List<Double> survivalAt,
    List<String> propensityCovariates,
    CoxThresholds gates,
    List<String> strata,
    Ties ties) {
  public CoxSettings {
    weights = List.copyOf(weights);
    maxCombo = List.copyOf(maxCombo);
    survivalAt = List.copyOf(survivalAt);
    propensityCovariates = List.copyOf(propensityCovariates);
    strata = List.copyOf(strata);
    if (weights.isEmpty() || !weights.containsAll(maxCombo)) {
      throw new IllegalArgumentException("There must be weights, and max-combo's among them");
    }
  }

  /** Without strata, and with Breslow's ties. */
  public CoxSettings(
      List<TimeWeight> weights,
      List<TimeWeight> maxCombo,
      @Nullable Double rmstHorizon,
      List<Double> survivalAt,
      List<String> propensityCovariates,
      CoxThresholds gates) {
    this(
        weights,
        maxCombo,
        rmstHorizon,
        survivalAt,
        propensityCovariates,
        gates,
        List.of(),
        Ties.BRESLOW);
  }
}
