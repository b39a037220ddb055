package kcor.method.kcor.gate;

import java.util.List;
import java.util.function.Function;
import kcor.method.kcor.GateThresholds;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitOutcome;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.Windows;
import kcor.model.Verdict;
import org.jspecify.annotations.Nullable;

/** The stability gate: four refits, with each end of the fitted weeks moved either way. */
final class Stability {
  private final GateThresholds limits;
  private final Check kShift;
  private final Check baselineShift;
  private final Check theta;

  Stability(String group, GateThresholds limits) {
    this.limits = limits;
    kShift = Check.pending(Measure.K_SHIFT, group, null, limits.stabilityK());
    baselineShift = Check.pending(Measure.BASELINE_SHIFT, group, null, limits.stabilityBaseline());
    theta = Check.pending(Measure.THETA, group, limits.thetaWarn(), null);
  }

  List<Check> checks(@Nullable CohortFit fit, Function<FitPlan, FitOutcome> fitter, int horizon) {
    if (fit == null) {
      return List.of(kShift, baselineShift, theta);
    }
    int week = Math.max(0, Math.min(horizon, fit.series().weeks() - 1));
    Check worstK = kShift;
    Check worstBaseline = baselineShift;
    for (Windows window : movedWindows(fit.fittedWeeks())) {
      if (!(fitter.apply(fit.plan().with(window)) instanceof CohortFit refit)) {
        return List.of(kShift, baselineShift, theta.seeing(fit.theta()));
      }
      var thetaMoved =
          new Check.Condition(change(fit.theta(), refit.theta()), limits.stabilityTheta());
      double baselineMoved = change(fit.normalized(week), refit.normalized(week));
      worstK = worse(worstK, kShift.seeing(change(fit.k(), refit.k())), refit);
      worstBaseline = worse(worstBaseline, baselineShift.seeing(baselineMoved, thetaMoved), refit);
    }
    return List.of(worstK, worstBaseline, theta.seeing(fit.theta()));
  }

  private List<Windows> movedWindows(Windows window) {
    int shift = limits.stabilityShiftWeeks();
    return List.of(
        window.moved(-shift, 0),
        window.moved(shift, 0),
        window.moved(0, -shift),
        window.moved(0, shift));
  }

  /** The size of a change as a share of the old value; any change from 0 counts as 100%. */
  private static double change(double from, double to) {
    return from == 0 ? Math.signum(to) : Math.abs(to / from - 1);
  }

  /**
   * The check with the worse verdict, or else the larger value. One that fails names its window.
   */
  private static Check worse(Check sofar, Check next, CohortFit refit) {
    Double oldValue = sofar.value();
    Double newValue = next.value();
    if (oldValue != null && newValue != null) {
      int order = next.verdict().compareTo(sofar.verdict());
      if (order < 0 || (order == 0 && newValue <= oldValue)) {
        return sofar;
      }
    }
    return next.verdict() == Verdict.FAIL
        ? next.naming(refit.fittedWeeks().calendar(refit.plan().enrollment()))
        : next;
  }
}
