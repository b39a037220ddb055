package kcor.analysis.kcor;

import java.util.List;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.gate.Gate;
import kcor.model.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A reported comparison's point estimates at the horizon under one variant.
 *
 * @param isPrimary whether the variant is just what the protocol chose, as grids include
 * @param verdict the worst of the variant's own gates, advisory ones aside
 * @param blocking the gates that failed or could not be evaluated
 * @param obstacle why an estimate is null
 */
public record VariantEstimate(
    Variant variant,
    boolean isPrimary,
    @Nullable Double ratio,
    @Nullable Double anchored,
    Verdict verdict,
    List<Gate> blocking,
    @Nullable Obstacle obstacle,
    @Nullable Double windowReferenced) {

  /** Without a window-referenced ratio. */
  public VariantEstimate(
      Variant variant,
      boolean isPrimary,
      @Nullable Double ratio,
      @Nullable Double anchored,
      Verdict verdict,
      List<Gate> blocking,
      @Nullable Obstacle obstacle) {
    this(variant, isPrimary, ratio, anchored, verdict, blocking, obstacle, null);
  }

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
