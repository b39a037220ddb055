package kcor.archive;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import kcor.model.Folders;
import kcor.model.InputException;
import kcor.model.Internal;

/**
 * An archive in a folder. Any number of threads and processes may use one at once. A method that
 * records something returns only when that is on the disk, and any may throw {@link
 * ArchiveException}.
 */
public final class Archive implements AutoCloseable {
  static final String DATABASE = "archive.db";

  private final Path folder;
  private final Clock clock;
  private final Database database;
  private final Chain chain;

  private Archive(Path folder, Clock clock, Database database) {
    this.folder = folder;
    this.clock = clock;
    this.database = database;
    this.chain = new Chain(clock);
  }

  /** Opens the archive in a folder, making both if need be. */
  public static Archive open(Path folder, Clock clock) {
    try {
      Folders.make(folder);
      createIfAbsent(folder.resolve(DATABASE));
    } catch (IOException e) {
      throw new InputException(
          folder.toString(),
          "",
          "An archive cannot be kept here.",
          "Name a folder that you may write to, on a disk with free space.");
    }
    Archive archive = openExisting(folder, clock);
    archive.database.requireWritable();
    return archive;
  }

  /**
   * Opens an archive that must be there, and migrates it if it is in an older format. One that
   * cannot be migrated, on a full or read-only disk, can still be read.
   */
  public static Archive openExisting(Path folder, Clock clock) {
    Database database = databaseIn(folder);
    try {
      Format.CURRENT.bringUpToDate(database, folder.toString());
    } catch (RuntimeException e) {
      database.close();
      if (e instanceof ArchiveException fault && !fault.isDamage()) {
        return forReading(folder, clock, fault);
      }
      throw e;
    }
    return new Archive(folder, clock, database);
  }

  /** Opens an archive to look things up, and leaves it in the format that it has. */
  @Internal
  public static Archive openForReading(Path folder, Clock clock) {
    return forReading(folder, clock, new IllegalStateException("The archive is open for reading"));
  }

  private static Archive forReading(Path folder, Clock clock, RuntimeException onWriting) {
    try (Database database = databaseIn(folder)) {
      String standIns = Format.CURRENT.standIns(database, folder.toString());
      return new Archive(folder, clock, database.readOnly(standIns, onWriting));
    }
  }

  static Database databaseIn(Path folder) {
    Path file = folder.resolve(DATABASE);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          folder.toString(),
          "",
          "There is no archive here.",
          "Name the folder that holds " + DATABASE + ".");
    }
    return new Database(file);
  }

  private static void createIfAbsent(Path file) throws IOException {
    try {
      Files.createFile(file);
    } catch (FileAlreadyExistsException e) {
      // It is there already, perhaps made this moment by another process.
    }
  }

  public Path folder() {
    return folder;
  }

  /** The clock by which this archive dates its entries. */
  public Clock clock() {
    return clock;
  }

  public Registrations registrations() {
    return new Registrations(database, chain);
  }

  public Runs runs() {
    return new Runs(database, looks());
  }

  @Internal
  public Looks looks() {
    return new Looks(database, chain);
  }

  public RunLog runLog() {
    return new RunLog(database, chain);
  }

  public ReviewerLinks links() {
    return new ReviewerLinks(database, chain);
  }

  public ChainHead head() {
    return database.read(Chain::head);
  }

  /** Whether an entry has this hash. */
  public boolean hasEntry(String hash) {
    return database.read(
        session -> !session.texts("SELECT seq FROM entries WHERE hash = ?", hash).isEmpty());
  }

  @Override
  public void close() {
    database.close();
  }
}
