package kcor.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kcor.Manual;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A clone of the last commit, in which a newcomer types what the README and the tutorial show. */
@Timeout(600)
class FreshCloneIT {
  private static final String SERVE = "bin/kcor serve";

  /** These run this test, or take minutes. */
  private static final String NOT_RUN = "bin/(check|bench)\\b.*";

  @TempDir static Path root;
  private static Path clone;
  private static Terminal terminal;

  @BeforeAll
  static void cloneAndBuild() throws Exception {
    assumeTrue(
        Files.exists(Path.of(".git")), "Skipped: this copy of the source is not a git checkout");
    clone = root.resolve("A folder with spaces/kcor workbench");
    new Terminal(root, Map.of())
        .run("git", "clone", "--quiet", Path.of("").toAbsolutePath().toUri(), clone);
    terminal = new Terminal(clone, Map.of());

    assertThat(terminal.run("bin/kcor", "--version").out()).matches("KCOR Workbench [\\d.]+\\R");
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
    assertThat(terminal.run("git", "status", "--porcelain").out()).isEmpty();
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
