package kcor.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import kcor.input.StudyInput;
import kcor.input.account.CountData;
import kcor.input.account.DataAccount;
import kcor.input.account.DateSpan;
import kcor.input.account.Flow;
import kcor.input.account.Tally;
import kcor.input.counts.CountsWriter;
import kcor.model.DataFile;
import kcor.model.Problem;
import kcor.protocol.Protocol;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kcor counts}. */
@Command(
    name = "counts",
    description = "Folds person-level records into weekly counts, which give the same analysis.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class CountsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--protocol",
      paramLabel = "FILE",
      required = true,
      description = "The protocol, which defines the cohorts.")
  private Path protocolPath;

  @Option(
      names = "--data",
      paramLabel = "FILE",
      required = true,
      description = "A data file; several add up.")
  private List<Path> dataPaths;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The CSV file to write.")
  private Path out;

  @Override
  public Integer call() {
    Protocol protocol = UserFiles.protocol(protocolPath);
    List<DataFile> files = UserFiles.data(dataPaths);
    List<Path> inputs = new ArrayList<>(dataPaths);
    inputs.add(protocolPath);
    OutputFile file = OutputFile.at(out, inputs);
    PrintWriter err = spec.commandLine().getErr();
    CountData data = StudyInput.counts(protocol, files, new TerminalProgress(err));
    file.write(stream -> CountsWriter.write(data.counts(), data.outcomeColumn(), stream));
    print(data.account(), err);
    if (protocol.report().mask().isActive()) {
      err.println(
          "Warning: report.minimumCellCount masks reports only. This file holds every count, however small.");
    }
    err.println("Wrote " + out + ".");
    return 0;
  }

  /** The counts do not carry the account of the rows, so this is the custodian's only copy. */
  private static void print(DataAccount account, PrintWriter err) {
    account.notes().forEach(err::println);
    for (DateSpan span : account.dates()) {
      err.println(
          "Column "
              + Problem.quote(span.column())
              + " runs from "
              + span.written(span.earliest())
              + " to "
              + span.written(span.latest())
              + ".");
    }
    for (Flow flow : account.flows()) {
      err.println(flow.scope());
      print(new Tally("Rows read", flow.rowsRead()), err);
      flow.leftOut()
          .forEach(tally -> print(new Tally("Left out: " + tally.label(), tally.count()), err));
      print(flow.kept(), err);
    }
    if (!account.doubtful().isEmpty()) {
      err.println("Doubtful, and kept");
      account.doubtful().forEach(tally -> print(tally, err));
    }
    account.warnings().forEach(warning -> err.println("Warning: " + warning));
  }

  private static void print(Tally tally, PrintWriter err) {
    err.printf(Locale.ROOT, "%,14d  %s%n", tally.count(), tally.label());
  }
}
