package kcor.archive;

import java.sql.SQLException;
import java.util.List;
import kcor.model.InputException;
import kcor.model.Resources;

/**
 * The archive's format version, kept in SQLite's {@code user_version}, and the way up from each.
 *
 * <p>A new format is one more script. It may add tables, which changes no old entry's hash. It may
 * not change a recorded value.
 */
final class Format {
  static final Format CURRENT =
      new Format(
          List.of(
              Resources.text("/kcor/archive/format-1.sql"),
              Resources.text("/kcor/archive/format-2.sql")));

  /** "KCOR" in ASCII. */
  private static final int APPLICATION_ID = 0x4b434f52;

  private final List<String> steps;

  /** Step i takes an archive from format i to format i + 1; an empty file is in format 0. */
  Format(List<String> steps) {
    this.steps = List.copyOf(steps);
  }

  /** Makes the tables, or migrates them, in one transaction. */
  void bringUpToDate(Database database, String name) {
    if (database.read(session -> version(session, name)) == steps.size()) {
      return;
    }
    database.write(
        session -> {
          // Another process may have got here first.
          migrate(session, version(session, name), steps.size());
          return true;
        });
  }

  /** A script that gives one connection empty stand-ins for the tables that the file lacks. */
  String standIns(Database database, String name) {
    int version = database.read(session -> version(session, name));
    return String.join("", steps.subList(version, steps.size()))
        .replace("CREATE TABLE", "CREATE TEMP TABLE");
  }

  void migrate(Session session, int from, int to) throws SQLException {
    for (String step : steps.subList(from, to)) {
      session.script(step);
    }
    session.script("PRAGMA application_id = " + APPLICATION_ID + "; PRAGMA user_version = " + to);
  }

  /** The file's format: 0 if it is empty, and never one that this release cannot read. */
  int version(Session session, String name) throws SQLException {
    int version = number(session, "PRAGMA user_version");
    boolean empty = version == 0 && number(session, "SELECT count(*) FROM sqlite_schema") == 0;
    if (!empty && (version < 1 || number(session, "PRAGMA application_id") != APPLICATION_ID)) {
      throw new InputException(
          name, "", "This database is not a KCOR archive.", "Name the archive's own folder.");
    }
    if (version > steps.size()) {
      throw new InputException(
          name,
          "",
          "This archive is in format "
              + version
              + ", from a newer release; this one reads formats up to "
              + steps.size()
              + ".",
          "Use a newer release of KCOR Workbench. The archive has not been changed.");
    }
    return version;
  }

  private static int number(Session session, String sql) throws SQLException {
    return session.first(sql, row -> row.getInt(1)).orElseThrow();
  }
}
