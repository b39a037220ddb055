package kcor.web.site;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import kcor.archive.Archive;
import kcor.model.DataFile;
import kcor.protocol.Protocol;
import kcor.run.queue.RunQueue;
import kcor.web.http.Refusal;
import kcor.web.upload.Submission;

/** Puts what a request asks for in the queue. Each method gives the run's id. */
record RunStarter(Archive archive, RunQueue queue, WarmUpRuns warmUpRuns) {
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final Duration PAUSE = Duration.ofMillis(25);

  String start(Submission form, SentProtocol protocol) {
    String registration = form.field("registration");
    if (registration.isBlank()) {
      return start(protocol.read(), form.files("data"));
    }
    if (!protocol.isEmpty()) {
      throw Refusal.badRequest("Both a protocol and a registration were sent. Send one of them.");
    }
    warmUpRuns.stop();
    return queue.submit(archive.registrations().require(registration), form.files("data"));
  }

  String start(Protocol protocol, List<DataFile> data) {
    warmUpRuns.stop();
    return queue.submit(protocol, data);
  }

  /** Waits a little for a short run without data, to spare its user the progress page. */
  String startAndWait(Protocol protocol) {
    String id = start(protocol, List.of());
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (System.nanoTime() - deadline < 0
        && queue
            .state(id)
            .filter(state -> !state.status().hasEnded() && state.ahead() == 0)
            .isPresent()) {
      LockSupport.parkNanos(PAUSE.toNanos());
    }
    return id;
  }
}
