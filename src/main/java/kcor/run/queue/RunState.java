package kcor.run.queue;

import kcor.archive.RunStatus;
import org.jspecify.annotations.Nullable;

/**
 * How far a run has come.
 *
 * @param stage what a running run is doing; otherwise empty
 * @param fraction how much of that stage is done, from 0 to 1
 * @param ahead how many runs a queued one waits for
 * @param error why a failed run failed, one line a problem
 */
public record RunState(
    RunStatus status, String stage, double fraction, int ahead, @Nullable String error) {
  static RunState of(RunStatus status, @Nullable String error) {
    return new RunState(status, "", status == RunStatus.DONE ? 1 : 0, 0, error);
  }
}
