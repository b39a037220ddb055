package kcor.input.container;

import kcor.model.Internal;

/**
 * How large a file and its parts may be. Each limit lies well above real use; docs/limits.md lists
 * them.
 */
@Internal
public final class FileLimits {
  /** A data file as it is given. */
  public static final long FILE_BYTES = 8L << 30;

  public static final int LINE_BYTES = 1 << 20;
  public static final int COLUMNS = 16_384;
  public static final int LAYERS = 3;
  public static final int SHEETS = 1_000;
  public static final int ZIP_MEMBERS = 10_000;
  public static final int SHARED_STRINGS = 4_000_000;
  public static final int SHARED_STRING_BYTES = 48 << 20;
  public static final int XZ_MEMORY_KIB = 100 << 10;

  public static final long EXPANDED_BYTES = 32L << 30;
  public static final long ALWAYS_EXPANDED_BYTES = 256L << 20;
  public static final int EXPANSION = 250;

  private FileLimits() {}

  /** How far a compressed file of this size may expand. Real tables shrink 5 to 50 times. */
  static long expandedBytes(long compressedBytes) {
    return Math.min(EXPANDED_BYTES, Math.max(ALWAYS_EXPANDED_BYTES, EXPANSION * compressedBytes));
  }
}
