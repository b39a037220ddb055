package kcor.cli;

import static kcor.run.Studies.kcor;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipFile;
import kcor.archive.Plans;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.model.Sha256;
import kcor.run.Extras;
import kcor.run.Studies;
import kcor.run.Studies.Answer;
import kcor.run.StudyRun;
import kcor.run.files.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  @TempDir Path folder;
  private Path plan;
  private Path data;
  private Path out;

  @BeforeEach
  void write() throws IOException {
    plan = Files.writeString(folder.resolve("my plan.yaml"), Studies.COUNTS);
    data = Files.writeString(folder.resolve("my data.csv"), Studies.counts());
    out = folder.resolve("new folder/out");
  }

  @Test
  void printsEachWarningOfTheFirstPageAndWritesAWordFileThatVerifies() throws Exception {
    Files.writeString(plan, Studies.SURVIVAL);
    Files.writeString(data, Studies.people(60));
    Answer answer = kcor("run", "--protocol", plan, "--data", data, "--out", out, "--docx");

    List<String> warnings =
        StudyRun.printed(
                Studies.protocol(Studies.SURVIVAL),
                List.of(DataFile.of(data)),
                false,
                false,
                Plans.CLOCK,
                Progress.NONE)
            .firstPage()
            .warnings();
    assertThat(answer.err()).contains("Warning: Not registered.").contains(warnings);
    try (ZipFile word = new ZipFile(out.resolve("report.docx").toFile())) {
      // A part that bore the time of writing would differ in a later rerun.
      assertThat(word.stream()).allMatch(part -> part.getTimeLocal().getYear() <= 2000);
    }
    assertThat(kcor("verify", out, "--data", data).out())
        .containsPattern("prints.*report.docx.*byte for byte");

    kcor("run", "--protocol", plan, "--data", data, "--out", out);
    assertThat(out.resolve("report.docx")).doesNotExist();
  }

  @Test
  void writesEveryFileAndARerunOfAnotherKindLeavesNoneStale() throws Exception {
    Answer answer = kcor("run", "--protocol", plan, "--data", data, "--out", out);

    assertThat(answer.status()).as(answer.err()).isZero();
    assertThat(answer.out()).isEmpty();
    Map<String, String> written = Studies.contents(out);
    assertThat(written)
        .containsOnlyKeys(
            "report.html",
            "report.pdf",
            "results.json",
            "results.xlsx",
            "protocol.yaml",
            "manifest.json",
            "KCOR_summary.log");
    assertThat(out.resolve("protocol.yaml")).hasSameBinaryContentAs(plan);
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("Not registered", Sha256.of(data), Sha256.of(plan));
    written.remove("manifest.json");
    assertThat(Manifest.read(Files.readAllBytes(out.resolve("manifest.json"))).files())
        .isEqualTo(written);

    Files.writeString(plan, Studies.NO_DATA);
    assertThat(kcor("run", "--protocol", plan, "--out", out, "--exports").status()).isZero();
    assertThat(Studies.contents(out).keySet())
        .doesNotContain("KCOR_summary.log")
        .anyMatch(name -> name.matches("tables/.*csv"))
        .anyMatch(name -> name.matches("figures/.*png"));
    assertThat(kcor("verify", out).status()).isZero();
  }

  @Test
  void theSameInputsAndClockGiveTheSameFiles() {
    assertThat(hashes()).containsKey("results.xlsx").isEqualTo(hashes());
  }

  @Test
  void aFailedRunLeavesTheFolderAsItFoundIt() throws IOException {
    Files.writeString(data, "ISOweekDied,YearOfBirth\n2021-24,1930\n");
    Map<String, String> before = Studies.contents(folder);

    assertRefused("my data.csv", "--protocol", plan, "--data", data, "--out", out);
    assertRefused("my data.csv", "--protocol", plan, "--data", data, "--out", folder);

    assertThat(Studies.contents(folder)).isEqualTo(before);
  }

  @Test
  void saysWhatIsWrongWithTheArguments() throws IOException {
    Path absent = folder.resolve("absent");
    Path archive = folder.resolve("archive");

    assertRefused("absent: There is no such file", "--protocol", absent, "--out", out);
    assertRefused("This is a folder", "--protocol", plan, "--data", folder, "--out", out);
    assertRefused("no data file was given", "--protocol", plan, "--out", out);
    assertRefused("is a file, not a folder", "--protocol", plan, "--data", data, "--out", data);
    assertRefused("either --protocol", "--out", out);
    assertRefused("either --protocol", "--protocol", plan, "--registration", "a", "--out", out);
    assertRefused("no archive here", "--registration", "a", "--archive", archive, "--out", out);
    Files.writeString(plan, Studies.NO_DATA);
    assertRefused("reads none", "--protocol", plan, "--data", data, "--out", out);
    assertThat(Studies.contents(folder)).containsOnlyKeys("my plan.yaml", "my data.csv");
  }

  @Test
  void countsAreRefusedUnderAMaskAndForSubjects() throws IOException {
    Files.writeString(plan, Studies.COUNTS + "report: {minimumCellCount: 10}\n");
    assertRefused(
        "minimumCellCount", "--protocol", plan, "--data", data, "--out", out, "--with-counts");
    Files.writeString(plan, Studies.SURVIVAL);
    assertRefused(
        "person-level", "--protocol", plan, "--data", data, "--out", out, "--with-counts");
  }

  private static Map<String, String> hashes() {
    Map<String, String> hashes = new TreeMap<>();
    StudyRun.files(
            Studies.protocol(Studies.NO_DATA),
            List.of(),
            false,
            new Extras(false, false, true),
            Plans.CLOCK,
            Progress.NONE)
        .forEach((name, bytes) -> hashes.put(name, Sha256.of(bytes)));
    return hashes;
  }

  private static void assertRefused(String message, Object... options) {
    Object[] args = new Object[options.length + 1];
    args[0] = "run";
    System.arraycopy(options, 0, args, 1, options.length);
    Answer answer = kcor(args);
    assertThat(answer.err()).contains(message).doesNotContain("\tat ");
    assertThat(answer.status()).isEqualTo(2);
  }
}
