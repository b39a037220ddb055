package kcor.archive;

import java.sql.SQLException;
import kcor.model.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * Files by hash. They lie in the database, so that a file and the entry that names it are committed
 * together or not at all.
 */
final class StoredFiles {
  private StoredFiles() {}

  static String put(Session session, byte[] bytes) throws SQLException {
    String sha256 = Sha256.of(bytes);
    session.update("INSERT OR IGNORE INTO files VALUES (?, ?)", sha256, bytes);
    return sha256;
  }

  /** Checks the bytes on every read: a changed file is never handed out. */
  static byte[] get(Session session, String sha256) throws SQLException {
    return session
        .first("SELECT bytes FROM files WHERE sha256 = ?", row -> orEmpty(row.getBytes(1)), sha256)
        .filter(bytes -> Sha256.of(bytes).equals(sha256))
        .orElseThrow(
            () -> ArchiveException.damaged("the file " + sha256 + " is missing or changed", null));
  }

  /** The driver gives null for a blob of no bytes. */
  static byte[] orEmpty(byte @Nullable [] bytes) {
    return bytes == null ? new byte[0] : bytes;
  }
}
