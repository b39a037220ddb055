package kcor.run.verify;

import static kcor.run.Studies.kcor;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import kcor.model.DataFile;
import kcor.model.Sha256;
import kcor.report.document.Document;
import kcor.report.pdf.Attachment;
import kcor.report.pdf.PdfAttachments;
import kcor.report.pdf.PdfReport;
import kcor.run.Studies;
import kcor.run.Studies.Answer;
import kcor.run.files.Bundle;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Each test changes its own copy of one run. */
class VerifyTest {
  @TempDir static Path shared;
  private static Path data;
  private static Path original;

  @TempDir Path copy;

  @BeforeAll
  static void run() throws IOException {
    data = Files.writeString(shared.resolve("data.csv"), Studies.counts());
    Path plan = Files.writeString(shared.resolve("plan.yaml"), Studies.COUNTS);
    original = shared.resolve("out");
    Answer answer =
        kcor(
            "run",
            "--protocol",
            plan,
            "--data",
            data,
            "--out",
            original,
            "--with-counts",
            "--bundle");
    assertThat(answer.status()).as(answer.err()).isZero();
  }

  @BeforeEach
  void copyRun() throws IOException {
    for (String name : Studies.contents(original).keySet()) {
      Files.copy(original.resolve(name), copy.resolve(name));
    }
  }

  @Test
  void aFolderAndAPdfVerifyInFull() {
    for (Path path : new Path[] {copy, copy.resolve("report.pdf")}) {
      Answer answer = kcor("verify", path, "--data", data);

      assertThat(answer.status()).as(answer.out()).isZero();
      assertThat(answer.out()).contains("exactly", "report.pdf").doesNotContain("not checked");
    }
  }

  @Test
  void aBundleWithCountsVerifiesByItselfAndSaysWhatThatLeavesOut() {
    Answer answer = kcor("verify", copy.resolve("bundle.zip"));

    assertThat(answer.status()).as(answer.out()).isZero();
    assertThat(answer.out()).contains("not checked", "account of rows", "printed pages");
  }

  @Test
  void withoutDataNothingIsCalledVerified() throws IOException {
    Answer answer = kcor("verify", copy.resolve("report.pdf"));

    assertThat(answer.status()).isEqualTo(2);
    assertThat(answer.out()).contains("Not verified", "data.csv", Sha256.of(data));
  }

  @Test
  void namesAChangedEstimateThoughTheManifestWasUpdated() throws IOException {
    double truth = estimate();
    forge("results.json", text -> text.replace(String.valueOf(truth), "0.123"));
    dropPdf();

    for (Answer answer :
        new Answer[] {kcor("verify", copy, "--data", data), kcor("verify", copy)}) {
      assertThat(answer.status()).isEqualTo(3);
      assertThat(answer.out())
          .contains("match their hashes", "kcor.comparisons[0].anchored.estimate")
          .contains("band 1930", "reported 0.123, rerun " + truth);
    }
  }

  @Test
  void catchesAnEditedPageThoughTheManifestWasUpdated() throws IOException {
    String printed = String.format(Locale.ROOT, "%.3f", estimate());
    forge("report.html", text -> text.replace(printed, "0.123"));

    Answer answer = kcor("verify", copy, "--data", data);

    assertThat(answer.status()).isEqualTo(3);
    assertThat(answer.out()).contains("report.html: reported", "0.123");
  }

  @Test
  void catchesOtherPagesAroundTrueAttachments() throws IOException {
    Path pdf = copy.resolve("report.pdf");
    Map<String, byte[]> attached = PdfAttachments.read("report.pdf", Files.readAllBytes(pdf));
    Files.write(
        pdf,
        PdfReport.bytes(
            Document.of("Another finding", "Report", Instant.EPOCH).build(),
            attached.keySet().stream()
                .map(name -> new Attachment(name, "text/plain", name, attached.get(name)))
                .toList()));

    Answer answer = kcor("verify", pdf, "--data", data);

    assertThat(answer.status()).isEqualTo(3);
    assertThat(answer.out()).contains("report.pdf: reported");
  }

