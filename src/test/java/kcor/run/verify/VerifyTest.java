package kcor.run.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kcor.run.Studies.kcor;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import kcor.analysis.Analysis;
import kcor.analysis.Results;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.model.Sha256;
import kcor.report.document.Document;
import kcor.report.pdf.Attachment;
import kcor.report.pdf.PdfAttachments;
import kcor.report.pdf.PdfReport;
import kcor.run.Extras;
import kcor.run.RunFiles;
import kcor.run.Studies;
import kcor.run.Studies.Answer;
import kcor.run.files.Build;
import kcor.run.files.Bundle;
import kcor.run.files.Manifest;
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
    Files.delete(copy.resolve("bundle.zip"));
  }

  @Test
  void aFolderAndAPdfVerifyInFull() {
    for (Path path : new Path[] {original, copy.resolve("report.pdf")}) {
      Answer answer = kcor("verify", path, "--data", data);

      assertThat(answer.status()).as(answer.out()).isZero();
      assertThat(answer.out()).contains("exactly", "report.pdf").doesNotContain("not checked");
    }
  }

  @Test
  void aBundleWithCountsVerifiesByItselfAndSaysWhatThatLeavesOut() {
    Answer answer = kcor("verify", original.resolve("bundle.zip"));

    assertThat(answer.status()).as(answer.out()).isZero();
    assertThat(answer.out()).contains("not checked", "account of rows", "printed pages");
  }

  @Test
  void aPdfVerifiesWithTheRunsCountsGivenAsItsData() {
    Answer answer =
        kcor("verify", copy.resolve("report.pdf"), "--data", original.resolve("counts.csv"));

    assertThat(answer.status()).as(answer.out()).isZero();
    assertThat(answer.out())
        .contains("the weekly counts that the manifest names", "account of rows");
  }

  @Test
  void withoutDataNothingIsCalledVerified() throws IOException {
    Answer answer = kcor("verify", copy.resolve("report.pdf"));

    assertThat(answer.status()).isEqualTo(2);
    assertThat(answer.out()).contains("Not verified", "data.csv", Sha256.of(data));
    assertThat(answer.err()).contains("--data FILE");
  }

  @Test
  void severalFilesVerifyInAnyOrderAndOneLeftOutIsAskedFor() throws IOException {
    Path plan = Files.writeString(copy.resolve("plan.yaml"), Studies.RECORDS);
    Path one = Files.writeString(copy.resolve("one.csv"), Studies.people(30));
    Path two = Files.writeString(copy.resolve("two.csv"), Studies.people(50).replace("zq", "b"));
    Path out = copy.resolve("out");
    kcor("run", "--protocol", plan, "--data", one, "--data", two, "--out", out);
    Answer partial = kcor("verify", out, "--data", one);

    assertThat(kcor("verify", out, "--data", two, "--data", one).status()).isZero();
    assertThat(partial.status()).isEqualTo(2);
    assertThat(partial.out()).contains("two.csv").doesNotContain("one.csv");
  }

  @Test
  void namesAChangedEstimateThoughTheManifestWasUpdated() throws IOException {
    double truth = estimate();
    forge("results.json", text -> text.replace(String.valueOf(truth), "0.123"));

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
  void countsAloneCatchOneEditedNumberAndAnEditedStatus() throws IOException {
    String printed = String.format(Locale.ROOT, "%.3f", estimate());
    forge("report.html", text -> text.replaceFirst(printed + " ", "0.123 "));
    forge("report.html", text -> text.replace("Not registered", "Registered"));
    Answer answer = kcor("verify", copy);

    assertThat(answer.status()).isEqualTo(3);
    assertThat(answer.out())
        .contains("report.html: gives " + printed + " in", "does not give the status");
  }

  @Test
  void catchesAnEditedStyleAWorkbookAndAFileStruckOut() throws IOException {
    forge("report.html", text -> text.replace("<body", "<body hidden"));
    Map<String, byte[]> parts = Bundle.read(DataFile.of(copy.resolve("results.xlsx")));
    String value = String.valueOf(estimate());
    parts.replaceAll(
        (name, part) -> new String(part, UTF_8).replace(value, "0.123").getBytes(UTF_8));
    forge("results.xlsx", Bundle.zip(parts));
    Files.delete(copy.resolve("KCOR_summary.log"));
    edit("manifest.json", text -> text.replaceFirst(" *\"KCOR_summary.log\".*\n", ""));
    Answer answer = kcor("verify", copy, "--data", data);

    assertThat(answer.status()).isEqualTo(3);
    assertThat(answer.out())
        .contains("report.html: its text is the same, but", "results.xlsx: reported \"0.123\"")
        .contains("KCOR_summary.log: it is missing");
  }

  @Test
  void namesEachEditedValueOfTheManifestAndAStaleBundle() throws IOException {
    Files.delete(copy.resolve("counts.csv"));
    Files.copy(original.resolve("bundle.zip"), copy.resolve("bundle.zip"));
    edit(
        "manifest.json",
        text ->
            text.replace("data.csv", "other.csv")
                .replace("\"startedAt\": \"20", "\"approved\": true, \"startedAt\": \"19"));
    Answer answer = kcor("verify", copy);

    assertThat(answer.status()).isEqualTo(3);
    assertThat(answer.out())
        .contains("data[0].name: \"other.csv\" here, \"data.csv\" in the PDF")
        .contains("startedAt: \"19", "approved: true here, nothing in the PDF")
        .contains("bundle.zip does not hold what lies beside it");
  }

  @Test
  void theUsersOwnCountsInTheFolderAreNotTakenForTheRuns() throws IOException {
    Files.write(copy.resolve("counts.csv"), Files.readAllBytes(data));

    assertThat(kcor("verify", copy).status()).isEqualTo(2);
  }

  @Test
  void anotherPlatformIsHeldToTheTextAndAnotherBuildToTheEstimates() throws Exception {
    String printed = String.format(Locale.ROOT, "%.3f", estimate());
    reprintAs(Build.platform(), "another platform");
    forge("report.html", text -> text.replace("<body", "<body class=\"drawn\""));
    assertThat(verified(0)).contains("Another machine printed these files");
    forge("report.html", text -> text.replace("Limits", "Caveats"));
    assertThat(verified(3)).contains("report.html: reported \"Caveats");

    reprintAs(Build.id(), "another build");
    forge("report.html", text -> text.replace("Limits", "Caveats"));
    assertThat(verified(0)).contains("give the rerun’s main estimates");
    forge("report.html", text -> text.replace(printed, "0.123"));
    assertThat(verified(3))
        .contains("does not give " + printed + " (kcor.comparisons[0].anchored.estimate)");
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
    byte[] zip = Files.readAllBytes(original.resolve("bundle.zip"));
    Path cut = Files.write(copy.resolve("cut.zip"), Arrays.copyOf(zip, zip.length / 2));

    for (Path path : new Path[] {cut, data, copy.resolve("results.xlsx"), copy.resolve("absent")}) {
      Answer answer = kcor("verify", path);

      assertThat(answer.status()).as(answer.err()).isEqualTo(2);
      assertThat(answer.err()).startsWith(path.toString()).doesNotContain("Exception");
    }
  }

  @Test
  void aBundleZippedAgainWithItsFolderReadsAlike() throws IOException {
    Map<String, byte[]> files = Bundle.read(DataFile.of(original.resolve("bundle.zip")));
    Map<String, byte[]> nested = new TreeMap<>();
    files.forEach((name, bytes) -> nested.put("my run/" + name, bytes));
    Path again = Files.write(copy.resolve("again.zip"), Bundle.zip(nested));

    assertThat(Bundle.read(DataFile.of(again)).keySet()).isEqualTo(files.keySet());
  }

  private double estimate() {
    JsonNode results = JsonMapper.shared().readTree(copy.resolve("results.json"));
    return results.at("/kcor/comparisons/0/anchored/estimate").doubleValue();
  }

  private String verified(int status) {
    Answer answer = kcor("verify", copy, "--data", data);
    assertThat(answer.status()).as(answer.out()).isEqualTo(status);
    return answer.out();
  }

  /** Prints the run again with one value of its manifest replaced. */
  private void reprintAs(String ours, String theirs) throws Exception {
    String text = Files.readString(original.resolve("manifest.json")).replace(ours, theirs);
    Results results =
        Analysis.run(Studies.protocol(Studies.COUNTS), List.of(DataFile.of(data)), Progress.NONE);
    Map<String, byte[]> files =
        RunFiles.print(results, Manifest.read(text.getBytes(UTF_8)).withoutFiles(), null, null)
            .files(new Extras(false, false, false));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.write(copy.resolve(file.getKey()), file.getValue());
    }
  }

  private void forge(String name, UnaryOperator<String> change) throws IOException {
    forge(name, change.apply(Files.readString(copy.resolve(name))).getBytes(UTF_8));
  }

  /** Changes a file, and its hash in the manifest to match. */
  private void forge(String name, byte[] bytes) throws IOException {
    String before = Sha256.of(copy.resolve(name));
    Files.write(copy.resolve(name), bytes);
    edit("manifest.json", text -> text.replace(before, Sha256.of(bytes)));
  }

  private void edit(String name, UnaryOperator<String> change) throws IOException {
    String text = Files.readString(copy.resolve(name));
    assertThat(change.apply(text)).isNotEqualTo(text);
    Files.writeString(copy.resolve(name), change.apply(text));
  }
}
