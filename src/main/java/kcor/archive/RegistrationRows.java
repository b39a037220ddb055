package kcor.archive;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads registrations, each with its tombstone and its timestamp. */
final class RegistrationRows {
  static final String SELECT =
      """
      SELECT r.*, e.hash, e.recorded_at, w.reason AS withdrawn_for, we.recorded_at AS withdrawn_at,
        t.authority, t.signer, t.certificate_sha256, t.stamped_at
      FROM registrations r CROSS JOIN entries e ON e.seq = r.seq
      LEFT JOIN withdrawals w ON w.registration = e.hash
      LEFT JOIN entries we ON we.seq = w.seq
      LEFT JOIN timestamps t ON t.seq = r.seq
      """;

  private RegistrationRows() {}

  static Optional<Registration> find(Session session, String id) throws SQLException {
    return session.first(
        SELECT + "WHERE r.seq = (SELECT seq FROM entries WHERE hash = ?)",
        RegistrationRows::read,
        id);
  }

  static Registration read(ResultSet row) throws SQLException {
    String withdrawnAt = row.getString("withdrawn_at");
    return new Registration(
        row.getString("hash"),
        row.getLong("seq"),
        Instant.parse(row.getString("recorded_at")),
        row.getString("protocol_sha256"),
        row.getString("file_name"),
        row.getString("title"),
        row.getString("authors").lines().toList(),
        row.getString("amends"),
        row.getString("reason"),
        withdrawnAt == null
            ? null
            : new Registration.Withdrawal(
                Instant.parse(withdrawnAt), row.getString("withdrawn_for")),
        timestamp(row));
  }

  static @Nullable Timestamp timestamp(ResultSet row) throws SQLException {
    String authority = row.getString("authority");
    return authority == null
        ? null
        : new Timestamp(
            authority,
            row.getString("signer"),
            row.getString("certificate_sha256"),
            Instant.parse(row.getString("stamped_at")));
  }
}
