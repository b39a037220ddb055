package kcor.analysis.validation;

import java.util.List;
import kcor.analysis.controls.Accuracy;
import kcor.analysis.controls.Performance;
import kcor.analysis.controls.Share;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.TimeOrigin;
import kcor.simulation.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * How KCOR fared in one scenario.
 *
 * @param curve the anchored curve on counts without sampling noise, from the anchor on
 */
public record ScenarioResult(
    Scenario scenario,
    TimeOrigin timeOrigin,
    Measures ratio,
    Measures anchored,
    List<CurvePoint> curve) {
  /** Twice what a 95% interval should miss. */
  public static final double MISLED_ABOVE = 0.1;

  /**
   * One estimand.
   *
   * @param delta the delta-method interval, whatever the gates said
   */
  public record Measures(Performance bootstrap, Accuracy delta) {}

  /** A week's anchored ratio; the estimate is null where it is undefined. */
  public record CurvePoint(int week, double truth, @Nullable Double estimate) {}

  public Measures of(Estimand estimand) {
    return estimand == Estimand.RATIO ? ratio : anchored;
  }

  /** The scenario's name, with the time origin where that is not the default. */
  public String label() {
    return scenario.name() + (timeOrigin == TimeOrigin.ACCUMULATION ? " (accumulation)" : "");
  }

  /** The gates judge a comparison as a whole, so this holds for both estimands. */
  public Share withheld() {
    return anchored.bootstrap().withheld();
  }

  /** Whether too many data sets were reported with an interval that misses the truth. */
  public boolean isMisled(Estimand estimand) {
    return isTooMany(of(estimand).bootstrap().reportedYetWrong());
  }

  /** Whether the exposure does nothing, yet too many were reported as different from 1. */
  public boolean findsFalseEffect(Estimand estimand) {
    return !scenario.hasEffect() && isTooMany(of(estimand).bootstrap().excludesOne());
  }

  private static boolean isTooMany(Share share) {
    double byChance =
        Criterion.quantile(share.of(), 1 - ValidationPlan.LEVEL, 1 - Criterion.FALSE_ALARM);
    return (double) share.count() / share.of() > Math.max(MISLED_ABOVE, byChance);
  }
}
