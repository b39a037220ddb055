package kcor.input.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.protocol.FileFormat;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that are not what they should be. */
class TableFileTest {
  private static final List<String> CELLS = IntStream.range(0, 200).mapToObj(i -> "a" + i).toList();
  private static final Grid GRID = Grid.of("x,y\n" + String.join(",1\n", CELLS) + ",1\n");

  static Stream<Named<byte[]>> checksummed() {
    return Stream.of(
        Named.of("gzip", Packed.gzip(GRID.csv())),
        Named.of("xz", Packed.xz(GRID.csv())),
        Named.of("bzip2", Packed.bzip2(GRID.csv())),
        Named.of("zip", Packed.zip(GRID.csv())),
        Named.of("xlsx", GRID.xlsx()));
  }

  static Stream<Named<byte[]>> xls() {
    return Stream.of(Named.of("xls", GRID.xls()));
  }

  @ParameterizedTest
  @MethodSource({"checksummed", "xls"})
  void aFileCutShortIsRefused(byte[] whole) {
    assertThat(Reading.texts(whole)).isEqualTo(CELLS);
    for (int tenths = 1; tenths < 10; tenths++) {
      byte[] cut = Arrays.copyOf(whole, whole.length * tenths / 10);
      assertThatThrownBy(() -> Reading.texts(cut))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("cut short");
    }
  }

  @ParameterizedTest
  @MethodSource("checksummed")
  void aChangedByteNeverChangesTheResult(byte[] whole) {
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      try {
        assertThat(Reading.texts(changed(whole, random))).isEqualTo(CELLS);
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageStartingWith("data.csv");
      }
    }
  }

  /** The format has no checksum, so damage may go unnoticed, but it must not crash the reader. */
  @ParameterizedTest
  @MethodSource("xls")
  void aDamagedXlsIsReadOrRefused(byte[] whole) {
    Random random = new Random(2);
    int refused = 0;
    for (int i = 0; i < 400; i++) {
      try {
        Reading.texts(changed(whole, random));
      } catch (InputException refusal) {
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  private static byte[] changed(byte[] whole, Random random) {
    byte[] bytes = whole.clone();
    bytes[random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));
    return bytes;
  }

  @Test
  void utf16CutInsideALetterIsRefused() {
    byte[] whole = GRID.text().getBytes(UTF_16);
    assertThatThrownBy(() -> Reading.texts(Arrays.copyOf(whole, whole.length - 1)))
        .hasMessageContaining("breaks off");
  }

  @Test
  void nothingIsCalledNothing(@TempDir Path folder) {
    assertThatThrownBy(() -> Reading.texts(new byte[0])).hasMessageContaining("is empty");
    for (byte[] blank : List.of("\uFEFF\n\n".getBytes(UTF_8), Packed.gzip(new byte[0]))) {
      assertThatThrownBy(() -> Reading.texts(blank)).hasMessageContaining("no rows");
    }
    assertThatThrownBy(() -> Reading.texts(Packed.zip(Map.of()))).hasMessageContaining("no table");
    assertThatThrownBy(() -> TableFile.open(DataFile.of(folder), FileFormat.DETECT))
        .hasMessageContaining("not a file");
    assertThatThrownBy(() -> TableFile.open(DataFile.of(folder.resolve("gone")), FileFormat.DETECT))
        .hasMessageContaining("no such file");
  }

  @ParameterizedTest
  @CsvSource({"%PDF-1.7, a PDF", "PAR1, Parquet", "<!DOCTYPE html>, web page"})
  void otherFormatsAreNamed(String start, String name) {
    assertThatThrownBy(() -> Reading.texts(start.getBytes(ISO_8859_1)))
        .hasMessageContainingAll(name, "Save the table as CSV");
  }

  @Test
  void aZipWithAPasswordIsNamed() {
    byte[] zip = Packed.zip(GRID.csv());
    int directory = new String(zip, ISO_8859_1).lastIndexOf("PK\1\2");
    // The first bit of the member's flags, in its own header and in the directory.
    zip[6] |= 1;
    zip[directory + 8] |= 1;
    assertThatThrownBy(() -> Reading.texts(zip)).hasMessageContaining("password");
  }

  @Test
  void whatLiesBesideTheTableInAZipIsPassedOver() {
    byte[] other = "x\nother\n".getBytes(UTF_8);
    byte[] zip =
        Packed.zip(Map.of("out/t.csv", GRID.csv(), "__MACOSX/._t.csv", other, "README.txt", other));
    assertThat(Reading.texts(zip)).isEqualTo(CELLS);
    assertThatThrownBy(() -> Reading.texts(Packed.zip(Map.of("a.csv", other, "b.csv", other))))
        .hasMessageContaining("Set data.sheet to one of \"a.csv\", \"b.csv\"");
  }
}
