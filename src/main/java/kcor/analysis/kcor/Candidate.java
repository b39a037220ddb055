package kcor.analysis.kcor;

import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.gate.Gates;
import kcor.method.kcor.interval.Contrast;
import org.jspecify.annotations.Nullable;

/**
 * A comparison before it is reported or withheld. It never leaves this package.
 *
 * @param contrast null when not even the plain ratio exists at the horizon
 */
record Candidate(Comparison.Diagnostics diagnostics, @Nullable Contrast contrast) {
  Gates gates() {
    return diagnostics.gates();
  }

  @Nullable Obstacle obstacle() {
    return diagnostics.obstacle();
  }

  boolean hasAnchored() {
    return contrast != null && obstacle() == null;
  }

  /** The one place that decides what is withheld: the contrast if it may be shown, or null. */
  @Nullable Contrast shown(boolean enforce) {
    return !enforce || gates().pass() ? contrast : null;
  }
}
