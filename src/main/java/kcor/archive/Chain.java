package kcor.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import kcor.model.Sha256;

/**
 * The append-only hash chain. An entry is a row of {@code entries} and every row of another table
 * with the same {@code seq}. Its hash is taken over those rows as the database holds them, so no
 * column can be left out of it.
 */
final class Chain {
  private final Clock clock;

  /** Writes an entry's rows. */
  @FunctionalInterface
  interface Rows {
    void insert(long seq) throws SQLException;
  }

  Chain(Clock clock) {
    this.clock = clock;
  }

  /** Adds an entry within the caller's write transaction, and gives its hash. */
  String append(Session session, String kind, Rows rows) throws SQLException {
    ChainHead previous = head(session);
    long seq = previous.entries() + 1;
    String time = clock.instant().truncatedTo(ChronoUnit.SECONDS).toString();
    rows.insert(seq);
    String hash = hash(session, tables(session), previous.hash(), seq, kind, time);
    session.insert("entries", seq, kind, time, hash);
    session.update("DELETE FROM head");
    session.insert("head", seq, hash);
    return hash;
  }

  static ChainHead head(Session session) throws SQLException {
    return session
        .first("SELECT seq, hash FROM head", row -> new ChainHead(row.getLong(1), row.getString(2)))
        .orElse(ChainHead.EMPTY);
  }

  /** The tables that hold entries' rows, in order of name. */
  static List<String> tables(Session session) throws SQLException {
    return session.texts(
        """
        SELECT name FROM sqlite_schema
        WHERE type = 'table' AND name NOT IN ('entries', 'head', 'files')
          AND name NOT GLOB 'sqlite_*' AND name NOT GLOB '*[^a-z_]*'
        ORDER BY name
        """);
  }

  /** SHA-256 of a series of fields, each as its length in bytes, a colon and the bytes. */
  static String hash(
      Session session, List<String> tables, String previous, long seq, String kind, String time)
      throws SQLException {
    MessageDigest digest = Sha256.newDigest();
    for (String field : List.of(previous, Long.toString(seq), kind, time)) {
      add(digest, field.getBytes(UTF_8));
    }
    for (String table : tables) {
      session.list(
          "SELECT * FROM " + table + " WHERE seq = ? ORDER BY 1, 2",
          row -> addRow(digest, table, row),
          seq);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** A null adds nothing, so that a later format can add a column and keep the old hashes. */
  private static boolean addRow(MessageDigest digest, String table, ResultSet row)
      throws SQLException {
    ResultSetMetaData columns = row.getMetaData();
    for (int i = 1; i <= columns.getColumnCount(); i++) {
      if (row.getObject(i) != null) {
        add(digest, (table + "." + columns.getColumnName(i)).getBytes(UTF_8));
        add(digest, StoredFiles.orEmpty(row.getBytes(i)));
      }
    }
    return true;
  }

  private static void add(MessageDigest digest, byte[] field) {
    digest.update((field.length + ":").getBytes(UTF_8));
    digest.update(field);
  }
}
