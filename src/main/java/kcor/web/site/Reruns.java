package kcor.web.site;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import kcor.archive.Archive;
import kcor.archive.Registration;
import kcor.archive.RunRecord;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.protocol.Protocol;
import kcor.run.StoredCounts;
import kcor.web.http.Refusal;
import kcor.web.upload.Incoming;
import kcor.web.upload.Submission;

/** Finds and lends the weekly counts that the archive keeps, so that a rerun needs no upload. */
record Reruns(Archive archive, Incoming incoming) {
  boolean has(RunRecord run) {
    return StoredCounts.of(archive, run).isPresent();
  }

  /** The latest run with counts, of any version of a registration. */
  Optional<RunRecord> latestOf(Registration registration) {
    return archive.runs().ofAnyVersion(registration).stream()
        .filter(this::has)
        .reduce((earlier, later) -> later);
  }

  /** Why a run's counts cannot answer a protocol; empty if they can. */
  Optional<String> obstacle(RunRecord run, Protocol protocol) {
    try {
      counts(run).requireAnswering(protocol);
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(e.problems().get(0).cause());
    }
  }

  /** Lends a copy of the counts, which is deleted afterwards unless a run has taken it. */
  <T> T lend(RunRecord run, Protocol protocol, Function<List<DataFile>, T> use) {
    StoredCounts counts = counts(run);
    counts.requireAnswering(protocol);
    try (Submission copy = incoming.making("data", folder -> List.of(counts.writeTo(folder)))) {
      return use.apply(copy.files("data"));
    }
  }

  private StoredCounts counts(RunRecord run) {
    return StoredCounts.of(archive, run)
        .orElseThrow(
            () ->
                Refusal.badRequest("The archive holds no counts of that run. Give the data file."));
  }
}
