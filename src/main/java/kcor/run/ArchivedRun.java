package kcor.run;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import kcor.archive.Archive;
import kcor.archive.RunRecord;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.run.look.Recorder;
import kcor.run.status.Blinding;
import kcor.run.status.Standing;

/**
 * A run that an archive has accepted, carried to its end. Both of its forms are printed and kept,
 * since the data will be gone when someone asks for an anonymous link.
 */
public record ArchivedRun(Standing standing, RunFiles named, RunFiles anonymous) {
  private static final Extras KEPT = new Extras(false, true, false);

  /** About 30 MB as text, which is held in memory until the run is recorded. */
  private static final long MOST_COUNTS_KEPT = 1_000_000;

  /**
   * Analyses, prints, and records the run as done.
   *
   * @throws CancellationException if the run was ended meanwhile
   */
  public static ArchivedRun finish(
      Archive archive, RunRecord run, List<DataFile> data, Progress progress) {
    Protocol protocol = archive.runs().protocol(run);
    StudyRun study =
        StudyRun.analyse(
            protocol,
            data,
            () -> new Recorder(archive, protocol).readForRun(run, data, progress),
            run::data,
            MOST_COUNTS_KEPT,
            archive.clock(),
            progress);
    if (protocol.needsData() && protocol.kcor() != null) {
      StoredCounts.recordMissingParts(archive);
    }
    Standing standing = Standing.of(archive, run);
    Standing blind = Blinding.of(archive, run).apply(standing);
    byte[] token =
        run.registration() == null
            ? null
            : archive
                .registrations()
                .timestampToken(archive.registrations().require(run.registration()))
                .orElse(null);
    Background<RunFiles> printing = Background.start(() -> study.print(false, standing, token));
    RunFiles anonymous = study.print(true, blind, token);
    RunFiles named = printing.get();
    progress.report(StudyRun.PRINTING, 1);
    Background<Map<String, byte[]>> packing = Background.start(() -> kept(named, false));
    Map<String, byte[]> kept = kept(anonymous, true);
    kept.putAll(packing.get());
    if (!archive.runLog().complete(run.id(), kept)) {
      throw new CancellationException();
    }
    return new ArchivedRun(standing, named, anonymous);
  }

  private static Map<String, byte[]> kept(RunFiles form, boolean anonymous) {
    Map<String, byte[]> kept = new TreeMap<>();
    Map<String, byte[]> files = form.files(KEPT);
    files.put(StoredDocument.NAME, StoredDocument.bytes(form.document()));
    files.forEach((name, bytes) -> kept.put(Downloads.prefix(anonymous) + name, bytes));
    return kept;
  }
}
