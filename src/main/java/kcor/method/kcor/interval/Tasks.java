package kcor.method.kcor.interval;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kcor.model.Progress;

/** Runs independent tasks on the calling thread or on all cores, and tells how far they are. */
public final class Tasks {
  private final int workers;
  private final Progress progress;
  private double done;

  public Tasks(boolean allCores, Progress progress) {
    workers = allCores ? Runtime.getRuntime().availableProcessors() : 1;
    this.progress = progress;
  }

  int workers() {
    return workers;
  }

  /**
   * Runs tasks 0 to count − 1, which together make this share of the bootstrap.
   *
   * @param newWorker called once by each thread that takes part, so that it can keep working space
   */
  void run(int count, double share, Supplier<IntConsumer> newWorker) {
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Math.min(workers, count))
        .parallel()
        .forEach(unused -> work(next, count, share / count, newWorker));
  }

  private void work(AtomicInteger next, int count, double step, Supplier<IntConsumer> newWorker) {
    if (next.get() >= count) {
      return;
    }
    try {
      IntConsumer worker = newWorker.get();
      for (int task = next.getAndIncrement(); task < count; task = next.getAndIncrement()) {
        worker.accept(task);
        advance(step);
      }
    } finally {
      // After a cancellation or a fault, the other threads start nothing more.
      next.set(count);
    }
  }

  private synchronized void advance(double share) {
    done += share;
    progress.report("Bootstrapping", Math.min(1, done));
  }
}
