package kcor.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import kcor.archive.Backup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code kcor backup}. */
@Command(
    name = "backup",
    description = "Copies the archive, even while in use, and checks the copy.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class BackupCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ArchiveOption archiveOption;

  @Parameters(paramLabel = "BACKUP", description = "A folder for the copy, with no archive in it.")
  private Path backup;

  @Override
  public Integer call() {
    ArchiveOption.clearLeftovers(archiveOption.folder());
    return AuditPrinter.printCopy(Backup.copy(archiveOption.folder(), backup), backup, spec);
  }
}
