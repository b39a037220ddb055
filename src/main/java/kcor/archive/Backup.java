package kcor.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kcor.model.Folders;
import kcor.model.InputException;

/**
 * Copies an archive as it stands at one moment, while others go on using it. The copy is itself an
 * archive, so restoring is the same step the other way. Uploads that await a run are not copied.
 */
public final class Backup {
  private Backup() {}

  /**
   * Copies the archive in one folder to another that holds none, and checks the copy. One that is
   * not sound is not kept.
   */
  public static Audit copy(Path from, Path to) {
    try (Database source = Archive.databaseIn(from)) {
      refuseUsed(to);
      source.read(session -> Format.CURRENT.version(session, from.toString()));
      return copy(source, to);
    } catch (ArchiveException e) {
      return Audit.unreadable(e);
    } catch (IOException e) {
      throw new InputException(
          to.toString(),
          "",
          "The copy cannot be written here.",
          "Name a folder that you may write to, on a disk with free space.");
    }
  }

  private static Audit copy(Database source, Path to) throws IOException {
    Path staging = Files.createTempDirectory(Folders.make(to), ".partial-");
    Path file = staging.resolve(Archive.DATABASE).toAbsolutePath();
    try {
      write(source, file);
      Audit audit = Audit.of(staging, null);
      if (audit.isSound()) {
        Disk.flushFile(file);
        Files.move(file, to.resolve(Archive.DATABASE));
        Disk.flushFolder(to);
      }
      return audit;
    } finally {
      Files.deleteIfExists(file);
      Files.deleteIfExists(staging.resolve(Archive.DATABASE + "-journal"));
      Files.delete(staging);
    }
  }

  /** The source has just been read, so a fault other than damage is the destination's. */
  private static void write(Database source, Path file) throws IOException {
    try {
      source.outsideTransaction(
          session -> {
            session.update("VACUUM INTO ?", file.toString());
            return true;
          });
    } catch (ArchiveException e) {
      if (e.isDamage()) {
        throw e;
      }
      throw new IOException(e);
    }
  }

  /** A log left by another database would be replayed into the copy. */
  private static void refuseUsed(Path folder) {
    if (Files.exists(folder.resolve(Archive.DATABASE))
        || Files.exists(folder.resolve(Archive.DATABASE + "-wal"))) {
      throw new InputException(
          folder.toString(),
          "",
          "There is an archive here already, and an archive is never overwritten.",
          "Name a new folder, or move this one aside.");
    }
  }
}
