package kcor.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import kcor.archive.Archive;
import kcor.archive.Registration;
import kcor.archive.TimestampAuthority;
import kcor.model.InputException;
import kcor.protocol.Protocol;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code kcor register}. */
@Command(name = "register", description = "Freezes a protocol in the archive and prints its id.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class RegisterCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ArchiveOption archiveOption;

  @Parameters(paramLabel = "FILE", description = "The protocol.")
  private Path file;

  @Option(names = "--amends", paramLabel = "ID", description = "The registration that it amends.")
  private @Nullable String amends;

  @Option(names = "--reason", paramLabel = "TEXT", description = "Why; required with --amends.")
  private @Nullable String reason;

  @Option(
      names = "--timestamp-authority",
      paramLabel = "URL",
      description = "An RFC 3161 authority, which is sent the protocol's hash (default: none).")
  private @Nullable String authorityUrl;

  @Override
  public Integer call() {
    if (amends == null && reason != null) {
      throw new InputException(
          "", "", "A reason belongs to an amendment.", "Add --amends ID, or leave out --reason.");
    }
    Protocol protocol = UserFiles.protocol(file);
    TimestampAuthority authority =
        authorityUrl == null ? null : TimestampAuthority.at(authorityUrl);
    try (Archive archive = amends == null ? archiveOption.open() : archiveOption.openExisting()) {
      Registration made =
          amends == null
              ? archive.registrations().register(protocol, authority)
              : archive
                  .registrations()
                  .amend(amends, protocol, reason == null ? "" : reason, authority);
      spec.commandLine().getOut().println(made.id());
      spec.commandLine()
          .getErr()
          .println(
              "Registered at "
                  + made.registeredAt()
                  + ". Keep a copy of the id outside the archive: it vouches for the chain so far.");
    }
    return 0;
  }
}
