package kcor.report.kcor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import kcor.report.pdf.PdfReading;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user writes in a protocol or a data file stays text, and says what was chosen. */
class UsersWordsTest {
  private static final String SCRIPT = "</svg></title><script>alert(1)</script>";
  private static final String FORMULA = "=HYPERLINK(\"x\") <i>_{θ}";
  private static final String CZECH = "Neočkovaní 两";
  private static final String PROTOCOL =
      ModelCounts.PROTOCOL.replace("2022-20}", "2022-20, justification: 'SCRIPT'}")
          + """
            enrollment: [2021-24]
            birthYears: {from: 1930, to: 1949, band: 10}
            comparisons: [{numerator: 'FORMULA', denominator: 'CZECH'}]
            controls:
              ageShift: [{group: 'CZECH', numerator: 1940, denominator: 1930}]
          title: 'Úmrtnost SCRIPT'
          question: 'SCRIPT'
          authors: [Autor Řeřicha]
          gates: {driftFail: 0.25, maxLossShare: 0.05}
          """;

  private static PrintedRun named;
  private static PrintedRun anonymous;

  @BeforeAll
  static void run(@TempDir Path folder) throws IOException {
    // The 1940s die half as fast again after the anchor weeks, which an age shift shows.
    Path counts =
        new ModelCounts()
            .add(1930, CZECH, 900_000, t -> 0.004)
            .add(1930, FORMULA, 800_000, t -> 0.003)
            .add(1940, CZECH, 700_000, t -> t < 6 ? 0.002 : 0.003)
            .add(1940, FORMULA, 600_000, t -> t < 6 ? 0.001 : 0.0015)
            .writeIn(folder);
    String protocol =
        PROTOCOL.replace("SCRIPT", SCRIPT).replace("FORMULA", FORMULA).replace("CZECH", CZECH);
    named = PrintedRun.of(protocol, counts);
    anonymous = PrintedRun.of(protocol, counts, true);
  }

  @Test
  void markupStaysTextInThePageAndItsCharts() throws Exception {
    assertThat(named.html().select("script, svg i, td i, th i")).isEmpty();
    assertThat(named.html().selectFirst("h1").text()).isEqualTo("Úmrtnost " + SCRIPT);
    assertThat(named.exhibit("Weekly hazards").select("text").eachText()).contains(FORMULA, CZECH);
    for (var file : named.downloads().entrySet()) {
      if (file.getKey().endsWith(".svg")) {
        var svg =
            DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(file.getValue().getBytes(UTF_8)));
        assertThat(svg.getElementsByTagName("i").getLength()).isZero();
      }
    }
  }

  @Test
  void formulasStayTextInSpreadsheets() throws IOException {
    assertThat(named.sheets().get("KCOR weekly hazards")).anyMatch(row -> row.contains(FORMULA));
    assertThat(named.downloads())
        .allSatisfy(
            (name, text) ->
                assertThat(name.endsWith(".csv") ? text : "")
                    .doesNotContainPattern("(?m)(^|,)\"?="))
        .anySatisfy((name, text) -> assertThat(text).contains("\"'=HYPERLINK"));
  }

  @Test
  void thePdfPrintsOrFlagsEveryCharacterAndStaysArchival() throws Exception {
    assertThat(named.pages().get(0))
        .contains(SCRIPT, "Autor Řeřicha", "<i>_{θ}", "Neočkovaní [U+4E24]");
    PdfReading.assertArchival(named.pdf());
  }

  @Test
  void theAnonymousFormNamesNoAuthorAnywhere() throws IOException {
    assertThat(named.outputs())
        .extractingByKeys("report.html", "report.pdf", "results.xlsx", "attached protocol.yaml")
        .allMatch(text -> text.contains("Řeřicha"));
    assertThat(anonymous.outputs().values()).noneMatch(text -> text.contains("Řeřicha"));
    assertThat(anonymous.html().outerHtml()).doesNotContain("Řeřicha");
    assertThat(new String(anonymous.pdf(), UTF_8)).doesNotContain("Řeřicha", "/Author");
  }

  @Test
  void aFailedControlIsOnTheFirstPageWithTheEstimates() {
    assertThat(named.pages().get(0))
        .contains("A negative control failed", "Primary KCOR estimates", "no causal claim");
  }

  @Test
  void onlyAThresholdThatDiffersFromItsDefaultIsMarked() {
    assertThat(named.rows("What each gate checks"))
        .filteredOn(row -> row.toString().contains("†"))
        .singleElement()
        .matches(row -> row.get(1).equals("Drift (A5)") && row.get(4).startsWith("> 25%†"));
  }
}
