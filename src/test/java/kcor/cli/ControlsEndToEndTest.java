package kcor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import kcor.OutsideData;
import kcor.SharedFiles;
import kcor.report.document.Numbers;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Controls, plans and simulated data, from the command line to the files that a reader gets. */
class ControlsEndToEndTest {
  private static final String QUICK =
      "  sensitivity: {enabled: false}\nuncertainty: {replicates: 100}\n";

  @TempDir Path folder;

  private String kcor(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
    assertThat(status).as(err.toString()).isZero();
    return out.toString().strip();
  }

  private JsonNode run(String protocol, Path data) throws IOException {
    Path file = Files.writeString(folder.resolve("study.yaml"), protocol);
    kcor("run", "--protocol", file, "--data", data, "--out", folder.resolve("out"));
    return results();
  }

  private JsonNode results() {
    return new JsonMapper().readTree(folder.resolve("out/results.json")).get("kcor");
  }

  private String firstPage(String pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(folder.resolve(pdf).toFile())) {
      PDFTextStripper text = new PDFTextStripper();
      text.setEndPage(1);
      return text.getText(document).replaceAll("[\\s\u00a0]+", " ");
    }
  }

  /** An independent implementation gives 1.238 (1.09 to 1.40), with the gates passing. */
  @Test
  @OutsideData
  void theCzechAgeShiftFailsAndTheFirstPageSaysSo() throws IOException {
    String control = "  controls: {ageShift: [{group: 2, numerator: 1950, denominator: 1930}]}\n";
    String czech = Files.readString(SharedFiles.path("protocols/czech-counts.yaml"));

    JsonNode shift =
        run(
                czech.replace("uncertainty:", control + "uncertainty:"),
                SharedFiles.path("data/czech-2021_24-counts.csv"))
            .at("/controls/negative/0");

    assertThat(shift.at("/anchored/estimate").asDouble()).isCloseTo(1.238, within(0.0005));
    assertThat(shift.at("/anchored/lower").asDouble()).isCloseTo(1.09, within(0.025));
    assertThat(shift.at("/anchored/upper").asDouble()).isCloseTo(1.40, within(0.025));
    assertThat(shift.get("reported").asBoolean()).isTrue();
    assertThat(shift.get("verdict").asString()).isEqualTo("fail");
    assertThat(firstPage("out/report.pdf"))
        .contains("A negative control failed", "1950–1959 against 1930–1939, group 2", "1.238")
        .contains("1.158");
  }

  /** The KCOR authors' workbook; the values are an independent implementation's. */
  @OutsideData
  @ParameterizedTest
  @CsvSource({"harm, 1.233809", "benefit, 0.793487"})
  void thePositiveControlsShowOnlyBecauseTheGatesAreOff(String sheet, double ratio)
      throws IOException {
    String protocol = Files.readString(SharedFiles.path("protocols/positive-control.yaml"));

    JsonNode comparison =
        run(protocol.replace("_harm", "_" + sheet), SharedFiles.path("data/positive-control.xlsx"))
            .at("/comparisons/0");

    assertThat(comparison.at("/ratio/estimate").asDouble()).isCloseTo(ratio, within(1e-6));
    assertThat(comparison.at("/gates/drift").asString()).isEqualTo("fail");
    assertThat(comparison.get("reported").asBoolean()).isFalse();
  }

  /** With no effect, the plain ratio's truth is (1 + 0.5 × 0.004) / (1 + 0.004). */
  @Test
  void simulatedRecordsRunAndGiveTheirTruthBack() throws IOException {
    Path data = folder.resolve("null.csv");
    kcor("simulate", "gamma-null", "--expected", "--layout", "records", "--out", data);

    String protocol = Files.readString(folder.resolve("null.yaml"));
    JsonNode comparison = run(protocol + QUICK, data).at("/comparisons/0");

    assertThat(comparison.get("reported").asBoolean()).isTrue();
    assertThat(comparison.at("/ratio/estimate").asDouble()).isCloseTo(1.002 / 1.004, within(0.002));
    assertThat(comparison.at("/anchored/estimate").asDouble()).isCloseTo(1, within(0.003));
  }

  /** The effect covers weeks 6 to 28 of weeks 2 to 28: (4 + 23 × 1.2) / 27 = 1.170. */
  @Test
  void theShippedPlanRunsWithoutDataAndItsRegistrationCarriesTheResult() throws IOException {
    String shipped = Files.readString(Path.of("reports/examples/planning-example.yaml"));
    String fewer = "operatingCharacteristics:\n      dataSets: 20\n      replicates: 40";
    Path plan =
        Files.writeString(
            folder.resolve("plan.yaml"), shipped.replace("operatingCharacteristics:", fewer));
    Path archive = folder.resolve("archive");

    kcor("run", "--protocol", plan, "--out", folder.resolve("out"));
    String id = kcor("register", plan, "--archive", archive);
    kcor("show", id, "--archive", archive, "--out", folder.resolve("shown"));

    JsonNode effect = results().at("/controls/operatingCharacteristics/comparisons/0/effect");
    assertThat(effect.get("truth").asDouble()).isCloseTo(31.6 / 27, within(1e-9));
    JsonNode covered = effect.at("/reported/coverage");
    String figures =
        "1.170 "
            + Numbers.ratio(effect.at("/reported/mean").asDouble())
            + (" "
                + Numbers.percent(covered.get("count").asDouble() / covered.get("of").asInt(), 1))
            + (" " + 5 * effect.at("/power/count").asInt() + ".0%");
    assertThat(firstPage("out/report.pdf")).contains("Planning report", figures);
    assertThat(firstPage("shown/registration.pdf")).contains("Registered protocol", figures);
  }
}
