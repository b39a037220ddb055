package kcor.run.queue;

import java.nio.file.Files;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import kcor.archive.Archive;
import kcor.archive.RunRecord;

/** Deals with what a process left behind when it stopped: unfinished runs and stray uploads. */
final class Recovery {
  private Recovery() {}

  /**
   * Looks at every run and upload that no living process holds.
   *
   * @param resume takes each run that can still be finished, oldest first, and must close its claim
   */
  static void sweep(Archive archive, BiConsumer<Claim, RunRecord> resume) {
    Set<String> ids = new LinkedHashSet<>();
    archive.runs().unfinished().forEach(run -> ids.add(run.id()));
    ids.addAll(Claim.withUploads(archive));
    for (String id : ids) {
      Claim.tryTake(archive, id).ifPresent(claim -> recover(archive, claim, resume));
    }
  }

  private static void recover(Archive archive, Claim claim, BiConsumer<Claim, RunRecord> resume) {
    boolean handedOver = false;
    try {
      // Read again under the claim: the run's owner may have ended it meanwhile.
      Optional<RunRecord> open =
          archive.runs().find(claim.id()).filter(run -> !run.status().hasEnded());
      if (open.isPresent() && canResume(claim, open.get())) {
        resume.accept(claim, open.get());
        handedOver = true;
        return;
      }
      claim.deleteUploads();
      open.ifPresent(run -> archive.runLog().fail(run.id(), whyLost(run)));
    } finally {
      if (!handedOver) {
        claim.close();
      }
    }
  }

  private static boolean canResume(Claim claim, RunRecord run) {
    return run.queued()
        && claim.uploads(run).stream().allMatch(file -> Files.isRegularFile(file.path()));
  }

  private static String whyLost(RunRecord run) {
    return run.queued()
        ? "The run had not finished, and its uploads are gone, as after a restore or a full disk."
            + " Upload the data again."
        : "The command that made this run was stopped before it finished. Run it again.";
  }
}
