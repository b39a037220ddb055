package kcor.input.table;

/** Fast 64-bit hashes, for telling rows and cells apart. They are not cryptographic. */
public final class Hashes {
  private static final long ODD = 0x9e3779b97f4a7c15L;

  private Hashes() {}

  static long of(String text) {
    long hash = text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = add(hash * ODD, text.charAt(i));
    }
    return mix(hash);
  }

  public static long add(long hash, long word) {
    long product = (hash ^ word) * ODD;
    return product ^ (product >>> 29);
  }

  /** The finalizer of MurmurHash3: every input bit moves every output bit. */
  public static long mix(long value) {
    long z = (value ^ (value >>> 33)) * 0xff51afd7ed558ccdL;
    z = (z ^ (z >>> 33)) * 0xc4ceb9fe1a85ec53L;
    return z ^ (z >>> 33);
  }
}
