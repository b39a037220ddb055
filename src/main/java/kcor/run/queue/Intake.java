package kcor.run.queue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kcor.archive.Archive;
import kcor.archive.Registration;
import kcor.archive.RunLog;
import kcor.archive.RunRecord;
import kcor.archive.Sighting;
import kcor.input.table.CellFingerprint;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Progress;
import kcor.protocol.DataSpec;
import kcor.protocol.Protocol;
import kcor.run.DataFiles;
import org.jspecify.annotations.Nullable;

/**
 * Accepts a run into the archive. The data's fingerprints are taken first, so that a run which is
 * then cancelled or killed still counts as a sight of them.
 */
record Intake(Archive archive, Protocol protocol, @Nullable Registration registration) {
  RunRecord accept(Claim claim, List<DataFile> data, boolean queued, Progress progress) {
    List<Sighting> seen = DataFiles.sightings(data);
    Set<String> cells = new HashSet<>();
    DataSpec spec = protocol.data();
    if (spec != null) {
      data.forEach(file -> cells.addAll(cells(file, spec, progress)));
    }
    archive
        .runLog()
        .accept(new RunLog.Acceptance(claim.id(), protocol, registration, seen, cells, queued));
    return archive.runs().find(claim.id()).orElseThrow();
  }

  private static List<String> cells(DataFile file, DataSpec spec, Progress progress) {
    try {
      return CellFingerprint.of(file, spec.format(), progress);
    } catch (InputException e) {
      // The run will meet the same fault and report it; the bytes' hash stands for the file.
      return List.of();
    }
  }
}
