package kcor.method.kcor.interval;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import kcor.model.Progress;

/** Runs independent tasks on the calling thread or on all cores, and tells how far they are. */
public final class Tasks {
  private final boolean allCores;
  private final Progress progress;
  private double done;

  public Tasks(boolean allCores, Progress progress) {
    this.allCores = allCores;
    this.progress = progress;
  }

  /** Runs tasks 0 to count − 1, which together make this share of the bootstrap. */
  void run(int count, double share, IntConsumer task) {
    IntStream indices = IntStream.range(0, count);
    (allCores ? indices.parallel() : indices)
        .forEach(
            index -> {
              task.accept(index);
              advance(share / count);
            });
  }

  private synchronized void advance(double share) {
    done += share;
    progress.report("Bootstrapping", Math.min(1, done));
  }
}
