package kcor.archive;

/** Where a run stands. Only a queue knows that one is running; the archive calls that queued. */
public enum RunStatus {
  QUEUED,
  RUNNING,
  DONE,
  FAILED,
  CANCELLED;

  public boolean hasEnded() {
    return this != QUEUED && this != RUNNING;
  }
}
