package kcor.web.site;

import java.time.Clock;
import java.util.Map;
import java.util.concurrent.CancellationException;
import kcor.model.Progress;
import kcor.run.Extras;
import kcor.run.StudyRun;
import kcor.web.http.Pages;
import kcor.web.upload.Incoming;
import kcor.web.upload.Submission;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs the example in an idle server, and keeps nothing, so that the first real run finds its code
 * loaded and compiled.
 */
final class WarmUpRuns {
  private static final Logger LOG = LoggerFactory.getLogger(WarmUpRuns.class);
  private static final int ROUNDS = 8;

  private final Pages pages;
  private final Incoming incoming;
  private volatile boolean stopped;

  WarmUpRuns(Pages pages, Incoming incoming) {
    this.pages = pages;
    this.incoming = incoming;
  }

  /** Returns when it is done or stopped, or when its thread is interrupted. */
  void run() {
    Thread runner = Thread.currentThread();
    Progress untilStopped =
        (stage, fraction) -> {
          if (stopped || runner.isInterrupted()) {
            throw new CancellationException();
          }
        };
    try (Submission copy = Example.KCOR.dataIn(incoming)) {
      pages.fill("verify", Map.of());
      for (int round = 0; round < ROUNDS; round++) {
        // An archived run is printed in both forms.
        boolean anonymous = round % 2 == 1;
        StudyRun.files(
            Example.KCOR.protocol(),
            copy.files("data"),
            anonymous,
            new Extras(false, true, false),
            Clock.systemUTC(),
            untilStopped);
      }
    } catch (RuntimeException e) {
      // Only speed is lost. If the cause lasts, as a full disk does, a real run will report it.
      LOG.debug("The warm-up ended early", e);
    }
  }

  /** A real run needs the cores. */
  void stop() {
    stopped = true;
  }
}
