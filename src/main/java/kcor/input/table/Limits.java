package kcor.input.table;

/** How much data is accepted. Each limit lies well above real use; docs/limits.md lists them. */
public final class Limits {
  /** A data file as it is given. */
  static final long FILE_BYTES = 8L << 30;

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

  static final int LINE_BYTES = 1 << 20;
  static final int COLUMNS = 16_384;
  static final int LAYERS = 3;
  static final int SHEETS = 1_000;
  static final int ZIP_MEMBERS = 10_000;
  static final int SHARED_STRINGS = 4_000_000;
  static final int SHARED_STRING_BYTES = 48 << 20;
  static final int XZ_MEMORY_KIB = 100 << 10;

  static final long EXPANDED_BYTES = 32L << 30;
  static final long ALWAYS_EXPANDED_BYTES = 256L << 20;
  static final int EXPANSION = 250;

  private Limits() {}

  /** How far a compressed file of this size may expand. Real tables shrink 5 to 50 times. */
  static long expandedBytes(long compressedBytes) {
    return Math.min(EXPANDED_BYTES, Math.max(ALWAYS_EXPANDED_BYTES, EXPANSION * compressedBytes));
  }
}
