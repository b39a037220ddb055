package kcor.run.queue;

import java.nio.file.Files;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import kcor.archive.Archive;
import kcor.archive.ArchiveException;
import kcor.archive.RunRecord;
import kcor.archive.Scratch;
import kcor.model.Internal;

/** Deals with what a process left behind when it stopped: unfinished runs and stray uploads. */
@Internal
public final class Recovery {
  private static final int MOST_TRIES = 3;
  private static final String GIVEN_UP =
      "The server died three times during this run, so it was given up and its uploads were"
          + " deleted. It may need more memory than the machine has; see the server's log.";

  private Recovery() {}

  /**
   * Clears all that dead processes left, but for the runs that the next server can still finish. On
   * a full or read-only disk it does what it can.
   */
  public static void tidy(Archive archive) {
    try {
      sweep(archive, (claim, run) -> claim.close());
    } catch (ArchiveException e) {
      // The command in hand may need no writing; if it does, it will meet this fault itself.
    }
  }

  /** As {@link #tidy}, but it records nothing. */
  public static void deleteStrayUploads(Archive archive) {
    Scratch.clearAbandoned(archive.folder());
    for (String id : Claim.withUploads(archive)) {
      try (Claim claim = Claim.tryTake(archive, id).orElse(null)) {
        if (claim != null) {
          deleteIfStray(archive, claim);
        }
      }
    }
  }

  private static void deleteIfStray(Archive archive, Claim claim) {
    Optional<RunRecord> open = openRun(archive, claim);
    if (open.isEmpty()) {
      claim.deleteUploads();
    } else if (!canResume(claim, open.get())) {
      // The marks of its tries stay, for whoever records why it failed.
      claim.uploads(open.get()).forEach(upload -> upload.path().toFile().delete());
    }
  }

  /** Read under the claim: the run's owner may have ended it meanwhile. */
  private static Optional<RunRecord> openRun(Archive archive, Claim claim) {
    return archive.runs().find(claim.id()).filter(run -> !run.status().hasEnded());
  }

  /**
   * Looks at every run and upload that no living process holds.
   *
   * @param resume takes each run that can still be finished, oldest first, and must close its claim
   */
  static void sweep(Archive archive, BiConsumer<Claim, RunRecord> resume) {
    Scratch.clearAbandoned(archive.folder());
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
      Optional<RunRecord> open = openRun(archive, claim);
      if (open.isPresent() && canResume(claim, open.get())) {
        resume.accept(claim, open.get());
        handedOver = true;
        return;
      }
      boolean givenUp = claim.tries() >= MOST_TRIES;
      claim.deleteUploads();
      open.ifPresent(run -> archive.runLog().fail(run.id(), givenUp ? GIVEN_UP : whyLost(run)));
    } finally {
      if (!handedOver) {
        claim.close();
      }
    }
  }

  private static boolean canResume(Claim claim, RunRecord run) {
    return run.queued()
        && claim.tries() < MOST_TRIES
        && claim.uploads(run).stream().allMatch(file -> Files.isRegularFile(file.path()));
  }

  private static String whyLost(RunRecord run) {
    return run.queued()
        ? "The run had not finished, and its uploads are gone, as after a restore or a full disk."
            + " Upload the data again."
        : "The command that made this run was stopped before it finished. Run it again.";
  }
}
