package kcor.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import kcor.archive.Archive;
import kcor.archive.LoopbackAuthority;
import kcor.archive.Plans;
import kcor.model.Sha256;
import kcor.report.pdf.PdfAttachments;
import kcor.run.Downloads;
import kcor.run.Studies;
import kcor.run.Studies.Answer;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A registration's life on the command line. */
class ArchiveCommandsTest {
  private static final String SURNAME = "Zzyzx";

  @TempDir Path folder;
  private Path archive;
  private Path plan;
  private Path data;
  private Path out;

  @BeforeEach
  void write() throws IOException {
    archive = folder.resolve("my archive");
    plan = Files.writeString(folder.resolve(SURNAME + ".yaml"), Studies.SURVIVAL);
    data = Files.writeString(folder.resolve(SURNAME + ".csv"), Studies.people(60));
    out = folder.resolve("out");
  }

  @Test
  void anAmendmentAfterTheDataShowsEvenOnAResavedFile() throws IOException {
    String first = register();
    done("run", "--registration", first, "--data", data, "--out", out);
    assertThat(firstPage("report.pdf"))
        .contains(squeezed("Registered before this archive"), first.substring(0, 8));

    Files.writeString(plan, Studies.SURVIVAL.replace("gamma: 0", "gamma: 1"));
    String second = register("--amends", first.substring(0, 8), "--reason", "Late separation");
    Files.writeString(data, "\uFEFF" + Studies.people(60).replace(',', ';').replace("\n", "\r\n"));
    done("run", "--registration", second, "--data", data, "--out", out);

    assertThat(firstPage("report.pdf"))
        .contains(
            squeezed("Registered or amended after"),
            second.substring(0, 8),
            squeezed("Late separation"))
        .contains(squeezed("1 other protocol"));
    assertThat(done("verify", out, "--data", data).out()).doesNotContain("not checked");
    done("show", second, "--out", out);
    assertThat(firstPage("registration.pdf")).contains(squeezed("Amended after 1 run on data"));
    assertThat(done("list", "--runs").out().lines())
        .hasSize(2)
        .allMatch(s -> s.contains("\tdone\t"));

    Path manifest = out.resolve("manifest.json");
    Files.writeString(
        manifest, Files.readString(manifest).replace("registeredAfter", "registeredBefore"));
    Answer forged = kcor("verify", out, "--data", data);
    assertThat(forged.status()).isEqualTo(3);
    assertThat(forged.out())
        .contains("archive.kind: \"registeredBefore\" here, \"registeredAfter\" in the archive");
  }

  @Test
  void neitherAnAddedColumnNorCountingTheRecordsHidesAnEarlierLook() throws IOException {
    Files.writeString(plan, Studies.RECORDS + "report: {minimumCellCount: 5}\n");
    done("run", "--protocol", plan, "--data", data, "--out", out);
    Files.writeString(plan, Studies.RECORDS.replace("2022-52", "2022-40"));
    String id = register();
    Path counts = folder.resolve("counted.csv");
    assertThat(Studies.kcor("counts", "--protocol", plan, "--data", data, "--out", counts).status())
        .isZero();
    Files.writeString(counts, Files.readString(counts).replace(',', ';'));
    Files.writeString(data, Studies.people(60).replace("\n", ",x\n"));

    for (Path disguised : List.of(counts, data)) {
      assertThat(done("run", "--registration", id, "--data", disguised, "--out", out).err())
          .contains("Registered or amended after");
    }
  }

  @Test
  void aLooseRunIsRecordedOnRequestAndCanBeWrittenOutAgain() throws IOException {
    Files.writeString(plan, Studies.NO_DATA);
    assertThat(done("run", "--protocol", plan, "--out", out).err()).contains("Not registered");
    Path again = folder.resolve("again");
    done("show", done("list", "--runs").out().substring(0, 32), "--out", again);

    assertThat(Studies.contents(again)).containsKey("report.pdf").isEqualTo(Studies.contents(out));
  }

