package kcor.run.queue;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import kcor.archive.Archive;
import kcor.archive.Audit;
import kcor.archive.Backup;
import kcor.archive.Plans;
import kcor.archive.RunRecord;
import kcor.archive.RunStatus;
import kcor.model.DataFile;
import kcor.model.InputException;
import kcor.protocol.Protocol;
import kcor.run.Downloads;
import kcor.run.StoredCounts;
import kcor.run.Studies;
import kcor.run.files.Bundle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class RunQueueTest {
  /** Long enough to be still running whenever a test looks; no test lets it finish. */
  private static final Protocol LONG =
      Studies.protocol(
          Studies.COUNTS
              .replace("replicates: 40", "replicates: 100000")
              .replace("to: 1939", "to: 1959"));

  @TempDir Path scratch;
  private Archive archive;
  private RunQueue queue;

  @BeforeEach
  void start() {
    archive = Archive.open(scratch.resolve("archive"), Plans.CLOCK);
    queue = RunQueue.start(archive, 1, 3);
  }

  @AfterEach
  void stop() {
    queue.close();
    archive.close();
  }

  @Test
  void personLevelRowsAreDeletedAndKeptNowhere() throws Exception {
    Downloads downloads = new Downloads(archive);
    String records = submit(Studies.RECORDS, Studies.people(600));
    String survival = submit(Studies.SURVIVAL, Studies.people(80));
    String faulty = submit(Studies.RECORDS.replace("born", "name"), Studies.people(5));

    assertThat(ended(records).status()).isEqualTo(RunStatus.DONE);
    assertThat(ended(survival).status()).isEqualTo(RunStatus.DONE);
    assertThat(ended(faulty).error()).contains("../../my data.csv", Studies.PERSON);
    assertThat(archive.runs().find(faulty).orElseThrow().error()).contains("value not kept");
    assertThat(downloads.names(records, false)).contains("bundle-with-counts.zip");
    assertThat(downloads.names(survival, false)).noneMatch(name -> name.contains("counts"));
    assertThat(downloads.names(faulty, false)).isEmpty();
    assertNoUploads();
    for (String name : Studies.contents(archive.folder()).keySet()) {
      if (name.startsWith("archive.db") && !name.endsWith("-shm")) {
        assertThat(
                Files.readString(archive.folder().resolve(name), ISO_8859_1)
                    .contains(Studies.PERSON))
            .as(name)
            .isFalse();
      }
    }
    Path bundle = download(records, "bundle-with-counts.zip");
    assertThat(Studies.kcor("verify", bundle).status()).isZero();
    assertThat(Bundle.read(DataFile.of(download(records, "bundle.zip"))))
        .containsKey("report.pdf")
        .doesNotContainKey("counts.csv");
    assertThat(Bundle.read(DataFile.of(download(survival, "exports.zip"))).keySet())
        .anyMatch(name -> name.endsWith(".png"))
        .anyMatch(name -> name.endsWith(".csv"));
    String table = downloads.exhibits(records, true).get(0).names().get(0);
    assertThat(downloads.exhibit(records, table, true).orElseThrow().name()).endsWith(".csv");
    assertThat(downloads.exhibit(records, "../archive.db", true)).isEmpty();
  }

  @Test
  void storedCountsAnswerAChangedProtocolAsTheSameDataOrRefuseIt() throws Exception {
    String first = submit(Studies.RECORDS, Studies.people(600));
    ended(first);
    StoredCounts counts =
        StoredCounts.of(archive, archive.runs().find(first).orElseThrow()).orElseThrow();
    Protocol sooner = Studies.protocol(Studies.RECORDS.replace("2022-52", "2022-40"));
    counts.requireAnswering(sooner);

    String second = queue.submit(sooner, List.of(counts.writeTo(scratch)));

    assertThat(ended(second).status()).isEqualTo(RunStatus.DONE);
    assertThat(archive.runs().onSameData(archive.runs().find(second).orElseThrow()))
        .extracting(RunRecord::id)
        .containsExactly(first, second);
    Protocol wider =
        Studies.protocol(
            Studies.RECORDS
                .replace("to: 1939", "to: 1949")
                .replace(
                    "  layout",
                    "  exclude: [{column: months, atMost: 1, reason: Early}]\n  layout"));
    assertThatThrownBy(() -> counts.requireAnswering(wider))
        .hasMessageContainingAll("kcor.birthYears", "data.exclude");
  }

  @Test
  void aFullQueueRefusesAndCancellingMakesRoom() throws Exception {
    List<String> ids = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      ids.add(queue.submit(LONG, upload(Studies.counts())));
    }
    await(ids.get(0), state -> state.status() == RunStatus.RUNNING && state.fraction() > 0);

    assertThat(queue.state(ids.get(2))).contains(new RunState(RunStatus.QUEUED, "", 0, 2, null));
    assertThatThrownBy(() -> submit(Studies.COUNTS, Studies.counts()))
        .isInstanceOf(QueueFullException.class);
    assertThat(archive.runs().list("", null, 9).items()).hasSize(3);
    for (String id : List.of(ids.get(2), ids.get(1), ids.get(0))) {
      assertThat(queue.cancel(id)).isTrue();
      assertThat(queue.state(id).orElseThrow().status()).isEqualTo(RunStatus.CANCELLED);
    }
    assertThat(queue.cancel(ids.get(0))).isFalse();
    assertNoUploads();
    assertThat(ended(queue.submit(Studies.protocol(Studies.NO_DATA), List.of())).status())
        .isEqualTo(RunStatus.DONE);
  }

  @Test
  void twentyAtOnceEachGetTheirOwnResultOrARefusal() throws Exception {
    Map<String, Protocol> accepted = new ConcurrentHashMap<>();
    List<Callable<Object>> senders = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      Protocol protocol = Studies.protocol(Studies.NO_DATA + "question: Number " + i);
      senders.add(
          () -> {
            try {
              return accepted.put(queue.submit(protocol, List.of()), protocol);
            } catch (QueueFullException e) {
              return null;
            }
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(20);
    for (Future<Object> sent : threads.invokeAll(senders)) {
      sent.get();
    }
    threads.shutdown();

    assertThat(archive.runs().list("", null, 99).items()).isNotEmpty().hasSize(accepted.size());
    for (Map.Entry<String, Protocol> run : accepted.entrySet()) {
      assertThat(ended(run.getKey()).status()).isEqualTo(RunStatus.DONE);
      assertThat(download(run.getKey(), "report.html"))
          .content(UTF_8)
          .contains(run.getValue().sha256());
    }
  }

  @Test
  void aSecondQueueLeavesALiveRunAloneAndTakesUpALeftOne() throws Exception {
    String first = queue.submit(LONG, upload(Studies.counts()));
    String second = submit(Studies.SURVIVAL, Studies.people(40));
    try (RunQueue other = RunQueue.start(archive, 1, 1)) {
      assertThat(other.isFull()).isFalse();
    }
    queue.close();
    archive.runLog().cancel(first);
    Backup.copy(archive.folder(), scratch.resolve("backup"));

    queue = RunQueue.start(archive, 1, 3);

    assertThat(ended(second).status()).isEqualTo(RunStatus.DONE);
    assertNoUploads();
    assertThat(Studies.contents(scratch.resolve("backup"))).containsOnlyKeys("archive.db");
    try (Archive restored = Archive.open(scratch.resolve("backup"), Plans.CLOCK);
        RunQueue later = RunQueue.start(restored, 1, 1)) {
      assertThat(later.state(second).orElseThrow().error()).contains("Upload the data again");
    }
    assertThat(Audit.of(archive.folder(), null).faults()).isEmpty();
  }

  @Test
  void aRefusedRunLeavesNoTrace() throws Exception {
    var made = archive.registrations().register(Studies.protocol(Studies.RECORDS), null);
    archive.registrations().withdraw(made.id(), "Mistaken");

    assertThatThrownBy(() -> queue.submit(made, upload(Studies.people(5))))
        .hasMessageContaining("withdrawn");
    assertThatThrownBy(() -> queue.submit(LONG, List.of())).isInstanceOf(InputException.class);

    assertThat(archive.runs().list("", null, 9).items()).isEmpty();
    assertThat(queue.state("../archive.db")).isEmpty();
    assertNoUploads();
  }

  private void assertNoUploads() throws IOException {
    assertThat(Studies.contents(archive.folder().resolve("pending"))).containsOnlyKeys("locks");
  }

  private String submit(String protocol, String data) throws IOException {
    return queue.submit(Studies.protocol(protocol), upload(data));
  }

  private List<DataFile> upload(String data) throws IOException {
    Path file = Files.writeString(Files.createTempFile(scratch, "upload", ""), data);
    return List.of(new DataFile("../../my data.csv", file));
  }

  private Path download(String id, String name) throws IOException {
    return Files.write(
        scratch.resolve(name), new Downloads(archive).get(id, name, false).orElseThrow().bytes());
  }

  private RunState ended(String id) throws InterruptedException {
    return await(id, state -> state.status().hasEnded());
  }

  private RunState await(String id, Predicate<RunState> wanted) throws InterruptedException {
    while (true) {
      RunState state = queue.state(id).orElseThrow();
      if (wanted.test(state) || state.status().hasEnded()) {
        return state;
      }
      Thread.sleep(10);
    }
  }
}
