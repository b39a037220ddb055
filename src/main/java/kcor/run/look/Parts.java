package kcor.run.look;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import kcor.model.Sha256;

/**
 * Fingerprints of parts of the data, each with the words that name its part. Archives keep them, so
 * a way of making one must never change.
 */
final class Parts {
  /** 128 bits. */
  private static final int DIGITS = 32;

  private static final int CHUNK = 256;

  private final Map<String, String> labels = new HashMap<>();

  /** Of the arrays' values one after another. */
  static String fingerprint(String kind, long[]... arrays) {
    MessageDigest digest = Sha256.newDigest();
    ByteBuffer bytes = ByteBuffer.allocate(CHUNK * Long.BYTES);
    for (long[] values : arrays) {
      for (int from = 0; from < values.length; from += CHUNK) {
        int length = Math.min(CHUNK, values.length - from);
        bytes.asLongBuffer().put(values, from, length);
        digest.update(bytes.array(), 0, length * Long.BYTES);
      }
    }
    return kind + ":" + HexFormat.of().formatHex(digest.digest()).substring(0, DIGITS);
  }

  void add(String fingerprint, String label) {
    labels.putIfAbsent(fingerprint, label);
  }

  Map<String, String> labels() {
    return labels;
  }
}
