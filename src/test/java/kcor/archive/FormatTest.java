package kcor.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kcor.model.InputException;
import kcor.model.Resources;
import kcor.model.Sha256;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatTest {
  private static final String FIRST = Resources.text("/kcor/archive/format-1.sql");

  private static final String SECOND = Resources.text("/kcor/archive/format-2.sql");

  @TempDir Path folder;
  private Registration made;

  @BeforeEach
  void register() {
    try (Archive archive = Archive.open(folder, Plans.CLOCK)) {
      made = archive.registrations().register(Plans.titled("Plan"), null);
    }
  }

  /** The fields are laid out by hand, as docs/archive.md gives them. */
  @Test
  void anEntrysHashIsAsDocumented() {
    try (Archive archive = Archive.open(folder, Plans.CLOCK)) {
      archive.registrations().withdraw(made.id(), "Příliš brzy");
      String fields =
          Stream.of(
                  made.id(),
                  "2",
                  "withdrawal",
                  "2026-03-02T09:30:00Z",
                  "withdrawals.seq",
                  "2",
                  "withdrawals.registration",
                  made.id(),
                  "withdrawals.reason",
                  "Příliš brzy")
              .map(field -> field.getBytes(UTF_8).length + ":" + field)
              .collect(Collectors.joining());

      assertThat(archive.head()).isEqualTo(new ChainHead(2, Sha256.of(fields.getBytes(UTF_8))));
    }
  }

  @Test
  void aMigrationKeepsOldHashesAndThenThisReleaseRefusesTheArchive() throws Exception {
    migrate("ALTER TABLE registrations ADD funder TEXT; CREATE TABLE notes (seq INT, note TEXT);");

    try (Database database = Archive.databaseIn(folder)) {
      String hash =
          database.read(
              session ->
                  Chain.hash(
                      session,
                      Chain.tables(session),
                      ChainHead.EMPTY.hash(),
                      1,
                      "registration",
                      "2026-03-02T09:30:00Z"));
      assertThat(hash).isEqualTo(made.id());
    }
    byte[] before = Files.readAllBytes(folder.resolve("archive.db"));
    assertThatThrownBy(() -> Archive.open(folder, Plans.CLOCK))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("format 3, from a newer release");
    assertThatThrownBy(() -> Audit.of(folder, null)).hasMessageContaining("newer release");
    assertThat(folder.resolve("archive.db")).hasBinaryContent(before);
  }

  @Test
  void aFailedMigrationChangesNothing() {
    assertThatThrownBy(() -> migrate("CREATE TABLE notes (seq INT); NONSENSE;"))
        .isInstanceOf(ArchiveException.class);

    assertThat(Audit.of(folder, made.id()).faults()).isEmpty();
  }

  @Test
  void leavesAnotherProgramsDatabaseAlone(@TempDir Path other) throws Exception {
    Files.createFile(other.resolve("archive.db"));
    try (Database database = Archive.databaseIn(other)) {
      database.write(
          session -> {
            session.script("CREATE TABLE recipes (name TEXT)");
            return true;
          });
    }

    assertThatThrownBy(() -> Archive.open(other, Plans.CLOCK))
        .hasMessageContaining("not a KCOR archive");
  }

  /** SQLite reports its own page limit exactly as it does a full disk. */
  @Test
  void aFullDatabaseGivesAClearErrorAndStaysSound() {
    try (Database database = Archive.databaseIn(folder)) {
      assertThatThrownBy(
              () ->
                  database.write(
                      session -> {
                        session.texts("PRAGMA max_page_count = 1");
                        return new Chain(Plans.CLOCK)
                            .append(
                                session,
                                "files",
                                seq -> StoredFiles.put(session, new byte[99_999]));
                      }))
          .isInstanceOf(ArchiveException.class)
          .hasMessageContaining("disk is full");
    }

    assertThat(Audit.of(folder, null)).isEqualTo(new Audit(new ChainHead(1, made.id()), List.of()));
  }

  private void migrate(String third) {
    try (Database database = Archive.databaseIn(folder)) {
      new Format(List.of(FIRST, SECOND, third)).bringUpToDate(database, "archive");
    }
  }
}
