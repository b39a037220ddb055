package kcor.method.kcor;

/** What is estimated. They answer different questions and can fall on opposite sides of 1. */
public enum Estimand {
  /** The ratio of the two cohorts' normalized cumulative hazards. */
  RATIO,
  /** That ratio divided by its value at the end of the anchor weeks. */
  ANCHORED,
  /** That ratio divided by the ratio of the normalized hazards summed over the quiet window. */
  WINDOW_REFERENCED
}
