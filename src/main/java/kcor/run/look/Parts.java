package kcor.run.look;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import kcor.model.Sha256;

/**
 * Fingerprints of parts of the data, each with the words that name its part. Archives keep them, so
 * a way of making one must never change.
 */
final class Parts {
  /** 128 bits. */
  private static final int DIGITS = 32;

  private final Map<String, String> labels = new HashMap<>();

  static String fingerprint(String kind, long[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Long.BYTES);
    bytes.asLongBuffer().put(values);
    return kind + ":" + Sha256.of(bytes.array()).substring(0, DIGITS);
  }

  void add(String fingerprint, String label) {
    labels.putIfAbsent(fingerprint, label);
  }

  Map<String, String> labels() {
    return labels;
  }
}
