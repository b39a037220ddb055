package kcor.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kcor.Manual;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A fresh copy of the source, in which a newcomer types what the README and the tutorial show. */
@Timeout(600)
class FreshCloneIT {
  private static final String SERVE = "bin/kcor serve";

  /** These run this test, or take minutes. */
  private static final String NOT_RUN = "bin/(check|test|bench)\\b.*";

  @TempDir static Path root;
  private static Path clone;
  private static List<Path> copied;
  private static Terminal terminal;

  @BeforeAll
  static void cloneAndBuild() throws Exception {
    clone = root.resolve("A folder with spaces/kcor workbench");
    copySource();
    terminal = new Terminal(clone, Map.of());

    assertThat(terminal.run("bin/kcor", "--version").out()).matches("KCOR Workbench [\\d.]+\\R");
  }

  /** A copy in place of a clone, so that uncommitted work and a downloaded zip are tested too. */
  private static void copySource() throws IOException {
    List<String> notSource = List.of(".git", "target", "reports/archive");
    Files.createDirectories(clone.getParent());
    Path source = Path.of("").toAbsolutePath();
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.map(source::relativize).toList()) {
        if (notSource.stream().noneMatch(file::startsWith)) {
          Files.copy(source.resolve(file), clone.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
      }
    }
    copied = sourceFiles();
  }

  private static List<Path> sourceFiles() throws IOException {
    try (Stream<Path> files = Files.walk(clone)) {
      return files
          .map(clone::relativize)
          .filter(file -> !file.startsWith("target") && !file.startsWith("reports/archive"))
          .toList();
    }
  }

  /** Runs a page's commands in one shell, and gives all that they printed. */
  private static String follow(String page) throws Exception {
    List<String> lines =
        String.join("", Manual.blocks(clone.resolve(page).toString(), "sh")).lines().toList();
    assertThat(lines).anyMatch(line -> line.startsWith(SERVE));
    String script =
        lines.stream()
            .filter(line -> !line.startsWith(SERVE) && !line.matches(NOT_RUN))
            .collect(Collectors.joining("\n"));
    return terminal.run("bash", "-euo", "pipefail", "-c", "exec 2>&1\n" + script).out();
  }

  @Test
  void theReadmeLeadsToAReport() throws Exception {
    follow("README.md");

    assertThat(clone.resolve("target/example/report.pdf")).isNotEmptyFile();
    assertThat(terminal.frontPage("bin/kcor", "serve", "--port", "0")).contains("KCOR Workbench");
    assertThat(sourceFiles()).containsExactlyInAnyOrderElementsOf(copied);
  }

  @Test
  void theTutorialPrintsWhatItShows() throws Exception {
    List<String> shown =
        String.join("", Manual.blocks(clone.resolve("docs/tutorial.md").toString(), "text"))
            .lines()
            .toList();

    assertThat(follow("docs/tutorial.md")).containsSubsequence(shown);
  }

  @Test
  void theCommandWorksThroughALinkFromAnotherFolderAndTakesJavaOptions() throws Exception {
    Path elsewhere = Files.createDirectory(root.resolve("elsewhere"));
    Files.createSymbolicLink(
        elsewhere.resolve("kcor"), elsewhere.relativize(clone.resolve("bin/kcor")));

    Terminal.Output output =
        new Terminal(elsewhere, Map.of("JAVA_OPTS", "-Xmx256m -XX:+UseG1GC -XshowSettings:vm"))
            .run("./kcor", "register", clone.resolve("reports/examples/frailty-example.yaml"));

    assertThat(output.out()).matches("[0-9a-f]+\\R");
    assertThat(output.err()).contains("256.00M").doesNotContain("Building");
    assertThat(elsewhere.resolve("reports/archive")).isDirectory();
  }
}
