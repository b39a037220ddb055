package kcor.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import kcor.model.Sha256;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChartFontsTest {
  /** Run in a process of its own, since AWT reads its surroundings once. */
  public static void main(String[] arguments) {
    Drawing drawing = Drawing.of(SampleCharts.ORDINARY.survival());
    System.out.print(drawing.png().length > 0 ? sha256(drawing) : "");
  }

  private static String sha256(Drawing drawing) {
    return Sha256.of(drawing.svg("").getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void drawsTheSameAndPrintsNothingWithNoFontsAndADeadDisplay(@TempDir Path home) throws Exception {
    Path noFonts = Files.writeString(home.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    ProcessBuilder java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.home=" + home,
                "-Duser.language=cs",
                "-cp",
                System.getProperty("java.class.path"),
                ChartFontsTest.class.getName())
            .redirectErrorStream(true);
    java.environment().put("FONTCONFIG_FILE", noFonts.toString());
    java.environment().put("DISPLAY", "no display");
    java.environment().remove("JAVA_TOOL_OPTIONS");
    String output =
        new String(java.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(output).isEqualTo(sha256(Drawing.of(SampleCharts.ORDINARY.survival())));
  }

  @Test
  void aCharacterThatTheFontLacksIsFlagged() {
    assertThat(Lettering.BODY.withinFont("θ č 漢")).isEqualTo("θ č \ufffd");
  }
}
