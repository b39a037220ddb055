package kcor.archive;

import java.nio.file.Path;
import java.sql.SQLException;
import java.time.format.DateTimeParseException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.SQLiteOpenMode;

/**
 * Transactions on the SQLite file, for any number of threads and processes. A write is on the disk
 * when it returns; a read sees one moment of the archive, and never waits for a writer.
 */
final class Database implements AutoCloseable {
  private static final int LONGEST_WAIT_MILLIS = 60_000;
  private static final int MOST_IDLE = 4;
  private static final Set<SQLiteErrorCode> LOG_INDEX_FAULTS =
      Set.of(SQLiteErrorCode.SQLITE_IOERR, SQLiteErrorCode.SQLITE_FULL);
  private static final int PAUSE_MILLIS = 25;

  private static final String SQLITE_FOLDER = "org.sqlite.tmpdir";
  private static boolean driverLoaded;

  private final Path file;
  private final String standIns;
  private final @Nullable RuntimeException whyNotWritable;
  private final Deque<Session> idle = new ArrayDeque<>();
  private boolean closed;
  private volatile boolean logsAhead;

  /** What to do with a connection. */
  @FunctionalInterface
  interface Work<T> {
    T run(Session session) throws SQLException;
  }

  /** The file must exist; an empty one is an empty database. */
  Database(Path file) {
    this(file, "", null);
  }

  private Database(Path file, String standIns, @Nullable RuntimeException whyNotWritable) {
    this.file = file;
    this.standIns = standIns;
    this.whyNotWritable = whyNotWritable;
  }

  /** The same file, in a format that is not brought up to date; see {@link Format#standIns}. */
  Database readOnly(String script, RuntimeException why) {
    return new Database(file, script, why);
  }

  <T> T read(Work<T> work) {
    return inTransaction("BEGIN", work);
  }

  void requireWritable() {
    if (whyNotWritable != null) {
      throw whyNotWritable;
    }
  }

  /** Takes the write lock first, so that what the work reads still holds when it writes. */
  <T> T write(Work<T> work) {
    requireWritable();
    if (!logsAhead) {
      logsAhead = outsideTransaction(Database::useWriteAheadLog);
    }
    return inTransaction("BEGIN IMMEDIATE", work);
  }

  /**
   * Left until the first write, because a file in this mode cannot be read from a read-only disk,
   * as a backup may have to be. SQLite does not wait its turn for this one statement.
   */
  private static boolean useWriteAheadLog(Session session) throws SQLException {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(LONGEST_WAIT_MILLIS);
    while (true) {
      try {
        session.script("PRAGMA journal_mode = WAL");
        return true;
      } catch (SQLException e) {
        if (e.getErrorCode() != SQLiteErrorCode.SQLITE_BUSY.code
            || System.nanoTime() - deadline > 0) {
          throw e;
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
      }
    }
  }

  private <T> T inTransaction(String begin, Work<T> work) {
    return outsideTransaction(
        session -> {
          session.script(begin);
          T result = work.run(session);
          session.script("COMMIT");
          return result;
        });
  }

  /** After any failure the connection is closed rather than reused, which also rolls back. */
  <T> T outsideTransaction(Work<T> work) {
    try {
      Session session = borrow();
      boolean reused = false;
      try {
        T result = work.run(session);
        reused = !session.isExclusive() && giveBack(session);
        return result;
      } finally {
        if (!reused) {
          session.close();
        }
      }
    } catch (SQLException e) {
      throw ArchiveException.of(e);
    } catch (DateTimeParseException e) {
      throw ArchiveException.damaged("a recorded time is not a time", e);
    }
  }

  private Session borrow() throws SQLException {
    Session session = takeIdle();
    if (session != null) {
      return session;
    }
    loadDriver();
    try {
      return connect(false);
    } catch (SQLException e) {
      if (!LOG_INDEX_FAULTS.contains(SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xff))) {
        throw e;
      }
      // A full disk has no room for the log's index. With the file to itself, SQLite keeps that
      // in memory.
      return connect(true);
    }
  }

  private Session connect(boolean exclusive) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.resetOpenMode(SQLiteOpenMode.CREATE);
    config.setBusyTimeout(LONGEST_WAIT_MILLIS);
    config.setTempStore(SQLiteConfig.TempStore.MEMORY);
    // On macOS a plain fsync leaves the data in the drive's cache.
    config.enableFullSync(true);
    config.setGetGeneratedKeys(false);
    // As a URI, so that a question mark in a folder's name is not taken for options.
    Session session = new Session(config.createConnection("jdbc:sqlite:" + file.toUri()));
    try {
      if (exclusive) {
        session.makeExclusive();
      }
      // The first statement that reads the file.
      session.script("PRAGMA synchronous = FULL;" + standIns);
      return session;
    } catch (SQLException e) {
      session.close();
      throw e;
    }
  }

  /**
   * The driver unpacks a library, and leaves it behind for good when the process is killed. So it
   * gets a folder that can be cleared. Left to the driver, a failure here has no result code, and
   * would pass for a damaged file.
   */
  private static synchronized void loadDriver() {
    if (driverLoaded) {
      return;
    }
    try {
      if (System.getProperty(SQLITE_FOLDER) == null) {
        Path folder = Scratch.temporaryFolder();
        folder.toFile().deleteOnExit();
        System.setProperty(SQLITE_FOLDER, folder.toString());
      }
      driverLoaded = SQLiteJDBCLoader.initialize();
    } catch (Exception e) {
      throw ArchiveException.noDriver(e);
    }
  }

  private synchronized @Nullable Session takeIdle() {
    return idle.poll();
  }

  private synchronized boolean giveBack(Session session) {
    return !closed && idle.size() < MOST_IDLE && idle.offerFirst(session);
  }

  @Override
  public synchronized void close() {
    closed = true;
    try {
      while (!idle.isEmpty()) {
        idle.pop().close();
      }
    } catch (SQLException e) {
      throw ArchiveException.of(e);
    }
  }
}
