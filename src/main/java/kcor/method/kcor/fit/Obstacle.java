package kcor.method.kcor.fit;

/** Why a fit or an estimate could not be computed. It is a finding, and the run goes on. */
public enum Obstacle implements FitOutcome {
  /** Nobody was enrolled. */
  EMPTY_COHORT,
  /** The cohort's series has fewer than three points in the quiet window after the skip. */
  TOO_FEW_WINDOW_WEEKS,
  NO_DEATHS_IN_WINDOW,
  /** The hazard falls faster than any plausible frailty variance explains. */
  NO_BEST_FIT,
  /** A cohort's series, or follow-up itself, ends before the horizon. */
  NO_DATA_AT_HORIZON,
  /** A cohort has no death between the skip and the horizon. */
  NO_DEATHS_BY_HORIZON,
  /** A cohort has no death in the anchor weeks. The plain ratio may still exist. */
  NO_DEATHS_BY_ANCHOR,
  /** The anchor weeks end after the horizon. The plain ratio may still exist. */
  ANCHOR_AFTER_HORIZON,
  /** A series ends inside the quiet window, so nothing can be referenced to the window. */
  SERIES_ENDS_IN_WINDOW,
  /** No band with any weight has an estimate. */
  NO_BAND_TO_POOL,
  /** Of a variant: the data's birth years are too coarse for bands of this width. */
  BANDS_NOT_RESOLVED,
  /** Of a variant: the linear trend takes the baseline hazard to zero within follow-up. */
  BASELINE_NOT_POSITIVE,
  /** Of a variant: the quiet window has under a year of data, or too few deaths, for a season. */
  SEASON_NOT_IDENTIFIED
}
