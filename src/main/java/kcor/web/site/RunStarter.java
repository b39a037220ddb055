package kcor.web.site;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import kcor.archive.Archive;
import kcor.archive.Registration;
import kcor.archive.RunRecord;
import kcor.model.DataFile;
import kcor.protocol.Protocol;
import kcor.run.queue.RunQueue;
import kcor.web.http.Refusal;
import kcor.web.upload.Submission;
import org.jspecify.annotations.Nullable;

/** Puts what a request asks for in the queue. Each method gives the run's id. */
record RunStarter(Archive archive, RunQueue queue, Reruns reruns, WarmUpRuns warmUpRuns) {
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final Duration PAUSE = Duration.ofMillis(25);

  String start(Submission form, SentFiles sent) {
    String id = form.field("registration");
    if (!id.isBlank() && !sent.protocol().isEmpty()) {
      throw Refusal.badRequest("Both a protocol and a registration were sent. Send one of them.");
    }
    Registration registration = id.isBlank() ? null : archive.registrations().require(id);
    Protocol protocol =
        registration == null
            ? sent.protocol().read()
            : archive.registrations().protocol(registration);
    SentFiles.requireData(sent.data());
    String counts = form.field("countsOf");
    return counts.isBlank() || !sent.data().isEmpty()
        ? start(protocol, registration, sent.data())
        : rerun(
            protocol,
            registration,
            archive.runs().find(counts).orElseThrow(() -> Refusal.notFound("run")));
  }

  /** Runs the registration if there is one, and otherwise the loose protocol. */
  String start(Protocol protocol, @Nullable Registration registration, List<DataFile> data) {
    warmUpRuns.stop();
    return registration == null ? queue.submit(protocol, data) : queue.submit(registration, data);
  }

  /** The same, on the counts that the archive keeps of an earlier run. */
  String rerun(Protocol protocol, @Nullable Registration registration, RunRecord earlier) {
    return reruns.lend(earlier, protocol, counts -> start(protocol, registration, counts));
  }

  /** Waits a little for a short run without data, to spare its user the progress page. */
  String awaitBriefly(String id) {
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
