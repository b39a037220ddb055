package kcor.run.queue;

import java.util.List;
import java.util.concurrent.CancellationException;
import kcor.archive.Archive;
import kcor.archive.ArchiveException;
import kcor.archive.Registration;
import kcor.archive.RunRecord;
import kcor.input.StudyInput;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.run.ArchivedRun;

/**
 * A recorded run on the caller's thread, for the command line. It reads the user's files where they
 * lie, and neither copies nor deletes them.
 */
public final class DirectRun {
  private DirectRun() {}

  public static ArchivedRun of(
      Archive archive, Registration registration, List<DataFile> data, Progress progress) {
    Protocol protocol = archive.registrations().protocol(registration);
    return of(new Intake(archive, protocol, registration), data, progress);
  }

  /** A run of a loose protocol, which is recorded as not registered. */
  public static ArchivedRun of(
      Archive archive, Protocol protocol, List<DataFile> data, Progress progress) {
    return of(new Intake(archive, protocol, null), data, progress);
  }

  private static ArchivedRun of(Intake intake, List<DataFile> data, Progress progress) {
    Archive archive = intake.archive();
    StudyInput.requireFiles(intake.protocol(), data);
    Recovery.tidy(archive);
    try (Claim claim = Claim.fresh(archive)) {
      RunRecord run = intake.accept(claim, data, false, progress);
      try {
        return ArchivedRun.finish(archive, run, data, progress);
      } catch (CancellationException e) {
        archive.runLog().cancel(run.id());
        throw new InputException(
            "", "", "The run was cancelled before it finished.", "Run it again if you need it.");
      } catch (RuntimeException | Error e) {
        recordFailure(archive, run, e);
        throw e;
      }
    }
  }

  private static void recordFailure(Archive archive, RunRecord run, Throwable cause) {
    try {
      archive.runLog().fail(run.id(), Failure.of(cause).forTheRecord(archive.runs().protocol(run)));
    } catch (ArchiveException e) {
      // The first fault is the one to report. A later sweep will close the run.
      cause.addSuppressed(e);
    }
  }
}
