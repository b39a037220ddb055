package kcor.method.kcor.fit;

/** A fit, or why there is none. */
public sealed interface FitOutcome permits CohortFit, Obstacle {}
