package kcor.archive;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import kcor.model.Keys;
import kcor.protocol.Protocol;
import org.jspecify.annotations.Nullable;

/** Looks up the archive's runs and their files. */
public final class Runs {
  private static final String SELECT =
      """
      SELECT r.*, e.recorded_at, o.status, o.error, oe.recorded_at AS ended_at
      FROM runs r CROSS JOIN entries e ON e.seq = r.seq
      LEFT JOIN outcomes o ON o.run = r.id
      LEFT JOIN entries oe ON oe.seq = o.seq
      """;

  private final Database database;

  private final Looks looks;

  Runs(Database database, Looks looks) {
    this.database = database;
    this.looks = looks;
  }

  public Optional<RunRecord> find(String id) {
    return where("r.id = ?", id).stream().findFirst();
  }

  /**
   * Newest first.
   *
   * @param words to find in the protocol's text, the data files' names or the id; blank for all
   * @param before the previous page's {@link Page#next}; null for the first page
   */
  public Page<RunRecord> list(String words, @Nullable Long before, int size) {
    Search search = new Search(words, before, size);
    return database.read(
        session ->
            search.page(
                session,
                SELECT + "WHERE NOT " + Looks.IS_VERIFICATION,
                "r.id",
                row -> read(session, row),
                RunRecord::entry));
  }

  /** The runs of one registration, oldest first. */
  public List<RunRecord> of(Registration registration) {
    return where("r.registration = ?", registration.id());
  }

  /**
   * The runs on data of any version of a registration, oldest first. They go by the protocol's
   * bytes, so that one made from a loose file counts too.
   */
  public List<RunRecord> ofAnyVersion(Registration registration) {
    return where(
        """
        r.protocol_sha256 IN (SELECT protocol_sha256 FROM registrations
          WHERE original = (SELECT original FROM registrations WHERE seq = ?))
        AND EXISTS (SELECT 1 FROM sightings WHERE seq = r.seq) AND
        """
            + Looks.SAW_DATA,
        registration.entry());
  }

  /** The runs that have not ended, oldest first. */
  public List<RunRecord> unfinished() {
    return where("o.seq IS NULL");
  }

  /**
   * Every run, this one included, whose data overlap this one's, unless it was refused before it
   * read any row; oldest first. Empty for a run without data.
   */
  public List<RunRecord> onSameData(RunRecord run) {
    return looks.atDataOf(run).stream()
        .filter(look -> !look.verification())
        .map(Look::run)
        .toList();
  }

  /** The protocol, read from the bytes that were accepted. */
  public Protocol protocol(RunRecord run) {
    byte[] bytes = database.read(session -> StoredFiles.get(session, run.sha256()));
    return Protocol.read(run.fileName(), bytes);
  }

  /** The names of the files kept for a run, in order. */
  public List<String> fileNames(String id) {
    return database.read(
        session -> session.texts("SELECT name FROM outputs WHERE run = ? ORDER BY name", id));
  }

  public Optional<byte[]> file(String id, String name) {
    return database.read(
        session -> {
          List<String> hash =
              session.texts("SELECT sha256 FROM outputs WHERE run = ? AND name = ?", id, name);
          return hash.isEmpty()
              ? Optional.empty()
              : Optional.of(StoredFiles.get(session, hash.get(0)));
        });
  }

  private List<RunRecord> where(String condition, Object... values) {
    String runsOnly = condition + " AND NOT " + Looks.IS_VERIFICATION;
    return database.read(session -> select(session, runsOnly, values));
  }

  /** Verifications too, unless the condition leaves them out. */
  static List<RunRecord> select(Session session, String condition, Object... values)
      throws SQLException {
    String sql = SELECT + "WHERE " + condition + " ORDER BY r.seq";
    return session.list(sql, row -> read(session, row), values);
  }

  private static RunRecord read(Session session, ResultSet row) throws SQLException {
    String status = row.getString("status");
    String endedAt = row.getString("ended_at");
    return new RunRecord(
        row.getString("id"),
        row.getLong("seq"),
        Instant.parse(row.getString("recorded_at")),
        row.getString("registration"),
        row.getString("protocol_sha256"),
        row.getString("file_name"),
        row.getString("title"),
        session.list(
            "SELECT name, sha256 FROM sightings WHERE seq = ? ORDER BY position",
            file -> new Sighting(file.getString(1), file.getString(2)),
            row.getLong("seq")),
        row.getBoolean("queued"),
        status == null
            ? RunStatus.QUEUED
            : Keys.parse(RunStatus.class, status)
                .orElseThrow(() -> ArchiveException.damaged("a run has an unknown status", null)),
        endedAt == null ? null : Instant.parse(endedAt),
        row.getString("error"));
  }
}
