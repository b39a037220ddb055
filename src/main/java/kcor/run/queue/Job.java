package kcor.run.queue;

import java.util.concurrent.CancellationException;
import kcor.archive.RunRecord;
import kcor.archive.RunStatus;
import kcor.model.Progress;

/** An accepted run in a queue's hands: it hears the run's progress, and can stop it. */
final class Job implements Progress {
  private final Claim claim;
  private final RunRecord run;
  private volatile RunState state = RunState.of(RunStatus.QUEUED, null);
  private volatile boolean stopped;

  Job(Claim claim, RunRecord run) {
    this.claim = claim;
    this.run = run;
  }

  Claim claim() {
    return claim;
  }

  RunRecord run() {
    return run;
  }

  RunState state() {
    return state;
  }

  /** The run ends at its next report of progress. */
  void stop() {
    stopped = true;
  }

  boolean isStopped() {
    return stopped;
  }

  @Override
  public void report(String stage, double fraction) {
    if (stopped) {
      throw new CancellationException();
    }
    state = new RunState(RunStatus.RUNNING, stage, fraction, 0, null);
  }
}
