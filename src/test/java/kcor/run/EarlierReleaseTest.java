package kcor.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kcor.run.Studies.kcor;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kcor.archive.Archive;
import kcor.archive.Audit;
import kcor.archive.Plans;
import kcor.archive.Registration;
import kcor.archive.RunRecord;
import kcor.archive.RunStatus;
import kcor.archive.SettingChange;
import kcor.model.DataFile;
import kcor.model.Sha256;
import kcor.run.Studies.Answer;
import kcor.run.files.Bundle;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Archives, bundles and PDFs of earlier releases; their folder says how they were made. A later
 * release may print anything otherwise, but must read these and compute the same numbers.
 */
class EarlierReleaseTest {
  private static final Path FIXTURE = Path.of("src/test/resources/kcor/format-1");
  private static final Path BUNDLE = FIXTURE.resolve("bundle.zip");
  private static final Path DATA = FIXTURE.resolve("simulated.csv");

  private static final Path RELEASE = FIXTURE.resolve("release-1.0.0");

  @TempDir Path scratch;
  private Path folder;
  private String head;

  @BeforeEach
  void copy() throws IOException {
    folder = Files.createDirectory(scratch.resolve("archive"));
    Files.copy(FIXTURE.resolve("archive.db"), folder.resolve("archive.db"));
    head = Files.readString(FIXTURE.resolve("head.txt")).strip();
  }

  @Test
  void everyKindOfEntryIsRead() {
    try (Archive archive = Archive.openExisting(folder, Plans.CLOCK)) {
      List<Registration> made = archive.registrations().list("placeholder", null, 9).items();
      List<RunRecord> runs = archive.runs().list("", null, 9).items();

      assertThat(archive.registrations().changes(made.get(0)))
          .containsExactly(new SettingChange("kcor.horizon", "2022-40", "2022-52"));
      assertThat(made.get(0).timestamp()).isNotNull();
      assertThat(made.get(1).withdrawal().reason()).isEqualTo("Superseded");
      assertThat(new RegistrationReports(archive).html(made.get(0), true))
          .asString(UTF_8)
          .contains("A later horizon")
          .doesNotContain("Placeholder");
      assertThat(runs)
          .extracting(RunRecord::status)
          .containsExactly(RunStatus.DONE, RunStatus.CANCELLED, RunStatus.FAILED);
      assertThat(archive.links().of(runs.get(0).id()).get(0).revokedAt()).isNotNull();
      assertThat(new Downloads(archive).files(runs.get(0).id(), false, true))
          .containsAllEntriesOf(Bundle.read(DataFile.of(BUNDLE)));
    }
  }

  @Test
  void theChainGoesOnAndTheDataAreKnownWhenSavedAgain() throws IOException {
    Path plan = Files.writeString(scratch.resolve("plan.yaml"), Studies.COUNTS);
    Path resaved =
        Files.writeString(scratch.resolve("d.csv"), Files.readString(DATA).replace(',', ';'));
    String id = kcor("register", plan, "--archive", folder).out().strip();
    Path out = scratch.resolve("out");

    assertThat(
            kcor("run", "--registration", id, "--data", resaved, "--out", out, "--archive", folder)
                .err())
        .contains("Registered or amended after");
    assertThat(kcor("verify", "--archive", folder, "--head", head).status()).isZero();
  }

  @Test
  void theBundleVerifiesByItselfAndWithItsDataAndArchive() {
    for (Answer answer :
        List.of(
            kcor("verify", BUNDLE), kcor("verify", BUNDLE, "--data", DATA, "--archive", folder))) {
      assertThat(answer.status()).as(answer.out() + answer.err()).isZero();
      assertThat(answer.out()).contains("The rerun gives all", "signature holds");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "counts.pdf, counts.csv",
    "records.pdf, records.csv",
    "masked.pdf, records.csv",
    "trial.pdf, trial.csv",
    "masked-trial.pdf, trial.csv",
    "frailty.pdf,",
    "bundle.zip,"
  })
  void whatTheReleaseWroteVerifies(String report, String data) {
    Path path = RELEASE.resolve(report);
    Answer answer =
        data == null ? kcor("verify", path) : kcor("verify", path, "--data", RELEASE.resolve(data));

    assertThat(answer.status()).as(answer.out() + answer.err()).isZero();
    assertThat(answer.out()).contains("The rerun gives all", "give the rerun’s main estimates");
  }

