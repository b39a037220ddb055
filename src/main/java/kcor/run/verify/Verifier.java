package kcor.run.verify;

import java.util.ArrayList;
import java.util.List;
import kcor.archive.Archive;
import kcor.model.DataFile;
import kcor.model.Internal;
import kcor.model.Progress;
import kcor.run.files.FileNames;
import kcor.run.files.Manifest;
import org.jspecify.annotations.Nullable;

/** Verifies a run's folder, bundle or PDF. It writes to none of them. */
public final class Verifier {
  private Verifier() {}

  /**
   * Checks the hashes, reruns the analysis and compares. It records nothing.
   *
   * @param data the run's data files, in any order; none if it needs none or carries its counts
   * @param archive if given, the run must be one of this archive's
   * @throws kcor.model.InputException if the source is no run's at all
   */
  public static Verification verify(
      DataFile source, List<DataFile> data, @Nullable Archive archive, Progress progress) {
    return verify(source, data, archive, false, progress);
  }

  /**
   * As {@link #verify}, and records the rerun in the archive as a look at the data. A server does
   * so because a failed verification shows the values of whatever protocol it was sent.
   */
  @Internal
  public static Verification verifyOnRecord(
      DataFile source, List<DataFile> data, Archive archive, Progress progress) {
    return verify(source, data, archive, true, progress);
  }

  private static Verification verify(
      DataFile source,
      List<DataFile> data,
      @Nullable Archive archive,
      boolean onRecord,
      Progress progress) {
    ReportFiles report = ReportFiles.read(source);
    for (String name : List.of(FileNames.MANIFEST, FileNames.PROTOCOL, FileNames.RESULTS)) {
      if (!report.files().containsKey(name)) {
        return Verification.of(List.of(Check.failed(name + " is missing.")), false);
      }
    }
    Manifest manifest;
    try {
      manifest = Manifest.read(report.file(FileNames.MANIFEST));
    } catch (Manifest.UnreadableException e) {
      return Verification.of(
          List.of(
              Check.failed(
                  "The manifest cannot be read.", List.of(String.valueOf(e.getMessage())))),
          false);
    }
    List<Check> checks = new ArrayList<>(HashChecks.of(report, manifest));
    boolean rerun =
        new Rerun(report, manifest, checks, onRecord ? archive : null, progress).with(data);
    checks.addAll(RegistrationChecks.of(report, manifest, archive));
    return Verification.of(checks, rerun);
  }
}
