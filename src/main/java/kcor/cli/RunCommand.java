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
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.report.warmup.WarmUp;
import kcor.run.ArchivedRun;
import kcor.run.Extras;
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
    WarmUp.start();
    List<Path> inputs = new ArrayList<>(dataPaths);
    if (protocol != null) {
      inputs.add(protocol);
    }
    UserFiles.data(inputs);
    OutputFolder folder = OutputFolder.at(out, inputs);
    PrintWriter err = spec.commandLine().getErr();
    folder.write(files(UserFiles.data(dataPaths), new TerminalProgress(err))).forEach(err::println);
    err.println("Wrote " + out.resolve(FileNames.HTML) + ", the PDF and the results.");
    return 0;
  }

  private Map<String, byte[]> files(List<DataFile> data, Progress progress) {
    Extras extras = new Extras(exports, withCounts, bundle);
    if (protocol == null) {
      try (Archive archive = archiveOption.openExisting()) {
        Registration registered = archive.registrations().require(String.valueOf(registration));
        extras.requireFitting(archive.registrations().protocol(registered));
        return files(DirectRun.of(archive, registered, data, progress), extras);
      }
    }
    Protocol loose = UserFiles.protocol(protocol);
    extras.requireFitting(loose);
    if (!spec.commandLine().getParseResult().hasMatchedOption("--archive")) {
      return StudyRun.files(loose, data, anonymous, extras, Clock.systemUTC(), progress);
    }
    try (Archive archive = archiveOption.open()) {
      return files(DirectRun.of(archive, loose, data, progress), extras);
    }
  }

  private Map<String, byte[]> files(ArchivedRun run, Extras extras) {
    spec.commandLine()
        .getErr()
        .println(
            "Recorded as run " + run.standing().run() + ". " + run.standing().headline() + ".");
    return (anonymous ? run.anonymous() : run.named()).files(extras);
  }

  private void requireOneSource() {
    if ((protocol == null) == (registration == null)) {
      throw new InputException(
          "", "", "A run needs one protocol.", "Give either --protocol FILE or --registration ID.");
    }
  }
}