  @Test
  void theAnonymousFormNamesNobodyAndStillVerifies() throws Exception {
    String named =
        ("# By NAME\nauthors: [Author NAME]\nquestion: Is NAME right?\n" + Studies.SURVIVAL)
            .replace(
                "  layout:",
                "  exclude: [{column: months, atMost: 1, reason: NAME said}]\n  layout:")
            .replace("NAME", SURNAME);
    Files.writeString(plan, named);
    String first = register();
    Files.writeString(plan, named.replace("authors: [", "authors: [Writer Two, "));
    String id;
    try (LoopbackAuthority authority = new LoopbackAuthority()) {
      id =
          register(
              "--amends",
              first,
              "--reason",
              SURNAME + " asked",
              "--timestamp-authority",
              authority.url());
    }

    done("run", "--registration", id, "--data", data, "--out", out, "--anonymous", "--bundle");
    done("show", id, "--out", out, "--anonymous");

    for (String name : Studies.contents(out).keySet()) {
      assertThat(namesTheAuthor(Files.readAllBytes(out.resolve(name)))).as(name).isFalse();
    }
    assertThat(Files.readString(out.resolve("manifest.json"))).contains(Sha256.of(plan));
    assertThat(Files.readString(out.resolve("report.html"))).contains(LoopbackAuthority.NAME, id);
    Answer answer = Studies.kcor("verify", out.resolve("report.pdf"), "--data", data);
    assertThat(answer.status()).as(answer.out()).isZero();
    assertThat(answer.out()).contains("signature holds", "anonymous form", "prints report.pdf");
    try (Archive opened = Archive.open(archive, Plans.CLOCK)) {
      Downloads downloads = new Downloads(opened);
      String run = opened.runs().list("", null, 1).items().get(0).id();
      for (String name : downloads.names(run, true)) {
        assertThat(namesTheAuthor(downloads.get(run, name, true).orElseThrow().bytes()))
            .as(name)
            .isFalse();
      }
      for (String name : new String[] {"report.pdf", "bundle.zip"}) {
        assertThat(namesTheAuthor(downloads.get(run, name, false).orElseThrow().bytes())).isTrue();
      }
    }
  }

  @Test
  void aRegistrationsOwnPdfShowsItsPlanningResultAndItsTombstone() throws IOException {
    Files.writeString(
        plan,
        Studies.COUNTS.replace(
            "  sensitivity:",
            """
              controls:
                operatingCharacteristics:
                  dataSets: 20
                  replicates: 20
                  assumed:
                    - {band: 1930, group: 0, size: 90000, k: 0.003, theta: 1}
                    - {band: 1930, group: 1, size: 90000, k: 0.003, theta: 0.5}
              sensitivity:\
            """));
    String id = register();
    done("withdraw", id, "--reason", "Funding ended");

    done("show", id, "--out", out);

    assertThat(firstPage("registration.pdf"))
        .contains(id, "Withdrawn", squeezed("Funding ended"))
        .contains(squeezed("born from 1930 to 1939"), squeezed("anchored ratio"), "2022-W52");
    assertThat(Files.readString(out.resolve("registration.html")))
        .contains("kcor.quietWindow")
        .containsIgnoringCase("coverage");
    assertThat(out.resolve("registration.yaml")).hasSameBinaryContentAs(plan);
    assertThat(done("list").out()).startsWith(id).contains("\twithdrawn\tSimulated counts");
    assertThat(kcor("run", "--registration", id, "--data", data, "--out", out).status())
        .isEqualTo(2);
  }

  @Test
  void aFailedRunIsRecordedAndTheUsersFileIsLeft() throws IOException {
    String id = register();
    Files.writeString(data, "months,arm\n1,0\n");

    assertThat(kcor("run", "--registration", id, "--data", data, "--out", out).status())
        .isEqualTo(2);

    assertThat(done("list", "--runs").out()).contains("\tfailed\t");
    assertThat(kcor("show", done("list", "--runs").out().substring(0, 32), "--out", out).err())
        .contains("This run failed");
    assertThat(data).exists();
    assertThat(out).doesNotExist();
  }