  @Test
  void namesAChangedMissingOrUnlistedFile() throws IOException {
    Files.writeString(copy.resolve("results.xlsx"), "changed");
    Files.delete(copy.resolve("KCOR_summary.log"));
    Files.delete(copy.resolve("counts.csv"));
    edit("manifest.json", text -> text.replaceFirst(" *\"report.html\".*\n", ""));

    Answer answer = kcor("verify", copy);

    assertThat(answer.status()).isEqualTo(3);
    assertThat(answer.out())
        .contains("results.xlsx has changed", "KCOR_summary.log is missing")
        .contains("report.html is not in the manifest");
  }

  @Test
  void dataThatWereSavedAgainFailTheHashButNotTheValues() throws IOException {
    Path resaved = Files.writeString(copy.resolve("d.csv"), Studies.counts().replace("\n", "\r\n"));

    Answer answer = kcor("verify", copy, "--data", resaved);

    assertThat(answer.status()).isEqualTo(3);
    assertThat(answer.out())
        .contains("not the files that the manifest names", "The rerun gives all");
  }

  @Test
  void aBrokenManifestFailsWithoutACrash() throws IOException {
    String whole = Files.readString(copy.resolve("manifest.json"));
    for (String broken :
        new String[] {
          "",
          "[]",
          whole.substring(0, 99),
          whole.replace("\"files\"", "\"others\""),
          whole.replace("\"data\": [", "\"data\": [null, "),
          whole.replace("\"archive\": null", "\"archive\": {}"),
          whole.replace("report.html", "../data.csv")
        }) {
      Files.writeString(copy.resolve("manifest.json"), broken);
      Answer answer = kcor("verify", copy);

      assertThat(answer.status()).as(broken).isEqualTo(3);
      assertThat(answer.out()).contains("The manifest cannot be read");
    }
    Files.writeString(
        copy.resolve("manifest.json"), whole.replace("\"format\": 1", "\"format\": 2"));
    assertThat(kcor("verify", copy).err()).contains("newer release");
  }

  @Test
  void whatIsNoRunIsTheUsersFault() throws IOException {
    byte[] zip = Files.readAllBytes(copy.resolve("bundle.zip"));
    Path cut = Files.write(copy.resolve("cut.zip"), Arrays.copyOf(zip, zip.length / 2));

    for (Path path : new Path[] {cut, data, copy.resolve("results.xlsx"), copy.resolve("absent")}) {
      Answer answer = kcor("verify", path);

      assertThat(answer.status()).as(answer.err()).isEqualTo(2);
      assertThat(answer.err()).startsWith(path.toString()).doesNotContain("Exception");
    }
  }

  @Test
  void aBundleZippedAgainWithItsFolderReadsAlike() throws IOException {
    Map<String, byte[]> files = Bundle.read(DataFile.of(copy.resolve("bundle.zip")));
    Map<String, byte[]> nested = new TreeMap<>();
    files.forEach((name, bytes) -> nested.put("my run/" + name, bytes));
    Path again = Files.write(copy.resolve("again.zip"), Bundle.zip(nested));

    assertThat(Bundle.read(DataFile.of(again)).keySet()).isEqualTo(files.keySet());
  }

  private double estimate() {
    JsonNode results = JsonMapper.shared().readTree(copy.resolve("results.json"));
    return results.at("/kcor/comparisons/0/anchored/estimate").doubleValue();
  }

  private void dropPdf() throws IOException {
    Files.delete(copy.resolve("report.pdf"));
    edit("manifest.json", text -> text.replaceFirst(" *\"report.pdf\".*\n", ""));
  }

  private void forge(String name, UnaryOperator<String> change) throws IOException {
    String before = Sha256.of(copy.resolve(name));
    edit(name, change);
    String after = Sha256.of(copy.resolve(name));
    edit("manifest.json", text -> text.replace(before, after));
  }

  private void edit(String name, UnaryOperator<String> change) throws IOException {
    String text = Files.readString(copy.resolve(name));
    assertThat(change.apply(text)).isNotEqualTo(text);
    Files.writeString(copy.resolve(name), change.apply(text));
  }
}
