package kcor;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Outside data and independently computed answers, for tests marked {@link OutsideData}. */
public final class SharedFiles {
  private SharedFiles() {}

  /** A file such as {@code data/gbsg.csv}. */
  public static Path path(String name) {
    String root = System.getProperty("kcor.shared");
    if (root == null) {
      throw new IllegalStateException(
          "This test reads outside data: mark it @OutsideData, and run it with bin/check-shared.");
    }
    return Path.of(root, name).toAbsolutePath().normalize();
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
