package kcor.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import kcor.archive.Backup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code kcor restore}. */
@Command(name = "restore", description = "Checks a backup and makes a new archive of it.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class RestoreCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ArchiveOption archiveOption;

  @Parameters(paramLabel = "BACKUP", description = "The folder that kcor backup wrote.")
  private Path backup;

  @Override
  public Integer call() {
    return AuditPrinter.printCopy(
        Backup.copy(backup, archiveOption.folder()), archiveOption.folder(), spec);
  }
}
