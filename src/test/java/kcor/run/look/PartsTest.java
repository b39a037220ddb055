package kcor.run.look;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PartsTest {
  /** Archives keep fingerprints. This one is sha256sum of 1 to 300 as big-endian 64-bit numbers. */
  @Test
  void aFingerprintNeverChanges() {
    assertThat(
            Parts.fingerprint(
                "deaths",
                LongStream.rangeClosed(1, 290).toArray(),
                LongStream.rangeClosed(291, 300).toArray()))
        .isEqualTo("deaths:6ea52850f05ede3ce53f9ee2b06ccd90");
  }
}
