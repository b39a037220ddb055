package kcor.archive;

/**
 * The last entry of the hash chain. Its hash vouches for everything recorded up to it.
 *
 * @param entries how many entries the chain has
 */
public record ChainHead(long entries, String hash) {
  static final ChainHead EMPTY = new ChainHead(0, "0".repeat(64));
}
