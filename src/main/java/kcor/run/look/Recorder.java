package kcor.run.look;

import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import kcor.analysis.StudyData;
import kcor.archive.Archive;
import kcor.archive.Looks;
import kcor.archive.RunLog;
import kcor.archive.RunRecord;
import kcor.archive.Sighting;
import kcor.input.account.CountData;
import kcor.input.counts.CountsWriter;
import kcor.input.table.CellFingerprint;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Internal;
import kcor.model.Progress;
import kcor.model.Sha256;
import kcor.protocol.DataSpec;
import kcor.protocol.Protocol;

/** Reads data, and records in an archive what was seen before anything is computed from it. */
@Internal
public record Recorder(Archive archive, Protocol protocol) {
  private static final int ID_BYTES = 16;

  /** One file at a time, since each takes as much memory as a run's own reading. */
  private static final Semaphore FINGERPRINTING = new Semaphore(1, true);

  /** Tells whether a reader came as far as the rows, which is when it first reports progress. */
  private static final class RowWatch implements Progress {
    private final Progress progress;
    private volatile boolean sawRows;

    RowWatch(Progress progress) {
      this.progress = progress;
    }

    @Override
    public void report(String stage, double fraction) {
      sawRows = true;
      progress.report(stage, fraction);
    }
  }

  /** A random id for a run. */
  public static String newId() {
    byte[] random = new byte[ID_BYTES];
    new SecureRandom().nextBytes(random);
    return HexFormat.of().formatHex(random);
  }

  /** Fingerprints of the files' parsed cells, which saving a file again does not change. */
  public Set<String> cells(List<DataFile> files, Progress progress) {
    Set<String> cells = new HashSet<>();
    DataSpec spec = protocol.data();
    if (spec == null) {
      return cells;
    }
    for (DataFile file : files) {
      FINGERPRINTING.acquireUninterruptibly();
      try {
        cells.addAll(CellFingerprint.of(file, spec.format(), progress));
      } catch (InputException e) {
        // The reader will meet the same fault and report it; the bytes' hash stands for the file.
      } finally {
        FINGERPRINTING.release();
      }
    }
    return cells;
  }

  /** Reads the data of a run that the archive has accepted. */
  public StudyData readForRun(RunRecord run, List<DataFile> files, Progress progress) {
    RowWatch watch = new RowWatch(progress);
    StudyData data;
    try {
      data = StudyData.read(protocol, files, watch);
    } catch (InputException e) {
      if (!watch.sawRows) {
        archive.looks().refused(run.id());
      }
      throw e;
    }
    if (protocol.needsData()) {
      archive.looks().read(run.id(), reading(data));
    }
    return data;
  }

  /** Reads data for the rerun of a report, whose values will be shown as a run's are. */
  public StudyData readForVerification(
      List<DataFile> files,
      List<Sighting> hashes,
      Function<Progress, StudyData> reader,
      Progress progress) {
    RunLog.Acceptance rerun =
        new RunLog.Acceptance(newId(), protocol, null, hashes, cells(files, progress), false);
    RowWatch watch = new RowWatch(progress);
    StudyData data;
    try {
      data = reader.apply(watch);
    } catch (InputException e) {
      if (watch.sawRows) {
        archive.looks().verification(rerun, Looks.Reading.NONE);
      }
      throw e;
    }
    archive.looks().verification(rerun, reading(data));
    return data;
  }

  /** Gives parts to a run that an earlier release recorded, from the counts that it kept. */
  public void readKept(RunRecord run, DataFile counts) {
    Looks.Reading reading;
    try {
      reading = reading(StudyData.readCounts(protocol, counts, Progress.NONE));
    } catch (InputException e) {
      // It stays known by its bytes and cells, and is not tried again.
      reading = Looks.Reading.NONE;
    }
    archive.looks().read(run.id(), reading);
  }

  private Looks.Reading reading(StudyData data) {
    Parts parts = new Parts();
    CountData counts = data.counts();
    if (counts == null) {
      SurvivalParts.addTo(parts, Objects.requireNonNull(data.subjects()));
      return new Looks.Reading(null, parts.labels());
    }
    SeriesParts.addTo(parts, Objects.requireNonNull(protocol.kcor()), counts.counts());
    MessageDigest digest = Sha256.newDigest();
    CountsWriter.write(
        counts.counts(),
        counts.outcomeColumn(),
        new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    return new Looks.Reading(HexFormat.of().formatHex(digest.digest()), parts.labels());
  }
}
