package kcor.run.queue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import kcor.archive.Archive;
import kcor.archive.ArchiveException;
import kcor.archive.Registration;
import kcor.archive.RunRecord;
import kcor.archive.RunStatus;
import kcor.input.StudyInput;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.run.ArchivedRun;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A bounded queue of runs. A run whose id has been given out is on the disk with its uploads, and
 * the next queue on that archive finishes it if this one does not.
 */
public final class RunQueue implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(RunQueue.class);
  private static final int SWEEP_SECONDS = 10;
  private static final int CLOSING_SECONDS = 30;
  private static final int FAILURES_REMEMBERED = 200;

  private final Archive archive;
  private final int capacity;
  private final ExecutorService workers;
  private final ScheduledExecutorService sweeper;

  // Guarded by this. The jobs are in the order of their turns.
  private final Map<String, Job> jobs = new LinkedHashMap<>();
  private final Map<String, Failure> failures = new LinkedHashMap<>();
  private int arriving;
  private boolean closed;

  private RunQueue(Archive archive, int workerCount, int capacity) {
    this.archive = archive;
    this.capacity = capacity;
    ThreadFactory daemons =
        work -> {
          Thread thread = new Thread(work, "kcor-queue");
          thread.setDaemon(true);
          return thread;
        };
    workers = Executors.newFixedThreadPool(workerCount, daemons);
    sweeper = Executors.newSingleThreadScheduledExecutor(daemons);
  }

  /**
   * Starts a queue, which first takes up the runs that an earlier one left.
   *
   * @param workers how many runs go on at once
   * @param capacity how many may be arriving, waiting or going on
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The sweep catches and logs its own faults.
  public static RunQueue start(Archive archive, int workers, int capacity) {
    RunQueue queue = new RunQueue(archive, workers, capacity);
    queue.sweep();
    queue.sweeper.scheduleWithFixedDelay(
        queue::sweep, SWEEP_SECONDS, SWEEP_SECONDS, TimeUnit.SECONDS);
    return queue;
  }

  /**
   * Accepts a run of a loose protocol, and gives its id.
   *
   * @param uploads files that the queue moves away, and deletes when the run ends. If the run is
   *     refused, any that are still in their place are the caller's to delete
   * @throws QueueFullException if there is no room
   */
  public String submit(Protocol protocol, List<DataFile> uploads) {
    return submit(new Intake(archive, protocol, null), uploads);
  }

  /** As the other, for a registration that has not been withdrawn. */
  public String submit(Registration registration, List<DataFile> uploads) {
    return submit(
        new Intake(archive, archive.registrations().protocol(registration), registration), uploads);
  }

  /** Whether a run would be refused just now; worth asking before a long upload. */
  public synchronized boolean isFull() {
    return closed || jobs.size() + arriving >= capacity;
  }

  /** Of any run in the archive, whichever process has it. */
  public Optional<RunState> state(String id) {
    return stateInHand(id).or(() -> archive.runs().find(id).map(RunQueue::recordedState));
  }

  /** Cancels a run and deletes its uploads. False if there is no such run, or it had ended. */
  public boolean cancel(String id) {
    if (!archive.runLog().cancel(id)) {
      return false;
    }
    Job job = inHand(id);
    if (job != null) {
      job.stop();
      tidy(job);
      release(id);
    }
    return true;
  }

  /** Stops work. Unfinished runs stay accepted, for the next queue. */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      jobs.values().forEach(Job::stop);
    }
    for (ExecutorService threads : List.of(sweeper, workers)) {
      threads.shutdown();
      try {
        if (!threads.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS)) {
          LOG.warn("A run did not stop in time; it will be taken up again after a restart");
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private String submit(Intake intake, List<DataFile> uploads) {
    StudyInput.requireFiles(intake.protocol(), uploads);
    takePlace();
    try {
      Claim claim = Claim.fresh(archive);
      RunRecord run = null;
      try {
        run = intake.accept(claim, claim.store(uploads), true, Progress.NONE);
      } catch (OutOfMemoryError e) {
        // The memory may be another run's, and free again later.
        if (isBusy()) {
          throw new QueueFullException();
        }
        throw e;
      } finally {
        if (run == null) {
          try (claim) {
            claim.deleteUploads();
          }
        }
      }
      enqueue(claim, run);
      return run.id();
    } finally {
      leavePlace();
    }
  }

  private synchronized boolean isBusy() {
    return jobs.size() + arriving > 1;
  }

  private synchronized void takePlace() {
    if (isFull()) {
      throw new QueueFullException();
    }
    arriving++;
  }

  private synchronized void leavePlace() {
    arriving--;
  }

  private synchronized void enqueue(Claim claim, RunRecord run) {
    if (closed) {
      claim.close();
      return;
    }
    Job job = new Job(claim, run);
    jobs.put(run.id(), job);
    workers.execute(() -> work(job));
  }

  private void sweep() {
    try {
      Recovery.sweep(archive, this::enqueue);
    } catch (RuntimeException e) {
      LOG.warn("Could not look for unfinished runs: {}", e.getMessage());
    }
  }

  /** The outcome is recorded before the uploads go, so a kill in between loses nothing. */
  private void work(Job job) {
    String id = job.run().id();
    boolean begun = false;
    try {
      job.report("Starting", 0);
      job.claim().beginTry();
      begun = true;
      List<DataFile> data = job.claim().uploads(job.run());
      ArchivedRun.finish(archive, job.run(), data, job);
      tidy(job);
    } catch (CancellationException e) {
      // Unless this queue stopped it, another server on the archive has cancelled it.
      if (!job.isStopped()) {
        tidy(job);
      }
    } catch (RuntimeException | Error e) {
      if (!job.isStopped()) {
        fail(job, e);
      }
    } finally {
      if (begun && job.isStopped()) {
        job.claim().forgetTry();
      }
      release(id);
      job.claim().close();
    }
  }

  private void fail(Job job, Throwable cause) {
    if (!Failure.isExpected(cause)) {
      LOG.error("Run {} failed", job.run().id(), cause);
    }
    Failure failure = Failure.of(cause);
    // Here the uploads go first: on a full disk, that makes room to record the failure.
    tidy(job);
    try {
      String error = failure.forTheRecord(archive.runs().protocol(job.run()));
      if (archive.runLog().fail(job.run().id(), error)) {
        remember(job.run().id(), failure);
      }
    } catch (ArchiveException e) {
      LOG.error("Could not record that run {} failed: {}", job.run().id(), e.getMessage());
      remember(job.run().id(), failure);
    }
  }

  /** A file that cannot be deleted now, as on Windows while it is open, falls to a later sweep. */
  private static void tidy(Job job) {
    try {
      job.claim().deleteUploads();
    } catch (ArchiveException e) {
      LOG.warn("The uploads of run {} could not be deleted yet", job.run().id());
    }
  }

  private synchronized @Nullable Job inHand(String id) {
    return jobs.get(id);
  }

  private synchronized void release(String id) {
    jobs.remove(id);
  }

  /** The whole message is held in memory only, for the user who is waiting for it. */
  private synchronized void remember(String id, Failure failure) {
    failures.put(id, failure);
    if (failures.size() > FAILURES_REMEMBERED) {
      failures.remove(failures.keySet().iterator().next());
    }
  }

  private synchronized Optional<RunState> stateInHand(String id) {
    Job job = jobs.get(id);
    if (job == null) {
      return Optional.ofNullable(failures.get(id))
          .map(failure -> RunState.of(RunStatus.FAILED, failure.message()));
    }
    int ahead = new ArrayList<>(jobs.keySet()).indexOf(id);
    RunState state = job.state();
    return Optional.of(
        state.status() == RunStatus.QUEUED
            ? new RunState(RunStatus.QUEUED, "", 0, ahead, null)
            : state);
  }

  /** A run from the command line never waits. */
  private static RunState recordedState(RunRecord run) {
    boolean elsewhere = !run.status().hasEnded() && !run.queued();
    return RunState.of(elsewhere ? RunStatus.RUNNING : run.status(), run.error());
  }
}
