package kcor.analysis.validation;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import kcor.analysis.controls.Accuracy;
import kcor.analysis.controls.Performance;
import kcor.analysis.controls.Share;
import kcor.analysis.controls.Trial;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.TimeOrigin;
import kcor.model.Keys;
import kcor.simulation.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * How one fit fared in one scenario.
 *
 * @param curve the anchored curve on counts without sampling noise, from the anchor on
 * @param referenceCheckFails among all data sets, whatever the gates said
 */
public record ScenarioResult(
    Scenario scenario,
    TimeOrigin timeOrigin,
    Measures ratio,
    Measures anchored,
    List<CurvePoint> curve,
    FitMethod fit,
    Measures windowReferenced,
    Share referenceCheckFails) {
  /** Twice what a 95% interval should miss. */
  public static final double MISLED_ABOVE = 0.1;

  private static final Share NOT_COUNTED = new Share(0, 0);
  private static final Measures NOT_MEASURED =
      new Measures(
          Performance.of(List.of(new Trial(Double.NaN, false, null)), 1), Accuracy.of(List.of()));

  /**
   * One estimand.
   *
   * @param delta the delta-method interval, whatever the gates said
   * @param unflagged reported yet wrong, with a reference check that did not fail
   * @param margin the typical share by which a bootstrap limit lies from the interval's middle, on
   *     the log scale and whatever the gates said; null without any interval
   */
  public record Measures(
      Performance bootstrap, Accuracy delta, Share unflagged, @Nullable Double margin) {
    public Measures(Performance bootstrap, Accuracy delta) {
      this(bootstrap, delta, NOT_COUNTED, null);
    }
  }

  /** A week's anchored ratio; the estimate is null where it is undefined. */
  public record CurvePoint(int week, double truth, @Nullable Double estimate) {}

  /** Under the default fit, with the plain and the anchored ratio alone. */
  public ScenarioResult(
      Scenario scenario,
      TimeOrigin timeOrigin,
      Measures ratio,
      Measures anchored,
      List<CurvePoint> curve) {
    this(
        scenario,
        timeOrigin,
        ratio,
        anchored,
        curve,
        FitMethod.CUMULATIVE,
        NOT_MEASURED,
        NOT_COUNTED);
  }

  public Measures of(Estimand estimand) {
    return switch (estimand) {
      case RATIO -> ratio;
      case ANCHORED -> anchored;
      case WINDOW_REFERENCED -> windowReferenced;
    };
  }

  /** The scenario's name, with the fit or the time origin where that is not the default. */
  public String label() {
    if (fit != FitMethod.CUMULATIVE) {
      return scenario.name() + " (" + Keys.of(fit) + " fit)";
    }
    return scenario.name() + (timeOrigin == TimeOrigin.ACCUMULATION ? " (accumulation)" : "");
  }

  /** The gates judge a comparison as a whole, so this holds for every estimand. */
  public Share withheld() {
    return anchored.bootstrap().withheld();
  }

  /** Whether too many data sets were reported with an interval that misses the truth. */
  public boolean isMisled(Estimand estimand) {
    return isTooMany(of(estimand).bootstrap().reportedYetWrong());
  }

  /** Whether it is misled in any estimand. */
  public boolean isMisled() {
    return isTooMany(mostWrong());
  }

  /**
   * Whether it is misled in any estimand even when a failed reference check counts as a warning.
   */
  public boolean isMisledUnflagged() {
    return isTooMany(mostUnflagged());
  }

  /** The largest of the estimands' shares reported yet wrong. */
  public Share mostWrong() {
    return largest(measures -> measures.bootstrap().reportedYetWrong());
  }

  /** The largest of the estimands' shares reported, wrong and unflagged. */
  public Share mostUnflagged() {
    return largest(Measures::unflagged);
  }

  private Share largest(Function<Measures, Share> measure) {
    return Stream.of(ratio, anchored, windowReferenced)
        .map(measure)
        .max(Comparator.comparingInt(Share::count))
        .orElseThrow();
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
