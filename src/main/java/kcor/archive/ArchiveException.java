package kcor.archive;

import java.io.IOException;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/** The archive could not be read or written. The message is complete, and fit to show to a user. */
public final class ArchiveException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final String NOT_RECORDED =
      " This step was not recorded, and what the archive held is intact. ";

  private final boolean damaged;

  private ArchiveException(String message, boolean damaged, @Nullable Throwable cause) {
    super(message, cause);
    this.damaged = damaged;
  }

  /** A failure to write a file in the archive's folder. */
  public static ArchiveException of(IOException cause) {
    return new ArchiveException(
        "The archive's folder could not be written to ("
            + cause.getMessage()
            + ")."
            + NOT_RECORDED
            + "Check that its disk has free space and that you may write there, then try again.",
        false,
        cause);
  }

  static ArchiveException of(SQLException cause) {
    // The low byte of an extended result code is the primary one.
    return switch (SQLiteErrorCode.getErrorCode(cause.getErrorCode() & 0xff)) {
      case SQLITE_FULL, SQLITE_IOERR ->
          refused(
              "The archive's disk is full or failing.", "Free some space and try again.", cause);
      case SQLITE_NOMEM ->
          refused("The machine ran out of memory.", "Close other programs and try again.", cause);
      case SQLITE_BUSY, SQLITE_LOCKED, SQLITE_PROTOCOL ->
          refused("Another program is holding the archive.", "Close it and try again.", cause);
      case SQLITE_READONLY, SQLITE_CANTOPEN, SQLITE_PERM ->
          refused(
              "The archive could not be opened for writing.",
              "Check the permissions of its folder and files, or work on a copy.",
              cause);
      default -> damaged(String.valueOf(cause.getMessage()), cause);
    };
  }

  /** The driver unpacks its native library into the folder for temporary files, and loads it. */
  static ArchiveException noDriver(Exception cause) {
    return new ArchiveException(
        "SQLite could not be loaded from "
            + System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir"))
            + ", which may be full or forbid running programs."
            + NOT_RECORDED
            + "Name another folder with the Java option -Dorg.sqlite.tmpdir=DIR.",
        false,
        cause);
  }

  static ArchiveException damaged(String detail, @Nullable Throwable cause) {
    return new ArchiveException(
        "The archive is damaged: "
            + detail
            + ". Check it with kcor verify --archive, and restore it from a backup.",
        true,
        cause);
  }

  private static ArchiveException refused(String what, String cure, SQLException cause) {
    return new ArchiveException(what + NOT_RECORDED + cure, false, cause);
  }

  /** Whether the fault lies in what is stored, rather than in the disk or in permissions. */
  boolean isDamage() {
    return damaged;
  }
}
