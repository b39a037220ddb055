package kcor.web.http;

import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import kcor.model.Progress;

/** Bounds long work that is done within a request: so many at once, and each for so long. */
public final class Turns {
  private final Semaphore free;
  private final Duration longest;
  private final String otherwise;

  /**
   * Makes a bound.
   *
   * @param otherwise what to do about work that takes too long, as a sentence
   */
  public Turns(int atOnce, Duration longest, String otherwise) {
    this.free = new Semaphore(atOnce);
    this.longest = longest;
    this.otherwise = otherwise;
  }

  public <T> T take(Function<Progress, T> work) {
    if (!free.tryAcquire()) {
      throw new Refusal(
          HttpStatus.TOO_MANY_REQUESTS,
          "The server is busy with others' files. Try again in a moment.");
    }
    long deadline = System.nanoTime() + longest.toNanos();
    try {
      return work.apply(
          (stage, fraction) -> {
            if (System.nanoTime() - deadline >= 0) {
              throw new CancellationException();
            }
          });
    } catch (CancellationException e) {
      throw new Refusal(
          HttpStatus.SERVICE_UNAVAILABLE,
          "This was stopped after " + longest.toMinutes() + " minutes. " + otherwise);
    } finally {
      free.release();
    }
  }
}
