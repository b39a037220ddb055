package kcor.run.verify;

/** How closely a printed file must match the rerun's, from the closest down. */
enum MatchLevel {
  /** The same build, on the same platform. */
  BYTES,
  /** The same build on another platform, which may draw and compress otherwise. */
  TEXT,
  /** A rerun from weekly counts, which has another account of rows but every other number. */
  NUMBERS,
  /** Another build, which may word and lay out everything otherwise. */
  ESTIMATES
}
