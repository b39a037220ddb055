package kcor.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import kcor.archive.Archive;
import kcor.archive.Registration;
import kcor.input.StudyInput;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Problem;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.report.FirstPage;
import kcor.run.ArchivedRun;
import kcor.run.Extras;
import kcor.run.RunFiles;
import kcor.run.StudyRun;
import kcor.run.files.FileNames;
import kcor.run.files.OutputFolder;
import kcor.run.queue.DirectRun;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kcor run}. */
@Command(
    name = "run",
    description = "Runs a protocol or a registration, and writes its report.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--protocol",
      paramLabel = "FILE",
      description = "A protocol. Its run is recorded only if --archive is given.")
  private @Nullable Path protocol;

  @Option(
      names = "--registration",
      paramLabel = "ID",
      description = "A registered protocol; the run is recorded in the archive.")
  private @Nullable String registration;

  @Option(names = "--data", paramLabel = "FILE", description = "A data file; several add up.")
  private List<Path> dataPaths = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder to write.")
  private Path out;

  @Mixin private ArchiveOption archiveOption;

  @Option(names = "--anonymous", description = "Writes the form for blind review.")
  private boolean anonymous;

  @Option(names = "--docx", description = "Also writes the report for Word, as report.docx.")
  private boolean docx;

  @Option(names = "--exports", description = "Also writes figures as SVG and PNG, tables as CSV.")
  private boolean exports;

  @Option(names = "--bundle", description = "Also writes all of the files as bundle.zip.")
  private boolean bundle;

  @Option(
      names = "--with-counts",
      description = "Also writes the weekly counts, with which the run verifies by itself.")
  private boolean withCounts;

  @Override
  public Integer call() {
    requireOneSource();
    List<Path> inputs = new ArrayList<>(dataPaths);
    if (protocol != null) {
      inputs.add(protocol);
    }
    UserFiles.data(inputs);
    OutputFolder folder = OutputFolder.at(out, inputs);
    PrintWriter err = spec.commandLine().getErr();
    Extras extras = new Extras(exports, withCounts, bundle, docx);
    RunFiles report = run(UserFiles.data(dataPaths), extras, new TerminalProgress(err));
    Map<String, byte[]> files = report.files(extras);
    folder.write(files).forEach(err::println);
    if (withCounts && !files.containsKey(FileNames.COUNTS)) {
      err.println(
          "A recorded run keeps a million weekly counts at most. Write these with kcor counts.");
    }
    FirstPage page = report.firstPage();
    if (!page.finding().isEmpty()) {
      err.println(oneLine(page.finding()));
    }
    page.warnings().forEach(warning -> err.println("Warning: " + oneLine(warning)));
    err.println("Wrote " + out.resolve(FileNames.HTML) + ", the PDF and the results.");
    return 0;
  }

  /** The first page may quote the data, whose text must not steer the terminal. */
  private static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ");
  }

  private RunFiles run(List<DataFile> data, Extras extras, Progress progress) {
    if (protocol == null) {
      try (Archive archive = archiveOption.openExisting()) {
        Registration registered = archive.registrations().require(String.valueOf(registration));
        requireFitting(archive.registrations().protocol(registered), data, extras);
        return announce(DirectRun.of(archive, registered, data, progress));
      }
    }
    Protocol loose = UserFiles.protocol(protocol);
    requireFitting(loose, data, extras);
    if (!spec.commandLine().getParseResult().hasMatchedOption("--archive")) {
      return StudyRun.printed(loose, data, anonymous, withCounts, Clock.systemUTC(), progress);
    }
    try (Archive archive = archiveOption.open()) {
      return announce(DirectRun.of(archive, loose, data, progress));
    }
  }

  private RunFiles announce(ArchivedRun run) {
    spec.commandLine()
        .getErr()
        .println(
            "Recorded as run " + run.standing().run() + ". " + run.standing().headline() + ".");
    return anonymous ? run.anonymous() : run.named();
  }

  private static void requireFitting(Protocol plan, List<DataFile> data, Extras extras) {
    extras.requireFitting(plan);
    try {
      StudyInput.requireFiles(plan, data);
    } catch (InputException e) {
      Problem problem = e.problems().get(0);
      throw data.isEmpty()
          ? new InputException(
              problem.file(), problem.place(), problem.cause(), "Give one with --data FILE.")
          : e;
    }
  }

  private void requireOneSource() {
    if ((protocol == null) == (registration == null)) {
      throw new InputException(
          "", "", "A run needs one protocol.", "Give either --protocol FILE or --registration ID.");
    }
  }
}
