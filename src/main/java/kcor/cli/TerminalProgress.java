package kcor.cli;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import kcor.model.Progress;

/** Says how far long work has come, a line at a time so that logs stay readable too. */
final class TerminalProgress implements Progress {
  private static final long BETWEEN_LINES = TimeUnit.SECONDS.toNanos(1);

  private final PrintWriter err;
  private final LongSupplier nanoTime;
  private long lastTime;
  private String lastLine = "";

  TerminalProgress(PrintWriter err) {
    this(err, System::nanoTime);
  }

  TerminalProgress(PrintWriter err, LongSupplier nanoTime) {
    this.err = err;
    this.nanoTime = nanoTime;
    this.lastTime = nanoTime.getAsLong();
  }

  @Override
  public synchronized void report(String stage, double fraction) {
    long now = nanoTime.getAsLong();
    if (now - lastTime < BETWEEN_LINES) {
      return;
    }
    String line = stage + ": " + (int) (100 * fraction) + "%";
    if (!line.equals(lastLine)) {
      err.println(line);
      err.flush();
      lastLine = line;
      lastTime = now;
    }
  }
}
