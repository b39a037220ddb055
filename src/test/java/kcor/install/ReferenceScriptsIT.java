package kcor.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kcor.NeedsInterpreter;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The committed reference answers are what the R scripts beside them write. */
@NeedsInterpreter
@Timeout(600)
class ReferenceScriptsIT {
  private static final Path ANSWERS = Path.of("src/test/resources/kcor/reference");
  private static final String NUMBER = "-?\\d+(\\.\\d+)?(e[-+]?\\d+)?";

  /** Answers have seven digits, and another R or processor may round the last one the other way. */
  private static final double RELATIVE_TOLERANCE = 1.1e-6;

  @Test
  void rewriteTheirAnswers(@TempDir Path copy) throws Exception {
    for (String inputs : List.of("reports/examples", "src/test/resources")) {
      PathUtils.copyDirectory(Path.of(inputs), Files.createDirectories(copy.resolve(inputs)));
    }
    PathUtils.cleanDirectory(copy.resolve(ANSWERS));

    for (Path script : filesIn(Path.of("src/test/r"))) {
      new Terminal(copy, Map.of()).run("Rscript", script.toAbsolutePath());
    }

    for (Path answers : filesIn(ANSWERS)) {
      String[] committed = Files.readString(answers).split("[,\n]", -1);
      String[] written = Files.readString(copy.resolve(answers)).split("[,\n]", -1);
      assertThat(written).as("%s", answers).hasSameSizeAs(committed);
      for (int i = 0; i < written.length; i++) {
        assertSame(answers, written[i], committed[i]);
      }
    }
  }

  private static void assertSame(Path file, String written, String committed) {
    if (committed.matches(NUMBER)) {
      double expected = Double.parseDouble(committed);
      assertThat(Double.parseDouble(written))
          .as("%s", file)
          .isCloseTo(expected, within(RELATIVE_TOLERANCE * Math.abs(expected) + 1e-12));
    } else {
      assertThat(written).as("%s", file).isEqualTo(committed);
    }
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> listed = files.sorted().toList();
      assertThat(listed).isNotEmpty();
      return listed;
    }
  }
}
