package kcor.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import kcor.cli.Main;
import kcor.protocol.Protocol;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Changes a copy of an archive that has a row in every table, as someone with SQLite could. */
class AuditTest {
  @TempDir static Path original;
  private static ChainHead head;
  private static String run;

  @TempDir Path scratch;

  @BeforeAll
  static void fill() throws Exception {
    try (Archive archive = Archive.open(original, Plans.CLOCK);
        LoopbackAuthority authority = new LoopbackAuthority()) {
      Registrations registrations = archive.registrations();
      Protocol protocol = Plans.plan("Plan", "authors: [Author One]");
      Registration first = registrations.register(protocol, TimestampAuthority.at(authority.url()));
      Registration second = registrations.amend(first.id(), Plans.titled("New"), "Why", null);
      registrations.withdraw(second.id(), "Mistaken");
      run = Plans.accept(archive, protocol, first, "bytes", "cells").id();
      archive.runLog().complete(run, Map.of("results.json", new byte[] {'{', '}'}));
      archive.runLog().fail(Plans.accept(archive, protocol, null, "b", "c").id(), "Faulty");
      archive.looks().read(run, new Looks.Reading(null, Map.of("deaths:0", "a cohort")));
      String token = archive.links().create(run, true, "Second reviewer");
      archive.links().revoke(archive.links().open(token).orElseThrow().id());

      head = archive.head();
    }
  }

  @Test
  void aSoundArchivePassesAndPrintsItsHead() {
    StringWriter out = new StringWriter();

    assertThat(verify(out, original, "--head", head.hash())).isZero();
    assertThat(out.toString()).contains(head.hash(), "10 entries");
  }

  @Test
  void changingAnyColumnOfAnyTableIsNoticed() throws Exception {
    List<String[]> columns =
        query(
            """
            SELECT t.name, c.name, c.type FROM sqlite_schema t, pragma_table_info(t.name) c
            WHERE t.type = 'table'
            """);
    assertThat(columns).hasSizeGreaterThan(50);
    for (String[] column : columns) {
      String change =
          switch (column[2]) {
            case "INTEGER" -> "%2$s + 1000";
            case "BLOB" -> "CAST(%2$s || 'x' AS BLOB)";
            default -> "%2$s || 'x'";
          };
      String sql =
          ("UPDATE %1$s SET %2$s = "
                  + change
                  + " WHERE rowid = (SELECT min(rowid) FROM %1$s WHERE %2$s IS NOT NULL)")
              .formatted(column[0], column[1]);
      assertThat(Audit.of(changed(sql), null).faults()).as(sql).isNotEmpty();
    }
  }

  @Test
  void droppingAnyRowIsNoticed() throws Exception {
    for (String[] table : query("SELECT name FROM sqlite_schema WHERE type = 'table'")) {
      for (String[] row : query("SELECT rowid FROM " + table[0])) {
        String sql = "DELETE FROM " + table[0] + " WHERE rowid = " + row[0];
        assertThat(Audit.of(changed(sql), null).faults()).as(sql).isNotEmpty();
      }
    }
  }

  @Test
  void theCommandExitsWithThree() throws Exception {
    for (String sql :
        List.of(
            "UPDATE registrations SET reason = 'A better one' WHERE seq = 2",
            "UPDATE registrations SET reason = '' WHERE seq = 1",
            "UPDATE runs SET registration = NULL",
            "DELETE FROM withdrawals; DELETE FROM entries WHERE seq = 3",
            "DELETE FROM revocations; DELETE FROM entries WHERE seq = 10",
            "INSERT INTO fingerprints VALUES (0, 'cells:planted', 'a')",
            "INSERT INTO fingerprints VALUES (1, 'cells:planted', 'a')",
            "ALTER TABLE runs ADD COLUMN hidden INTEGER",
            "DROP TABLE links")) {
      StringWriter out = new StringWriter();
      assertThat(verify(out, changed(sql))).as(sql).isEqualTo(3);
      assertThat(out.toString()).contains("not sound");
    }
  }

  @Test
  void onlyAnOutsideHeadRevealsAChainCutWithCare() throws Exception {
    Path cut =
        changed(
            """
            DELETE FROM revocations; DELETE FROM entries WHERE seq = 10;
            UPDATE head SET (seq, hash) = (SELECT seq, hash FROM entries WHERE seq = 9)
            """);

    assertThat(verify(new StringWriter(), cut)).isZero();
    assertThat(verify(new StringWriter(), cut, "--head", head.hash())).isEqualTo(3);
  }

  @Test
  void aBrokenFileIsAFailedCheckNotACrash() throws Exception {
    byte[] whole = Files.readAllBytes(original.resolve("archive.db"));
    byte[] noise = new byte[whole.length];
    Arrays.fill(noise, (byte) 'x');
    for (byte[] bytes : List.of(Arrays.copyOf(whole, whole.length / 2), noise, new byte[0])) {
      Path folder = Files.createTempDirectory(scratch, "broken");
      Files.write(folder.resolve("archive.db"), bytes);
      assertThat(verify(new StringWriter(), folder)).isEqualTo(3);
    }
  }

  @Test
  void aChangedFileIsNeverHandedOutNorBackedUp() throws Exception {
    Path folder = changed("UPDATE files SET bytes = x'5b5d' WHERE bytes = x'7b7d'");

    try (Archive archive = Archive.open(folder, Plans.CLOCK)) {
      assertThatThrownBy(() -> archive.runs().file(run, "results.json"))
          .isInstanceOf(ArchiveException.class)
          .hasMessageContaining("damaged");
    }
    assertThat(Backup.copy(folder, scratch.resolve("copy")).isSound()).isFalse();
    assertThat(scratch.resolve("copy")).isEmptyDirectory();
  }

  private static int verify(StringWriter out, Path archive, String... more) {
    List<String> args = new ArrayList<>(List.of("verify", "--archive", archive.toString()));
    args.addAll(List.of(more));
    return Main.execute(new PrintWriter(out), new PrintWriter(out), args.toArray(String[]::new));
  }

  private Path changed(String sql) throws Exception {
    Path folder = Files.createTempDirectory(scratch, "changed");
    Files.copy(original.resolve("archive.db"), folder.resolve("archive.db"));
    try (Session session = connect(folder)) {
      session.script(sql);
    }
    return folder;
  }

  private static List<String[]> query(String sql) throws SQLException {
    try (Session session = connect(original)) {
      return session.list(
          sql,
          row -> {
            String[] values = new String[row.getMetaData().getColumnCount()];
            for (int i = 0; i < values.length; i++) {
              values[i] = row.getString(i + 1);
            }
            return values;
          });
    }
  }

  private static Session connect(Path folder) throws SQLException {
    return new Session(DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("archive.db")));
  }
}
