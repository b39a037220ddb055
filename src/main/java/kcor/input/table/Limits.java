package kcor.input.table;

/** How much data is accepted. Each limit lies well above real use; docs/limits.md lists them. */
public final class Limits {
  /** Weeks from an enrollment to the end of follow-up: a century. */
  public static final int WEEKS = 5_300;

  /** Distinct group labels. */
  public static final int GROUPS = 200;

  /** Combinations of enrollment, birth year and group. */
  public static final int STRATA = 20_000;

  /** Strata times weeks: the weekly counts that are held in memory. */
  public static final long STRATUM_WEEKS = 4_000_000;

  /** Problems in one refusal. */
  public static final int PROBLEMS = 10;

  private Limits() {}
}
