package kcor;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Outside data and independently computed answers, which lie beside the checkout. */
public final class SharedFiles {
  private static final Path ROOT = Path.of("..", "shared").toAbsolutePath().normalize();

  private SharedFiles() {}

  /** A file such as {@code data/gbsg.csv}. Skips the test where the folder is absent. */
  public static Path path(String name) {
    assumeTrue(Files.isDirectory(ROOT), "Skipped: the reference data in ../shared are absent");
    return ROOT.resolve(name);
  }

  /** The rows of a CSV file, each by column name. */
  public static List<Map<String, String>> rows(String name) {
    try (var reader = CsvReader.builder().ofNamedCsvRecord(path(name))) {
      return reader.stream().map(row -> row.getFieldsAsMap()).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
