package kcor.cli;

import java.util.concurrent.Callable;
import kcor.archive.Archive;
import kcor.archive.Registration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code kcor withdraw}. */
@Command(name = "withdraw", description = "Withdraws a registration, leaving a visible tombstone.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class WithdrawCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ArchiveOption archiveOption;

  @Parameters(paramLabel = "ID", description = "The registration.")
  private String id;

  @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "Why.")
  private String reason;

  @Override
  public Integer call() {
    try (Archive archive = archiveOption.openExisting()) {
      Registration withdrawn = archive.registrations().withdraw(id, reason);
      spec.commandLine().getErr().println("Withdrew " + withdrawn.id() + ".");
    }
    return 0;
  }
}
