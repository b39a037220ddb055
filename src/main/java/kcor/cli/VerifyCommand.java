package kcor.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import kcor.archive.Archive;
import kcor.archive.Audit;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Problem;
import kcor.run.verify.Check;
import kcor.run.verify.Verification;
import kcor.run.verify.Verifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code kcor verify}. */
@Command(
    name = "verify",
    description = "Reruns a report and names what differs, or checks every hash in an archive.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class VerifyCommand implements Callable<Integer> {
  private static final int NEEDS_DATA = 2;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "PATH", arity = "0..1", description = "A run's folder, bundle or PDF.")
  private @Nullable Path path;

  @Option(names = "--data", paramLabel = "FILE", description = "Each of the run's data files.")
  private List<Path> data = new ArrayList<>();

  @Option(
      names = "--archive",
      paramLabel = "DIR",
      description = "The archive to check. With PATH, the run must also be one of its own.")
  private @Nullable Path archive;

  @Option(
      names = "--head",
      paramLabel = "HASH",
      description = "An earlier head of the chain, kept elsewhere, which it must still hold.")
  private @Nullable String head;

  @Override
  public Integer call() {
    checkOptions();
    PrintWriter out = spec.commandLine().getOut();
    if (archive != null) {
      ArchiveOption.clearLeftovers(archive);
    }
    int status = archive == null ? 0 : AuditPrinter.print(Audit.of(archive, head), out);
    return path == null || status != 0 ? status : print(verify(path), out);
  }

  private void checkOptions() {
    if (path == null && (archive == null || !data.isEmpty())) {
      throw new InputException(
          "",
          "",
          "Say what to verify.",
          "Give a run's folder, bundle or PDF, or give --archive DIR without --data.");
    } else if (head != null && archive == null) {
      throw new InputException("", "", "A head belongs to an archive.", "Add --archive DIR.");
    } else if (head != null && !head.matches("[0-9a-fA-F]{64}")) {
      throw new InputException(
          "", "", Problem.quote(head) + " is not a head.", "Give all 64 characters of its hash.");
    }
  }

  private Verification verify(Path source) {
    if (!Files.isDirectory(source)) {
      UserFiles.data(List.of(source));
    }
    List<DataFile> files = UserFiles.data(data);
    try (Archive opened =
        archive == null ? null : Archive.openForReading(archive, Clock.systemUTC())) {
      return Verifier.verify(
          new DataFile(source.toString(), source),
          files,
          opened,
          new TerminalProgress(spec.commandLine().getErr()));
    }
  }

  private int print(Verification verification, PrintWriter out) {
    for (Check check : verification.checks()) {
      String mark =
          switch (check.verdict()) {
            case PASS -> "ok           ";
            case FAIL -> "FAILED       ";
            case WARN, NOT_EVALUATED -> "not checked  ";
          };
      out.println(mark + check.statement());
      check.details().forEach(detail -> out.println(" ".repeat(mark.length() + 2) + detail));
    }
    out.println(verification.summary());
    return switch (verification.outcome()) {
      case VERIFIED -> 0;
      case INCOMPLETE -> {
        spec.commandLine().getErr().println("Name each data file with --data FILE.");
        yield NEEDS_DATA;
      }
      case FAILED -> AuditPrinter.FAILED;
    };
  }
}
