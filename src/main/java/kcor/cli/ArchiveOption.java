package kcor.cli;

import java.nio.file.Path;
import java.time.Clock;
import kcor.archive.Archive;
import kcor.archive.ArchiveException;
import kcor.archive.Scratch;
import kcor.run.queue.Recovery;
import picocli.CommandLine.Option;

/** The {@code --archive} option. */
final class ArchiveOption {
  @Option(
      names = "--archive",
      paramLabel = "DIR",
      description = "The archive's folder (default: reports/archive).")
  private Path folder = Path.of("reports", "archive");

  Path folder() {
    return folder;
  }

  /** Makes the archive if there is none. */
  Archive open() {
    return tidied(Archive.open(folder, Clock.systemUTC()));
  }

  /** For commands that would find nothing in a new archive, so that a typing slip makes none. */
  Archive openExisting() {
    return tidied(Archive.openExisting(folder, Clock.systemUTC()));
  }

  /** For commands that leave an archive's format as it is, and its damage for them to report. */
  static void clearLeftovers(Path folder) {
    try (Archive archive = Archive.openForReading(folder, Clock.systemUTC())) {
      Recovery.deleteStrayUploads(archive);
    } catch (ArchiveException e) {
      Scratch.clearAbandoned(folder);
    }
  }

  private static Archive tidied(Archive archive) {
    Recovery.tidy(archive);
    return archive;
  }
}
