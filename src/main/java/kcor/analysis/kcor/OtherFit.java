package kcor.analysis.kcor;

import java.util.List;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.gate.Gate;
import kcor.model.Internal;
import kcor.model.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A reported comparison's point estimates under a fit that the protocol did not choose.
 *
 * @param verdict the worst of that fit's own gates, advisory ones aside
 * @param blocking the gates that failed or could not be evaluated
 * @param obstacle why an estimate is null
 */
@Internal
public record OtherFit(
    FitMethod fit,
    @Nullable Double ratio,
    @Nullable Double anchored,
    @Nullable Double windowReferenced,
    Verdict verdict,
    List<Gate> blocking,
    @Nullable Obstacle obstacle) {

  public @Nullable Double estimate(Estimand estimand) {
    return switch (estimand) {
      case RATIO -> ratio;
      case ANCHORED -> anchored;
      case WINDOW_REFERENCED -> windowReferenced;
    };
  }

  public boolean passesGates() {
    return !verdict.withholds();
  }
}
