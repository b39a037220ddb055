package kcor.web.site;

import java.nio.file.Files;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import kcor.model.DataFile;
import kcor.report.document.Words;
import kcor.web.upload.Incoming;
import kcor.web.upload.Submission;
import org.jspecify.annotations.Nullable;

/**
 * Data files that wait while their user fills in the builder's form. They lie among the uploads, so
 * whatever clears those after a crash clears these too.
 */
final class HeldFiles implements AutoCloseable {
  static final Duration LONGEST = Duration.ofHours(2);

  /** Beyond this many visits, the oldest loses its files. */
  private static final int MOST = 20;

  private static final String FIELD = "data";

  private final Incoming incoming;
  private final Clock clock;
  private final Map<String, Held> visits = new LinkedHashMap<>();
  private final ScheduledExecutorService sweeper =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread thread = new Thread(work, "kcor-held-files");
            thread.setDaemon(true);
            return thread;
          });

  /**
   * One visit's files.
   *
   * @param token what its form calls it
   * @param opening the page with which the visit began, for a reload; null if it began in the form
   */
  record Held(String token, Submission upload, Instant until, @Nullable BuilderState opening) {
    public List<DataFile> files() {
      return upload.files(FIELD);
    }

    public String names() {
      return Words.list(files().stream().map(DataFile::name).toList());
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Deleting throws nothing.
  HeldFiles(Incoming incoming, Clock clock) {
    this.incoming = incoming;
    this.clock = clock;
    sweeper.scheduleWithFixedDelay(this::sweep, 1, 1, TimeUnit.MINUTES);
  }

  /** Takes the files out of their request. */
  synchronized Held hold(List<DataFile> files, @Nullable BuilderState opening) {
    Submission moved =
        incoming.making(
            FIELD,
            folder -> {
              List<DataFile> kept = new ArrayList<>();
              for (DataFile file : files) {
                kept.add(
                    new DataFile(
                        file.name(),
                        Files.move(file.path(), folder.resolve("part-" + kept.size()))));
              }
              return kept;
            });
    Held held =
        new Held(UUID.randomUUID().toString(), moved, clock.instant().plus(LONGEST), opening);
    visits.put(held.token(), held);
    if (visits.size() > MOST) {
      release(visits.keySet().iterator().next());
    }
    return held;
  }

  synchronized Optional<Held> find(String token) {
    sweep();
    return Optional.ofNullable(visits.get(token));
  }

  /** Deletes a visit's files, if there are any left. */
  synchronized void release(String token) {
    Held held = visits.remove(token);
    if (held != null) {
      held.upload().close();
    }
  }

  /** Forgets the visits that are over, and those whose files a run has taken. */
  private synchronized void sweep() {
    for (Held held : List.copyOf(visits.values())) {
      if (!clock.instant().isBefore(held.until())
          || !held.files().stream().allMatch(file -> Files.exists(file.path()))) {
        release(held.token());
      }
    }
  }

  @Override
  public synchronized void close() {
    sweeper.shutdownNow();
    List.copyOf(visits.keySet()).forEach(this::release);
  }
}
