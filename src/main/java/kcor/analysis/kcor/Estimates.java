package kcor.analysis.kcor;

import java.util.ArrayList;
import java.util.List;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.interval.Contrast;
import kcor.method.kcor.interval.Limits;
import kcor.model.Interval;

/** Reads a contrast and its bootstrap limits at the horizon, and along the curve. */
final class Estimates {
  private final Enrollment enrollment;
  private final double criticalValue;
  private final int[] curveWeeks;

  Estimates(Enrollment enrollment, double criticalValue, int[] curveWeeks) {
    this.enrollment = enrollment;
    this.criticalValue = criticalValue;
    this.curveWeeks = curveWeeks;
  }

  Estimate of(Contrast contrast, Estimand estimand, Limits limits) {
    int horizon = enrollment.horizon();
    double log = contrast.log(estimand, horizon);
    double halfWidth = criticalValue * contrast.standardError(estimand, horizon);
    Interval delta = Limits.fromLogs(log, log - halfWidth, log + halfWidth);
    return new Estimate(
        limits.around(log, horizon),
        delta,
        limits.failedReplicates(horizon),
        StrictMath.exp(contrast.rawLog(estimand, horizon)),
        curve(contrast, estimand, limits));
  }

  private List<Estimate.Point> curve(Contrast contrast, Estimand estimand, Limits limits) {
    List<Estimate.Point> curve = new ArrayList<>();
    int weeks = contrast.weeks();
    for (int t : curveWeeks) {
      double log = t < weeks ? contrast.log(estimand, t) : Double.NaN;
      if (Double.isFinite(log)) {
        double raw = StrictMath.exp(contrast.rawLog(estimand, t));
        curve.add(new Estimate.Point(enrollment.week().plus(t), limits.around(log, t), raw));
      }
    }
    return List.copyOf(curve);
  }
}