  @Test
  void anAmendmentAndItsReasonGoTogether() throws IOException {
    String id = register();
    Files.writeString(plan, Studies.NO_DATA);

    assertThat(kcor("register", plan, "--amends", id).err()).contains("needs a reason");
    assertThat(kcor("register", plan, "--reason", "Why").err()).contains("--amends");
    assertThat(kcor("register", data).status()).isEqualTo(2);
    assertThat(done("list").out().lines()).hasSize(1);
  }

  @Test
  void aBackupRestoresToAWorkingArchiveAndOverwritesNone() {
    String id = register();
    Path backup = folder.resolve("backups/first");
    assertThat(done("backup", backup).out()).contains("Head: " + id);
    assertThat(kcor("backup", backup).err()).contains("never overwritten");
    assertThat(kcor("restore", backup).status()).isEqualTo(2);

    archive = folder.resolve("restored");
    done("restore", backup);
    register();

    assertThat(done("verify", "--head", id).out()).contains("2 entries");
  }

  /** Byte 18 of an SQLite file is 2 under a write-ahead log, which a read-only disk cannot have. */
  @Test
  void aBackupNeedsNoLogToBeReadAndABrokenOneIsNotRestored() throws IOException {
    register();
    Path backup = folder.resolve("backup");
    done("backup", backup);
    assertThat(Files.readAllBytes(archive.resolve("archive.db"))[18]).isEqualTo((byte) 2);
    assertThat(Studies.kcor("list", "--archive", backup).status()).isZero();
    byte[] whole = Files.readAllBytes(backup.resolve("archive.db"));
    assertThat(whole[18]).isEqualTo((byte) 1);

    Files.write(backup.resolve("archive.db"), Arrays.copyOf(whole, whole.length / 2));
    archive = folder.resolve("restored");
    assertThat(kcor("restore", backup).status()).isEqualTo(3);
    assertThat(archive.resolve("archive.db")).doesNotExist();
  }

  private String register(Object... more) {
    String printed =
        done(Stream.concat(Stream.of("register", plan), Stream.of(more)).toArray()).out();
    assertThat(printed).matches("[0-9a-f]{64}\\R");
    return printed.strip();
  }

  private Answer done(Object... args) {
    Answer answer = kcor(args);
    assertThat(answer.status()).as(answer.out() + answer.err()).isZero();
    return answer;
  }

  private Answer kcor(Object... args) {
    return Studies.kcor(Stream.concat(Stream.of(args), Stream.of("--archive", archive)).toArray());
  }

  private String firstPage(String name) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(out.resolve(name).toFile())) {
      PDFTextStripper text = new PDFTextStripper();
      text.setEndPage(1);
      return squeezed(text.getText(pdf));
    }
  }

  private static String squeezed(String text) {
    return text.replaceAll("\\s", "");
  }

  /** Looks into zips, workbooks, a PDF's text, metadata and attachments, and plain bytes. */
  private static boolean namesTheAuthor(byte[] bytes) throws IOException {
    String raw = new String(bytes, ISO_8859_1);
    boolean found = raw.contains(SURNAME);
    if (raw.startsWith("PK")) {
      try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), UTF_8)) {
        while (zip.getNextEntry() != null) {
          found |= namesTheAuthor(zip.readAllBytes());
        }
      }
    } else if (raw.startsWith("%PDF")) {
      try (PDDocument pdf = Loader.loadPDF(bytes)) {
        found |= new PDFTextStripper().getText(pdf).contains(SURNAME);
        found |= String.valueOf(pdf.getDocumentInformation().getAuthor()).contains(SURNAME);
      }
      for (byte[] attached : PdfAttachments.read("pdf", bytes).values()) {
        found |= namesTheAuthor(attached);
      }
    }
    return found;
  }
}
