package kcor.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import kcor.archive.Archive;
import kcor.archive.Registration;
import kcor.run.RegistrationReports;
import kcor.run.files.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code kcor show}. */
@Command(name = "show", description = "Writes a registration's own page, PDF and protocol.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ShowCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ArchiveOption archiveOption;

  @Parameters(paramLabel = "ID", description = "The registration.")
  private String id;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder to write.")
  private Path out;

  @Option(names = "--anonymous", description = "Writes the form for blind review.")
  private boolean anonymous;

  @Override
  public Integer call() {
    OutputFolder folder = OutputFolder.at(out, List.of());
    PrintWriter err = spec.commandLine().getErr();
    try (Archive archive = archiveOption.openExisting()) {
      Registration registration = archive.registrations().require(id);
      RegistrationReports reports = new RegistrationReports(archive, new TerminalProgress(err));
      folder
          .add(
              Map.of(
                  "registration.html", reports.html(registration, anonymous),
                  "registration.pdf", reports.pdf(registration, anonymous),
                  "registration.yaml", reports.protocol(registration, anonymous)))
          .forEach(err::println);
    }
    err.println("Wrote " + out.resolve("registration.html") + ", the PDF and the protocol.");
    return 0;
  }
}
