package kcor.input;

import java.util.List;
import java.util.Objects;
import kcor.input.account.CountData;
import kcor.input.account.LabelCheck;
import kcor.input.counts.CountsReader;
import kcor.input.records.RecordsReader;
import kcor.method.kcor.ControlSettings;
import kcor.method.kcor.KcorSettings;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Progress;
import kcor.model.Stratum;
import kcor.protocol.DataSpec;
import kcor.protocol.Layout;
import kcor.protocol.Protocol;

/** Turns a protocol's data files into weekly counts that can answer it. */
public final class StudyInput {
  private final Protocol protocol;
  private final DataSpec spec;
  private final KcorSettings kcor;
  private final ControlSettings controls;

  private StudyInput(Protocol protocol) {
    if (protocol.data() == null || protocol.kcor() == null) {
      throw new InputException(
          List.of(
              protocol.problem(
                  "data",
                  "This protocol defines no cohorts to count by week.",
                  "Give one with a kcor section, and data in the counts or records layout.")));
    }
    this.protocol = protocol;
    this.spec = protocol.data();
    this.kcor = protocol.kcor();
    this.controls = Objects.requireNonNull(protocol.controls());
  }

  /** Refuses data files where a protocol reads none, and their absence where it does. */
  public static void requireFiles(Protocol protocol, List<DataFile> files) {
    if (protocol.needsData() == files.isEmpty()) {
      throw new InputException(
          List.of(
              files.isEmpty()
                  ? protocol.problem(
                      "data",
                      "The protocol reads data, and no data file was given.",
                      "Give a data file with the protocol.")
                  : protocol.problem(
                      "data",
                      "A data file was given, and the protocol reads none.",
                      "Leave the file out, or add a data section.")));
    }
  }

  /**
   * Reads counts or records. A protocol for records also takes the counts that {@code kcor counts}
   * made of them, so that a registered plan runs unchanged on what a custodian may share.
   */
  public static CountData counts(Protocol protocol, List<DataFile> files, Progress progress) {
    StudyInput input = new StudyInput(protocol);
    requireFiles(protocol, files);
    return input.checked(input.read(files, progress));
  }

  /** Reads a file that {@code kcor counts} wrote, whatever the protocol's own layout. */
  public static CountData writtenCounts(Protocol protocol, DataFile file, Progress progress) {
    StudyInput input = new StudyInput(protocol);
    return input.checked(input.readWritten(List.of(file), progress));
  }

  private CountData read(List<DataFile> files, Progress progress) {
    if (spec.layout() instanceof Layout.Counts layout) {
      CountsReader reader = CountsReader.of(spec, layout, kcor, controls);
      return files.stream().allMatch(reader::isWrittenInOtherColumns)
          ? readWritten(files, progress)
          : reader.read(files, progress);
    }
    return files.stream().allMatch(CountsReader::isWritten)
        ? readWritten(files, progress)
        : RecordsReader.read(protocol, files, progress);
  }

  private CountData readWritten(List<DataFile> files, Progress progress) {
    return CountsReader.ofWritten(spec, kcor, controls).read(files, progress);
  }

  private CountData checked(CountData data) {
    new Coverage(protocol, kcor, data.counts()).require();
    List<String> groups =
        data.counts().strata().keySet().stream().map(Stratum::group).distinct().toList();
    return new CountData(
        data.counts(),
        data.outcomeColumn(),
        data.account()
            .withWarnings(CountWarnings.of(kcor, data.counts()))
            .withWarnings(LabelCheck.warnings(protocol, groups)));
  }
}
