package kcor.analysis.controls;

import kcor.method.kcor.Estimand;
import kcor.model.Internal;
import kcor.simulation.TrueCurve;

/** The true value of an estimand in a simulated pair. */
@Internal
public final class Truth {
  private Truth() {}

  public static double of(TrueCurve curve, Estimand estimand, int week, int[] fittedWeeks) {
    return switch (estimand) {
      case RATIO -> curve.ratio(week);
      case ANCHORED -> curve.anchored(week);
      case WINDOW_REFERENCED -> curve.windowReferenced(week, fittedWeeks);
    };
  }
}
