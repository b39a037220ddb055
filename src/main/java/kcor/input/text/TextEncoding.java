package kcor.input.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import kcor.model.Internal;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/**
 * How a text file's bytes become ones that can be split: UTF-8, or a code page that extends ASCII.
 *
 * @param charset what to convert from; null where the bytes serve as they are
 * @param markBytes the length of the byte-order mark
 */
@Internal
public record TextEncoding(@Nullable Charset charset, int markBytes) {
  public static final int SAMPLE_BYTES = 4096;

  private static final int BUFFER_CHARS = 1 << 15;

  /** What the bytes themselves show comes before what the protocol declares. */
  public static TextEncoding of(byte[] sample, @Nullable Charset declared) {
    String start = HexFormat.of().formatHex(sample, 0, Math.min(sample.length, 6));
    if (start.startsWith("efbbbf")) {
      return new TextEncoding(null, start.equals("efbbbfefbbbf") ? 6 : 3);
    }
    if (start.startsWith("fffe0000") || start.startsWith("0000feff")) {
      return new TextEncoding(Charset.forName(sample[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
    }
    if (start.startsWith("fffe") || start.startsWith("feff")) {
      return new TextEncoding(sixteenBit(start.startsWith("fffe")), 2);
    }
    if (isMostlyZero(sample, 0) != isMostlyZero(sample, 1)) {
      return new TextEncoding(sixteenBit(isMostlyZero(sample, 1)), 0);
    }
    return new TextEncoding(StandardCharsets.UTF_8.equals(declared) ? null : declared, 0);
  }

  private static Charset sixteenBit(boolean littleEndian) {
    return littleEndian ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  /** In UTF-16, every other byte of digits and delimiters is zero. */
  private static boolean isMostlyZero(byte[] sample, int offset) {
    int zeros = 0;
    for (int i = offset; i < sample.length; i += 2) {
      zeros += sample[i] == 0 ? 1 : 0;
    }
    return 4 * zeros > sample.length;
  }

  public InputStream splittable(InputStream in) throws IOException {
    in.skipNBytes(markBytes);
    if (charset == null) {
      return in;
    }
    return ReaderInputStream.builder()
        .setReader(new InputStreamReader(in, charset.newDecoder()))
        .setCharset(StandardCharsets.UTF_8)
        .setBufferSize(BUFFER_CHARS)
        .get();
  }

  public List<String> notes() {
    return charset == null ? List.of() : List.of("The text was read as " + charset.name() + ".");
  }
}
