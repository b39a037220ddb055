package kcor.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The built jar, alone in a folder with spaces in its name, with no fonts and no display. */
@Timeout(600)
class JarAloneIT {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  private static final String TURKISH =
      "-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9 -Duser.timezone=Asia/Istanbul -XX:ActiveProcessorCount=1";
  private static final String CZECH =
      "-Duser.language=cs -Duser.country=CZ -Dfile.encoding=windows-1250 -Duser.timezone=Europe/Prague -XX:ActiveProcessorCount=5";
  private static final String ENGLISH = "-Duser.language=en -Duser.country=US";

  @TempDir Path root;
  private Path folder;
  private Terminal terminal;

  @BeforeEach
  void copyTheJar() throws IOException {
    folder = Files.createDirectory(root.resolve("My studies 2021"));
    Files.copy(Path.of("target", "kcor.jar"), folder.resolve("kcor.jar"));
    Path noFonts = Files.writeString(root.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    terminal = new Terminal(folder, Map.of("FONTCONFIG_FILE", noFonts.toString()));
  }

  private Object[] kcor(String javaOptions, String... arguments) {
    return Stream.of(
            Stream.of(JAVA, "-Duser.home=" + root),
            Stream.of(javaOptions.split(" ")),
            Stream.of("-jar", "kcor.jar"),
            Stream.of(arguments))
        .flatMap(words -> words)
        .toArray();
  }

  @Test
  void resultsAreTheSameBytesInEveryLocaleAndOnAnyNumberOfCores() throws Exception {
    terminal.run(kcor(CZECH, "simulate", "example", "--out", "my data.csv"));
    Files.writeString(
        folder.resolve("plan.yaml"),
        Files.readString(folder.resolve("my data.yaml"))
            + "authors: [Ústav Žďár]\nweightedCox: {}\nuncertainty: {replicates: 200}\n");

    terminal.run(
        kcor(
            TURKISH,
            "run",
            "--protocol",
            "plan.yaml",
            "--data",
            "my data.csv",
            "--out",
            "tr run",
            "--exports"));
    terminal.run(
        kcor(CZECH, "run", "--protocol", "plan.yaml", "--data", "my data.csv", "--out", "cs run"));

    for (String file : List.of("results.json", "KCOR_summary.log")) {
      assertThat(folder.resolve("tr run").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("cs run").resolve(file));
    }
    assertThat(Files.readString(folder.resolve("tr run/report.html"))).contains("Ústav Žďár", "θ");
    assertThat(folder.resolve("tr run/figures")).isDirectoryContaining("glob:**.png");
    for (String run : List.of("tr run", "cs run")) {
      assertThat(terminal.run(kcor(ENGLISH, "verify", run, "--data", "my data.csv")).out())
          .doesNotContain("FAILED");
    }
  }

  @Test
  void servesItsPages() throws Exception {
    assertThat(terminal.frontPage(kcor(TURKISH, "serve", "--port", "0")))
        .contains("KCOR Workbench", "<form");
    assertThat(folder.resolve("reports/archive")).isDirectory();
  }

  @Test
  void carriesItsLicenceAndThoseOfItsLibraries() throws IOException {
    try (JarFile jar = new JarFile(folder.resolve("kcor.jar").toFile())) {
      assertThat(jar.getInputStream(jar.getEntry("META-INF/NOTICE")))
          .hasBinaryContent(Files.readAllBytes(Path.of("NOTICE")));
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains("META-INF/LICENSE", "META-INF/licenses/LGPL-2.1.txt")
          .anyMatch(name -> name.matches("META-INF/licenses/poi-ooxml.*/NOTICE"))
          .anyMatch(name -> name.matches("META-INF/licenses/commons-math3.*/NOTICE.txt"));
    }
  }
}
