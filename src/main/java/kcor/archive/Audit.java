package kcor.archive;

import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kcor.model.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * A check of everything in an archive: the file's structure, each entry's hash, each stored file
 * and each timestamp. It records nothing, and does not migrate an older format.
 *
 * @param head the last entry found
 * @param faults each as a sentence; none if the archive is sound
 */
public record Audit(ChainHead head, List<String> faults) {
  private static final String SCHEMA =
      "SELECT sql FROM sqlite_schema WHERE name NOT GLOB 'sqlite_*' ORDER BY name";
  private static final String NAMED_FILES =
      """
      SELECT protocol_sha256 FROM registrations UNION SELECT protocol_sha256 FROM runs
      UNION SELECT token_sha256 FROM timestamps UNION SELECT sha256 FROM outputs
      """;

  private record Entry(long seq, String kind, String time, String hash) {}

  /**
   * Checks the archive in a folder.
   *
   * @param earlierHead the hash of a head that was noted outside the archive, which the chain must
   *     still hold. Nothing else reveals a chain that was cut short or rewritten with care
   */
  public static Audit of(Path folder, @Nullable String earlierHead) {
    try (Database database = Archive.databaseIn(folder)) {
      return database.read(session -> check(session, folder.toString(), earlierHead));
    } catch (ArchiveException e) {
      return unreadable(e);
    }
  }

  /** Damage is a finding; a fault of the disk or of permissions is thrown again. */
  static Audit unreadable(ArchiveException fault) {
    if (!fault.isDamage()) {
      throw fault;
    }
    String detail = fault.getCause() == null ? fault.getMessage() : fault.getCause().getMessage();
    return new Audit(ChainHead.EMPTY, List.of("The database cannot be read: " + detail));
  }

  public boolean isSound() {
    return faults.isEmpty();
  }

  private static Audit check(Session session, String name, @Nullable String earlierHead)
      throws SQLException {
    int version = Format.CURRENT.version(session, name);
    if (version == 0) {
      return new Audit(ChainHead.EMPTY, List.of("The database is empty: it has no tables."));
    }
    List<String> faults = new ArrayList<>();
    checkStructure(session, version, faults);
    List<Entry> entries =
        session.list(
            "SELECT seq, kind, recorded_at, hash FROM entries ORDER BY seq",
            row ->
                new Entry(
                    row.getLong(1),
                    String.valueOf(row.getString(2)),
                    String.valueOf(row.getString(3)),
                    String.valueOf(row.getString(4))));
    ChainHead head = checkChain(session, entries, faults);
    checkFiles(session, faults);
    if (faults.isEmpty()) {
      checkTimestamps(session, faults);
    }
    if (earlierHead != null) {
      String sought = earlierHead.toLowerCase(Locale.ROOT);
      if (!sought.equals(ChainHead.EMPTY.hash())
          && entries.stream().noneMatch(entry -> entry.hash().equals(sought))) {
        faults.add(
            "No entry has the hash "
                + sought
                + ": the chain has been cut short or rewritten since that was its head, or it"
                + " is another archive's.");
      }
    }
    return new Audit(head, List.copyOf(faults));
  }

  private static void checkStructure(Session session, int version, List<String> faults)
      throws SQLException {
    for (String finding : session.texts("PRAGMA integrity_check")) {
      if (!finding.equals("ok")) {
        faults.add("SQLite finds the file damaged: " + finding + ".");
      }
    }
    try (Session fresh = new Session(DriverManager.getConnection("jdbc:sqlite::memory:"))) {
      Format.CURRENT.migrate(fresh, 0, version);
      if (!definitions(fresh).equals(definitions(session))) {
        faults.add("The tables are not those of format " + version + ".");
      }
    }
  }

  /** Spacing aside, since a checkout may have changed the scripts' line ends. */
  private static List<String> definitions(Session session) throws SQLException {
    return session.texts(SCHEMA).stream().map(sql -> sql.replaceAll("\\s+", " ")).toList();
  }

  private static ChainHead checkChain(Session session, List<Entry> entries, List<String> faults)
      throws SQLException {
    List<String> tables = Chain.tables(session);
    ChainHead last = ChainHead.EMPTY;
    for (Entry entry : entries) {
      if (entry.seq() != last.entries() + 1) {
        faults.add(
            "Entry " + (last.entries() + 1) + " is missing; the next is " + entry.seq() + ".");
      } else if (!Chain.hash(session, tables, last.hash(), entry.seq(), entry.kind(), entry.time())
          .equals(entry.hash())) {
        faults.add("Entry " + entry.seq() + " (" + entry.kind() + ") does not match its hash.");
      }
      last = new ChainHead(entry.seq(), entry.hash());
    }
    if (!Chain.head(session).equals(last) || session.texts("SELECT seq FROM head").size() > 1) {
      faults.add("The chain ends at entry " + last.entries() + ", which is not its recorded head.");
    }
    for (String table : tables) {
      for (String seq :
          session.texts("SELECT seq FROM " + table + " EXCEPT SELECT seq FROM entries")) {
        faults.add("The table " + table + " has a row for entry " + seq + ", which is missing.");
      }
    }
    return last;
  }

  private static void checkFiles(Session session, List<String> faults) throws SQLException {
    for (String missing : session.texts(NAMED_FILES + "EXCEPT SELECT sha256 FROM files")) {
      faults.add("The file " + missing + " is missing.");
    }
    for (String stray :
        session.texts("SELECT sha256 FROM files WHERE sha256 NOT IN (" + NAMED_FILES + ")")) {
      faults.add("The file " + stray + " belongs to no entry.");
    }
    session.list(
        "SELECT sha256, bytes FROM files",
        row ->
            Sha256.of(StoredFiles.orEmpty(row.getBytes(2))).equals(row.getString(1))
                || faults.add("The file " + row.getString(1) + " does not match its hash."));
  }

  private static void checkTimestamps(Session session, List<String> faults) throws SQLException {
    session.list(
        "SELECT t.*, r.protocol_sha256 FROM timestamps t JOIN registrations r USING (seq)",
        row -> {
          String where = "The timestamp of entry " + row.getLong("seq");
          try {
            Timestamp signed =
                TimestampToken.verify(
                    StoredFiles.get(session, row.getString("token_sha256")),
                    row.getString("protocol_sha256"),
                    row.getString("authority"));
            return signed.equals(RegistrationRows.timestamp(row))
                || faults.add(where + " is not what its token says.");
          } catch (GeneralSecurityException e) {
            return faults.add(where + " fails: " + e.getMessage() + ".");
          }
        });
  }
}
