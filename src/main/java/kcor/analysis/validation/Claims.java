package kcor.analysis.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import kcor.analysis.controls.Accuracy;
import kcor.analysis.controls.Share;
import kcor.analysis.validation.Criterion.Range;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.TimeOrigin;
import kcor.simulation.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * What the methods claim to do: calibrated intervals under their own model, a flat curve under the
 * null, a move in the right direction under an effect, and, for the window fit, no leak from before
 * the window. Where KCOR is misled outside these, that is a finding and no failure.
 */
final class Claims {
  private static final Range COVERAGE = new Range(0.92, 0.97);
  private static final Range WITHHELD = Range.atMost(0.05);
  private static final Range WRONG = Range.atMost(0.1);
  private static final Range NEAR_TRUTH = new Range(-0.02, 0.02);

  private Claims() {}

  static List<Criterion> of(ScenarioResult result) {
    return switch (result.fit()) {
      case CUMULATIVE -> ofCumulativeFit(result);
      case WINDOW -> isClaimedByWindowFit(result.scenario().name()) ? sound(result) : List.of();
      default -> List.of();
    };
  }

  /** Whatever differs between the groups in these is over before the quiet window begins. */
  private static boolean isClaimedByWindowFit(String scenario) {
    return scenario.endsWith("-apart")
        || scenario.contains("wave")
        || Set.of("gamma-null", "leak", "ageing", "ageing-seasonality", "healthy-vaccinee")
            .contains(scenario);
  }

  private static List<Criterion> sound(ScenarioResult result) {
    Share plain = result.ratio().bootstrap().reportedYetWrong();
    Share anchored = result.anchored().bootstrap().reportedYetWrong();
    return List.of(
        withheld(result),
        Criterion.share(result.label(), "Reported yet wrong, plain ratio", plain, WRONG),
        Criterion.share(result.label(), "Reported yet wrong, anchored ratio", anchored, WRONG));
  }

  private static Criterion withheld(ScenarioResult result) {
    return Criterion.share(result.label(), "Withheld", result.withheld(), WITHHELD);
  }

  private static List<Criterion> ofCumulativeFit(ScenarioResult result) {
    boolean accumulation = result.timeOrigin() == TimeOrigin.ACCUMULATION;
    return switch (result.scenario().name()) {
      case "gamma-null" -> accumulation ? calibrated(result) : List.of();
      case "early-window" -> accumulation ? List.of(atHorizon(result, NEAR_TRUTH)) : List.of();
      case "mixture" -> List.of(flat(result));
      case "harm" -> List.of(atHorizon(result, Range.atLeast(0.05)));
      case "benefit" -> List.of(atHorizon(result, Range.atMost(-0.05)));
      default -> List.of();
    };
  }

  static Criterion of(TwinResult result) {
    return Criterion.share(
        result.scenario().name(),
        "Coverage of the adjusted interval",
        result.adjusted().coverage(),
        Range.atLeast(COVERAGE.least()));
  }

  private static List<Criterion> calibrated(ScenarioResult result) {
    List<Criterion> criteria = new ArrayList<>();
    for (Estimand estimand : List.of(Estimand.RATIO, Estimand.ANCHORED)) {
      String measure =
          "Coverage, " + (estimand == Estimand.RATIO ? "plain" : "anchored") + " ratio";
      Accuracy all = result.of(estimand).bootstrap().ungated();
      criteria.add(Criterion.share(result.label(), measure, all.coverage(), COVERAGE));
    }
    criteria.add(withheld(result));
    return criteria;
  }

  private static Criterion flat(ScenarioResult result) {
    String measure = "Anchored curve less 1, at its furthest";
    return Criterion.exact(result.label(), measure, furthestFromOne(result), NEAR_TRUTH);
  }

  private static @Nullable Double furthestFromOne(ScenarioResult result) {
    Double furthest = null;
    for (ScenarioResult.CurvePoint point : result.curve()) {
      Double estimate = point.estimate();
      if (estimate == null) {
        return null;
      }
      if (furthest == null || Math.abs(estimate - 1) > Math.abs(furthest)) {
        furthest = estimate - 1;
      }
    }
    return furthest;
  }

  private static Criterion atHorizon(ScenarioResult result, Range claimed) {
    int horizon = result.scenario().parameters().whole(Parameter.HORIZON);
    Double moved = null;
    for (ScenarioResult.CurvePoint point : result.curve()) {
      if (point.week() == horizon && point.estimate() != null) {
        moved = point.estimate() - 1;
      }
    }
    String measure = "Anchored ratio less 1, at the horizon";
    return Criterion.exact(result.label(), measure, moved, claimed);
  }
}