  @Test
  void verifyingLeavesAnArchiveInItsFormatAndMigratingKeepsEveryHash() throws IOException {
    Path old = Files.createDirectory(scratch.resolve("old"));
    Path file = Files.copy(RELEASE.resolve("archive.db"), old.resolve("archive.db"));
    Audit before = Audit.of(old, null);

    Answer answer =
        kcor(
            "verify",
            RELEASE.resolve("trial.pdf"),
            "--data",
            RELEASE.resolve("trial.csv"),
            "--archive",
            old);
    assertThat(answer.out()).contains("The archive holds this run", "Verified");
    assertThat(file).hasSameBinaryContentAs(RELEASE.resolve("archive.db"));

    Archive.open(old, Plans.CLOCK).close();
    assertThat(Files.mismatch(file, RELEASE.resolve("archive.db"))).isNotNegative();
    assertThat(Audit.of(old, null)).isEqualTo(new Audit(before.head(), List.of()));
  }

  @Test
  void aStoredRunGivesItsWordFileInBothForms() throws IOException {
    try (Archive archive = Archive.openExisting(folder, Plans.CLOCK)) {
      String run = archive.runs().list("", null, 1).items().get(0).id();

      assertThat(wordText(archive, run, false)).contains("Simulated counts", "Placeholder Author");
      assertThat(wordText(archive, run, true))
          .contains("Simulated counts")
          .doesNotContain("Placeholder");
    }
  }

  @Test
  void anOldRunIsKnownByItsParts() throws IOException {
    String fewerWeeks = Files.readString(DATA).replaceAll("(?m)^2024-1\\d,.*\n", "");
    Path data = Files.writeString(scratch.resolve("d.csv"), fewerWeeks);
    Path plan = Files.writeString(scratch.resolve("plan.yaml"), Studies.COUNTS);
    String id = kcor("register", plan, "--archive", folder).out().strip();

    assertThat(
            kcor(
                    "run",
                    "--registration",
                    id,
                    "--data",
                    data,
                    "--out",
                    scratch.resolve("out"),
                    "--archive",
                    folder)
                .err())
        .contains("Registered or amended after", "the weekly deaths of group 0 born 1930–1939");
  }

  private static String wordText(Archive archive, String run, boolean anonymous)
      throws IOException {
    byte[] word = new Downloads(archive).get(run, "report.docx", anonymous).orElseThrow().bytes();
    try (XWPFWordExtractor text =
        new XWPFWordExtractor(new XWPFDocument(new ByteArrayInputStream(word)))) {
      return text.getText();
    }
  }

  @Test
  void anEditedResultIsStillNamed() throws IOException {
    Map<String, byte[]> files = Bundle.read(DataFile.of(BUNDLE));
    byte[] before = files.get("results.json");
    byte[] after = edited(before, "\"deaths\": ", "\"deaths\": 1");
    files.put("results.json", after);
    files.put(
        "manifest.json", edited(files.get("manifest.json"), Sha256.of(before), Sha256.of(after)));
    Answer answer = kcor("verify", Files.write(scratch.resolve("edited.zip"), Bundle.zip(files)));

    assertThat(answer.status()).isEqualTo(3);
    assertThat(answer.out()).contains("kcor.fits[0].deaths");
  }

  @ParameterizedTest
  @ValueSource(strings = {"changed", "dropped", "dropped row", "invented", "invented row"})
  void aReportThatNamesTheReleaseIsExcusedNoEstimate(String forgery) throws IOException {
    Map<String, byte[]> files = Bundle.read(DataFile.of(RELEASE.resolve("bundle.zip")));
    byte[] before = files.get("results.json");
    JsonNode json = JsonMapper.shared().readTree(before);
    ArrayNode rows = json.at("/kcor/comparisons").asArray();
    ObjectNode row = rows.get(0).asObject();
    switch (forgery) {
      case "changed" -> row.withObjectProperty("anchored").put("estimate", 0.5);
      case "dropped" -> row.remove("delta");
      case "dropped row" -> rows.remove(0);
      case "invented" -> row.putObject("adjusted").put("estimate", 0.5);
      default -> rows.add(row.deepCopy().put("band", "1920"));
    }
    byte[] after = JsonMapper.shared().writeValueAsBytes(json);
    files.put("results.json", after);
    files.put(
        "manifest.json", edited(files.get("manifest.json"), Sha256.of(before), Sha256.of(after)));

    assertThat(kcor("verify", Files.write(scratch.resolve("forged.zip"), Bundle.zip(files))).out())
        .contains("1 value in results.json differs");
  }

  private static byte[] edited(byte[] text, String from, String to) {
    return new String(text, UTF_8).replace(from, to).getBytes(UTF_8);
  }
}
