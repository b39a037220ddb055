package kcor.analysis;

import java.util.List;
import kcor.input.StudyInput;
import kcor.input.account.CountData;
import kcor.input.survival.SurvivalData;
import kcor.input.survival.SurvivalReader;
import kcor.model.DataFile;
import kcor.model.Internal;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import org.jspecify.annotations.Nullable;

/** A protocol's data, read and checked. Both are null for a protocol that reads none. */
@Internal
public record StudyData(@Nullable CountData counts, @Nullable SurvivalData subjects) {
  public static StudyData read(Protocol protocol, List<DataFile> files, Progress progress) {
    StudyInput.requireFiles(protocol, files);
    if (!protocol.needsData()) {
      return new StudyData(null, null);
    }
    return protocol.kcor() != null
        ? new StudyData(StudyInput.counts(protocol, files, progress), null)
        : new StudyData(null, SurvivalReader.read(protocol, files, progress));
  }

  /** Reads a file that {@code kcor counts} wrote, whatever layout the protocol's own data have. */
  public static StudyData readCounts(Protocol protocol, DataFile counts, Progress progress) {
    return new StudyData(StudyInput.writtenCounts(protocol, counts, progress), null);
  }
}
