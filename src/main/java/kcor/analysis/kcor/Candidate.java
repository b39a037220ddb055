package kcor.analysis.kcor;

import java.util.EnumMap;
import java.util.Map;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.gate.Gates;
import kcor.method.kcor.interval.Contrast;
import org.jspecify.annotations.Nullable;

/**
 * A comparison before it is reported or withheld. It never leaves this package.
 *
 * @param contrast null when not even the plain ratio exists at the horizon
 * @param logs the estimands that exist at the horizon, on the log scale
 */
record Candidate(
    Comparison.Diagnostics diagnostics, @Nullable Contrast contrast, Map<Estimand, Double> logs) {
  /** The estimands that a contrast, which must reach the horizon, has there. */
  static Map<Estimand, Double> logsAt(int horizon, @Nullable Contrast contrast) {
    Map<Estimand, Double> logs = new EnumMap<>(Estimand.class);
    for (Estimand estimand : Estimand.values()) {
      if (contrast != null && (estimand != Estimand.ANCHORED || contrast.anchor() <= horizon)) {
        double log = contrast.log(estimand, horizon);
        if (Double.isFinite(log)) {
          logs.put(estimand, log);
        }
      }
    }
    return logs;
  }

  Gates gates() {
    return diagnostics.gates();
  }

  @Nullable Obstacle obstacle() {
    return diagnostics.obstacle();
  }

  boolean has(Estimand estimand) {
    return logs.containsKey(estimand);
  }

  @Nullable Double estimate(Estimand estimand) {
    Double log = logs.get(estimand);
    return log == null ? null : StrictMath.exp(log);
  }

  /** The one place that decides what is withheld: the contrast if it may be shown, or null. */
  @Nullable Contrast shown(boolean enforce) {
    return !enforce || gates().pass() ? contrast : null;
  }
}
