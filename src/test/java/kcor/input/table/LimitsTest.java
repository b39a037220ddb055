package kcor.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import kcor.input.container.FileLimits;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Progress;
import kcor.protocol.FileFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files past each limit, read by a Java process whose heap could hold none of them. */
class LimitsTest {
  private static final int MB = 1 << 20;
  private static final String HEAP = "-Xmx48m";

  @TempDir Path folder;

  private final Map<Path, String> refusals = new LinkedHashMap<>();

  /** Prints one line for each file: its refusal, or that it was read. */
  public static void main(String[] files) {
    for (String name : files) {
      try (TableFile file = TableFile.open(DataFile.of(Path.of(name)), FileFormat.DETECT)) {
        file.table(List.of("x")).fold(2, Progress.NONE, () -> row -> {});
        System.out.println(name + " was read");
      } catch (InputException refusal) {
        System.out.println(refusal.problems().get(0));
      }
    }
  }

  @Test
  void eachLimitIsNamedWithinASmallHeap() throws IOException, InterruptedException {
    addLongTexts();
    addArchives();
    addWorkbooks();
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                HEAP,
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                LimitsTest.class.getName()));
    refusals.keySet().forEach(path -> command.add(path.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    refusals.forEach(
        (path, refusal) ->
            assertThat(
                    output.lines().filter(line -> line.startsWith(path.getFileName().toString())))
                .as(output)
                .singleElement()
                .asString()
                .contains(refusal));
  }

  private void addLongTexts() throws IOException {
    expect("endless-line", "limit of 1 MB", gzip("", "a", 4_000));
    expect("endless-cell", "row 3: The row is longer", gzip("x,y\n1,2\n3,\"", "a\n", 4_000));
    expect("blank-rows", "only blank rows", gzip("", "\n", 4_000));
    expect("gzip-bomb", "250 times its size", gzip("x\n", "a".repeat(1023) + "\n", 4_000));
    expect("wide", "16,384 columns", ("x" + ",a name".repeat(FileLimits.COLUMNS)).getBytes(UTF_8));
    // The file is sparse, and takes no room.
    try (RandomAccessFile huge =
        new RandomAccessFile(expect("huge", "limit of 8 GB", new byte[1]).toFile(), "rw")) {
      huge.setLength(FileLimits.FILE_BYTES + 1);
    }
  }

  private void addArchives() throws IOException {
    byte[] table = "x\n1\n".getBytes(UTF_8);
    expect("zip-bomb", "250 times its size", withStatedSize(Packed.zip(table), 2_000 * MB));
    expect("lying-zip", "damaged", withStatedSize(Packed.zip(new byte[MB]), 100));
    expect("layers", "three times", Packed.gzip(Packed.zip(Packed.xz(Packed.gzip(table)))));
    expect("inner-bomb", "250 times its size", gzip("PK\3\4", "\0", 4_000));
    expect("members", "10,000 files", zipOf(70_000, new byte[0]));
    expect("sheets", "1,000 sheets", zipOf(FileLimits.SHEETS + 1, table));
    expect("dictionary", "100 MB of memory", withLargeDictionary(Packed.xz(table)));
  }

  private void addWorkbooks() throws IOException {
    String text = "a".repeat(30 * MB);
    expect(
        "long-cell",
        "limit of 1 MB",
        WorkbookTest.withRows("<row><c t='str'><v>" + text + "</v></c></row>"));
    expect("long-comment", "limit of 1 MB", WorkbookTest.withRows("<!--" + text + "-->"));
    expect("deep", "damaged", WorkbookTest.withRows("<a>".repeat(MB)));
  }

  private Path expect(String name, String refusal, byte[] bytes) throws IOException {
    Path path = Files.write(folder.resolve(name + ".dat"), bytes);
    refusals.put(path, refusal);
    return path;
  }

  /** The members of a gzip file are joined, so one packed megabyte can stand for thousands. */
  private static byte[] gzip(String start, String filler, int megabytes) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(Packed.gzip(start.getBytes(UTF_8)));
    byte[] member = Packed.gzip(filler.repeat(MB / filler.length()).getBytes(UTF_8));
    for (byte[] each : Collections.nCopies(megabytes, member)) {
      out.write(each);
    }
    return out.toByteArray();
  }

  private static byte[] zipOf(int count, byte[] each) {
    Map<String, byte[]> files = new HashMap<>();
    for (int i = 0; i < count; i++) {
      files.put(i + ".csv", each);
    }
    return Packed.zip(files);
  }

  /** Rewrites the size that the directory gives for the only member. */
  private static byte[] withStatedSize(byte[] zip, int size) {
    ByteBuffer bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
    int directory = bytes.getInt(zip.length - 6);
    return bytes.putInt(directory + 24, size).array();
  }

  /**
   * Asks for 1 GB in the first block's header, bytes 12 to 19, and mends that header's checksum.
   */
  private static byte[] withLargeDictionary(byte[] xz) {
    xz[16] = 36;
    CRC32 checksum = new CRC32();
    checksum.update(xz, 12, 8);
    return ByteBuffer.wrap(xz)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(20, (int) checksum.getValue())
        .array();
  }
}
