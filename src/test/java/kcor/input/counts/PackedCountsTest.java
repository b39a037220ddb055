package kcor.input.counts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PackedCountsTest {
  @Test
  void holdsWhatAnArrayOfLongsHoldsAsItGrowsAndWidens() {
    SplittableRandom random = new SplittableRandom(1);
    PackedCounts packed = new PackedCounts();
    long[] plain = new long[300];

    for (int bits = 0; bits <= 56; bits++) {
      for (int i = 0; i < 5; i++) {
        int index = random.nextInt(1 + 5 * bits);
        long more = random.nextLong(1L << bits);
        packed.add(index, more);
        plain[index] += more;
      }
      assertThat(IntStream.range(0, plain.length).mapToLong(packed::get).toArray())
          .isEqualTo(plain);
    }
  }
}
