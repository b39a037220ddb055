package kcor.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kcor.Manual;
import kcor.NeedsInterpreter;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The examples of docs/scripting.md, as they stand there. */
@Timeout(600)
class ScriptsIT {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  private static final Terminal TERMINAL = new Terminal(Path.of("").toAbsolutePath(), Map.of());

  @TempDir static Path scratch;
  private static JsonNode comparisons;

  @BeforeAll
  static void runTheCommand() throws Exception {
    TERMINAL.run(
        "bin/kcor",
        "run",
        "--protocol",
        "reports/examples/kcor-example.yaml",
        "--data",
        "reports/examples/kcor-example.csv",
        "--out",
        scratch.resolve("run"));
    comparisons =
        JsonMapper.shared().readTree(scratch.resolve("run/results.json")).at("/kcor/comparisons");
  }

  @Test
  void java() throws Exception {
    printsTheEstimates("java", "Estimates.java", JAVA, "-cp", "target/kcor.jar");
  }

  @Test
  @NeedsInterpreter
  void python() throws Exception {
    printsTheEstimates("python", "estimates.py", "python3");
  }

  @Test
  @NeedsInterpreter
  void rscript() throws Exception {
    printsTheEstimates("r", "estimates.R", "Rscript");
  }

  private static void printsTheEstimates(String language, String file, Object... command)
      throws Exception {
    Path script =
        Files.writeString(
            scratch.resolve(file), Manual.blocks("docs/scripting.md", language).get(0));
    String table =
        TERMINAL.run(Stream.concat(Stream.of(command), Stream.of(script)).toArray()).out();
    List<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(table).stream().toList();

    assertThat(rows).isNotEmpty().hasSize(comparisons.size());
    for (int i = 0; i < rows.size(); i++) {
      JsonNode expected = comparisons.get(i);
      for (String key : List.of("enrollment", "band", "numerator", "denominator", "reported")) {
        assertThat(rows.get(i).getField(key)).isEqualToIgnoringCase(expected.get(key).asString());
      }
      for (String key : List.of("estimate", "lower", "upper")) {
        if (expected.get("anchored").isNull()) {
          assertThat(rows.get(i).getField(key)).isEmpty();
        } else {
          assertThat(Double.parseDouble(rows.get(i).getField(key)))
              .isCloseTo(expected.get("anchored").get(key).asDouble(), within(1e-12));
        }
      }
    }
  }
}
