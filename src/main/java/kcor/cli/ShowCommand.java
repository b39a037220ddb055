package kcor.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import kcor.archive.Archive;
import kcor.archive.Registration;
import kcor.archive.RunRecord;
import kcor.archive.RunStatus;
import kcor.model.InputException;
import kcor.run.Downloads;
import kcor.run.RegistrationReports;
import kcor.run.files.FileNames;
import kcor.run.files.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code kcor show}. */
@Command(
    name = "show",
    description = "Writes a registration's page and PDF, or a recorded run's files.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ShowCommand implements Callable<Integer> {
  private static final String PAGE = "registration.html";

  @Spec private CommandSpec spec;
  @Mixin private ArchiveOption archiveOption;

  @Parameters(paramLabel = "ID", description = "A registration, or a run.")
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
      Optional<RunRecord> run = archive.runs().find(id);
      if (run.isPresent()) {
        folder.write(files(archive, run.get())).forEach(err::println);
        err.println("Wrote " + out.resolve(FileNames.HTML) + ", the PDF and the results.");
      } else {
        folder.add(files(archive, archive.registrations().require(id), err)).forEach(err::println);
        err.println("Wrote " + out.resolve(PAGE) + ", the PDF and the protocol.");
      }
    }
    return 0;
  }

  private Map<String, byte[]> files(Archive archive, RunRecord run) {
    if (run.status() != RunStatus.DONE) {
      String why =
          switch (run.status()) {
            case FAILED -> "failed: " + run.error();
            case CANCELLED -> "was cancelled.";
            default -> "has not finished.";
          };
      throw new InputException("", "", "This run " + why, "Only a run that is done has files.");
    }
    return new Downloads(archive).files(run.id(), anonymous, false);
  }

  private Map<String, byte[]> files(Archive archive, Registration registration, PrintWriter err) {
    RegistrationReports reports = new RegistrationReports(archive, new TerminalProgress(err));
    return Map.of(
        PAGE,
        reports.html(registration, anonymous),
        "registration.pdf",
        reports.pdf(registration, anonymous),
        "registration.yaml",
        reports.protocol(registration, anonymous));
  }
}
