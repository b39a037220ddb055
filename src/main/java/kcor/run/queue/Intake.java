package kcor.run.queue;

import java.util.List;
import java.util.Set;
import kcor.archive.Archive;
import kcor.archive.Registration;
import kcor.archive.RunLog;
import kcor.archive.RunRecord;
import kcor.archive.Sighting;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.run.DataFiles;
import kcor.run.look.Recorder;
import org.jspecify.annotations.Nullable;

/**
 * Accepts a run into the archive. The data's fingerprints are taken first, so that a run which is
 * then cancelled or killed still counts as a look at them.
 */
record Intake(Archive archive, Protocol protocol, @Nullable Registration registration) {
  RunRecord accept(Claim claim, List<DataFile> data, boolean queued, Progress progress) {
    List<Sighting> seen = DataFiles.sightings(data);
    Set<String> cells = new Recorder(archive, protocol).cells(data, progress);
    archive
        .runLog()
        .accept(new RunLog.Acceptance(claim.id(), protocol, registration, seen, cells, queued));
    return archive.runs().find(claim.id()).orElseThrow();
  }
}
