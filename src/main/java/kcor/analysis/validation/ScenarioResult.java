package kcor.analysis.validation;

import java.util.List;
import java.util.Map;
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
 * @param withheldBy for each gate that withheld any data set, how many, most first
 * @param curve the anchored curve on counts without sampling noise, from the anchor on
 */
public record ScenarioResult(
    Scenario scenario,
    TimeOrigin timeOrigin,
    Measures ratio,
    Measures anchored,
    Map<String, Share> withheldBy,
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

  /** Whether too many data sets were reported yet wrong, and more than chance can explain. */
  public boolean isMisled(Estimand estimand) {
    Share wrong = of(estimand).bootstrap().reportedYetWrong();
    Criterion nominal =
        Criterion.share(label(), "", wrong, Criterion.Range.atMost(1 - ValidationPlan.LEVEL));
    return wrong.count() > MISLED_ABOVE * wrong.of() && !nominal.isMet();
  }
}
