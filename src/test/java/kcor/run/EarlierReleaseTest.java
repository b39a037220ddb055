package kcor.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kcor.run.Studies.kcor;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kcor.archive.Archive;
import kcor.archive.Plans;
import kcor.archive.Registration;
import kcor.archive.RunRecord;
import kcor.archive.RunStatus;
import kcor.archive.SettingChange;
import kcor.model.DataFile;
import kcor.model.Sha256;
import kcor.run.Studies.Answer;
import kcor.run.files.Bundle;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * An archive and a bundle in format 1, as {@link FixtureWriter} left them. A later release may
 * print anything otherwise, but must read these and compute the same numbers.
 */
class EarlierReleaseTest {
  private static final Path FIXTURE = Path.of("src/test/resources/kcor/format-1");
  private static final Path BUNDLE = FIXTURE.resolve("bundle.zip");
  private static final Path DATA = FIXTURE.resolve("simulated.csv");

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

  private static byte[] edited(byte[] text, String from, String to) {
    return new String(text, UTF_8).replace(from, to).getBytes(UTF_8);
  }
}
