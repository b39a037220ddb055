package kcor.cli;

import java.nio.file.Path;
import java.time.Clock;
import kcor.archive.Archive;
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
    return Archive.open(folder, Clock.systemUTC());
  }

  /** For commands that would find nothing in a new archive, so that a typing slip makes none. */
  Archive openExisting() {
    return Archive.openExisting(folder, Clock.systemUTC());
  }
}
