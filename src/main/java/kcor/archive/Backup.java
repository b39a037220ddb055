package kcor.archive;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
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
      Files.createDirectories(to);
      Path staging = Files.createTempDirectory(to, ".partial-");
      try {
        return copy(source, staging, to);
      } finally {
        for (String suffix : List.of("", "-wal", "-shm", "-journal")) {
          Files.deleteIfExists(staging.resolve(Archive.DATABASE + suffix));
        }
        Files.delete(staging);
      }
    } catch (IOException e) {
      throw new InputException(
          to.toString(),
          "",
          "The copy cannot be written here.",
          "Name a folder that you may write to, on a disk with free space.");
    }
  }

  private static Audit copy(Database source, Path staging, Path to) throws IOException {
    Path file = staging.resolve(Archive.DATABASE).toAbsolutePath();
    source.outsideTransaction(
        session -> {
          session.update("VACUUM INTO ?", file.toString());
          return true;
        });
    try (Database copy = new Database(file)) {
      copy.outsideTransaction(Format::useWriteAheadLog);
    }
    Audit audit = Audit.of(staging, null);
    if (audit.isSound()) {
      try (FileChannel written = FileChannel.open(file, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      Files.move(file, to.resolve(Archive.DATABASE));
    }
    return audit;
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
