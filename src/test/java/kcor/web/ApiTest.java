package kcor.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import kcor.model.Sha256;
import kcor.web.LoopbackServer.Answer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ApiTest {
  private static final int CAPACITY = 3;

  private static LoopbackServer server;

  @BeforeAll
  static void start(@TempDir Path archive) {
    server =
        new LoopbackServer(
            new ServerSettings(LoopbackServer.local(), archive, null, 1 << 24, 2, CAPACITY),
            Clock.systemUTC());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void aRunGivesEveryFileOfTheContract() {
    String run = server.run(Studies.small("Every file", 7));

    List<String> files =
        server
            .get("/api/runs/" + run + "/files")
            .json()
            .path("files")
            .valueStream()
            .map(JsonNode::asString)
            .toList();
    assertThat(files)
        .contains(
            "report.html",
            "report.pdf",
            "results.json",
            "results.xlsx",
            "protocol.yaml",
            "manifest.json",
            "KCOR_summary.log",
            "bundle.zip");
    assertThat(server.page("/runs/" + run + "/downloads").select("#files a").eachText())
        .containsExactlyInAnyOrderElementsOf(files);
    assertThat(server.get("/runs/" + run + "/protocol.yaml").text())
        .isEqualTo(Studies.protocol("Every file"));
    Answer pdf = server.get("/runs/" + run + "/report.pdf").expect(200);
    assertThat(pdf.text()).startsWith("%PDF-");
    assertThat(pdf.header("Content-Type")).isEqualTo("application/pdf");
    assertThat(pdf.header("Content-Disposition"))
        .matches("attachment; filename=\"every-file-\\w{8}-report.pdf\"");
    assertThat(
            server
                .send("HEAD", "/runs/" + run + "/report.pdf", BodyPublishers.noBody())
                .header("Content-Length"))
        .isEqualTo(Integer.toString(pdf.bytes().length));
    assertThat(server.get("/api/runs/" + run).json().path("error").isNull()).isTrue();
    server.post("/api/runs/" + run + "/cancel").expect(409);
    for (String name :
        List.of(
            "archive.db",
            "..%2Farchive.db",
            "named%2Freport.pdf",
            "named/report.pdf",
            "figures/none.png",
            "a%0D%0AX-Forged:%201")) {
      assertThat(server.get("/runs/" + run + "/" + name).status()).as(name).isIn(400, 404);
    }
  }

  @Test
  void severalDataFilesAddUpWhateverTheirNames() {
    String run =
        server.run(
            Studies.small("Two files", 3)
                .file(
                    "data",
                    "C:\\exports/../Příliš žluťoučký.csv",
                    Studies.counts(5).getBytes(UTF_8)));

    assertThat(firstFit(run).path("enrolled").asInt()).isEqualTo(200_000);
    assertThat(firstFit(run).path("deaths").asInt()).isEqualTo(20 * (3 + 5));
    assertThat(server.get("/runs/" + run + "/manifest.json").text())
        .contains("\"Příliš žluťoučký.csv\"");
    assertThat(server.incoming()).isEmpty();
  }

  @Test
  void faultyRequestsAreExplained() {
    assertThat(error(Studies.small("Faulty", 1).protocol("title: Twice")))
        .contains("Several files");
    assertThat(error(new Upload().data("a,b"))).contains("No protocol");
    assertThat(error(new Upload().protocol(Studies.protocol("No data"))))
        .containsIgnoringCase("data file");
    assertThat(
            error(
                new Upload()
                    .protocol(Studies.protocol("Typo").replace("horizon", "horizn"))
                    .data("a,b")))
        .contains("plan.yaml, line 10", "\"horizon\"");
    assertThat(error(new Upload().field("registration", "0".repeat(64)).data("a,b")))
        .contains("no registration");
    assertThat(error(Studies.small("Both", 1).field("registration", "0".repeat(64))))
        .contains("Both");
    assertThat(server.incoming()).isEmpty();
  }

  @Test
  void whatIsNotThereIs404AsJson() {
    for (String path :
        List.of(
            "/api/runs/none",
            "/api/runs/none/files",
            "/runs/none/report.pdf",
            "/api/registrations/none",
            "/api/nothing")) {
      assertThat(server.get(path).expect(404).json().path("error").asString())
          .startsWith("There is no such");
    }
    server.send("HEAD", "/runs/none/report.pdf", BodyPublishers.noBody()).expect(404);
    server.post("/api/runs/none/cancel").expect(404);
    server.send("DELETE", "/api/runs/none", BodyPublishers.noBody()).expect(405);
  }

  @Test
  void dataThatFailWhileRunningFailTheRun() {
    String run =
        server.start(
            new Upload()
                .protocol(Studies.protocol("Bad cell"))
                .data(Studies.counts(2).replace("99998", "many")));

    JsonNode state = server.await(run);
    assertThat(state.path("status").asString()).isEqualTo("failed");
    assertThat(state.path("error").asString()).contains("data.csv", "row 3", "\"many\"");
    server.get("/runs/" + run + "/report.pdf").expect(404);
  }

  @Test
  void aFullQueueAnswers429UntilARunIsCancelled() {
    List<String> runs = new ArrayList<>();
    for (int i = 0; i < CAPACITY; i++) {
      runs.add(server.start(Studies.endless()));
    }
    Answer refused =
        server.post(
            "/api/runs",
            Studies.small("One too many", 1).file("data", "large.csv", new byte[8 << 20]));
    Answer refusedForm = server.post("/runs", Studies.small("One too many", 1));
    JsonNode last = server.get("/api/runs/" + runs.get(CAPACITY - 1)).json();
    List<String> ends =
        runs.stream()
            .map(
                run -> server.post("/api/runs/" + run + "/cancel").json().path("status").asString())
            .toList();

    assertThat(refused.expect(429).json().path("error").asString()).contains("Too many runs");
    assertThat(refused.header("Retry-After")).isNotEmpty();
    assertThat(refusedForm.expect(429).page().select("#protocolText").text())
        .contains("One too many");
    assertThat(last.path("status").asString()).isEqualTo("queued");
    assertThat(last.path("ahead").asInt()).isEqualTo(CAPACITY - 1);
    assertThat(ends).containsOnly("cancelled");
    server.post("/api/runs/" + runs.get(0) + "/cancel").expect(200);
    assertThat(server.incoming()).isEmpty();
  }

  @Test
  void twentyUploadsAtOnceEachGetTheirOwnResultOr429() throws Exception {
    int uploads = 20;
    CyclicBarrier together = new CyclicBarrier(uploads);
    List<Callable<Answer>> clients = new ArrayList<>();
    for (int i = 1; i <= uploads; i++) {
      Upload upload = Studies.small("Upload " + i, 100 + i);
      clients.add(
          () -> {
            together.await();
            return server.post("/api/runs", upload);
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(uploads);
    List<Future<Answer>> answers = threads.invokeAll(clients);
    threads.shutdown();

    int accepted = 0;
    for (int i = 1; i <= uploads; i++) {
      Answer answer = answers.get(i - 1).get();
      if (answer.status() != 429) {
        String run = answer.expect(202).json().path("id").asString();
        assertThat(server.await(run).path("status").asString()).isEqualTo("done");
        assertThat(firstFit(run).path("deaths").asInt()).isEqualTo(20 * (100 + i));
        assertThat(server.get("/runs/" + run + "/protocol.yaml").text())
            .isEqualTo(Studies.protocol("Upload " + i));
        accepted++;
      }
    }
    assertThat(accepted).isGreaterThanOrEqualTo(2);
    assertThat(server.incoming()).isEmpty();
  }

  @Test
  void registersAndAmends() {
    String text = Studies.protocol("Registered by a script");
    JsonNode original =
        server.post("/api/registrations", new Upload().protocol(text)).expect(201).json();
    String id = original.path("id").asString();
    String changed = Studies.protocol("Amended by a script");

    assertThat(original.path("sha256").asString()).isEqualTo(Sha256.of(text.getBytes(UTF_8)));
    assertThat(Instant.parse(original.path("registeredAt").asString()))
        .isBeforeOrEqualTo(Instant.now());
    server
        .post("/api/registrations", new Upload().protocol(changed).field("amends", id))
        .expect(400);
    server
        .post("/api/registrations", new Upload().protocol(changed).field("reason", "Of nothing"))
        .expect(400);
    String amendment =
        server.register(
            new Upload().protocol(changed).field("amends", id).field("reason", "Lepší název"));
    JsonNode shown = server.get("/api/registrations/" + amendment).json();
    assertThat(shown.path("amends").asString()).isEqualTo(id);
    assertThat(shown.path("reason").asString()).isEqualTo("Lepší název");
  }

  @Test
  void publishesItsHealthAndTheSchema() {
    assertThat(server.get("/health").expect(200).json().path("status").asString()).isEqualTo("ok");
    assertThat(
            server.get("/protocol.schema.json").expect(200).json().path("properties").has("kcor"))
        .isTrue();
  }

  private static JsonNode firstFit(String run) {
    return server.get("/runs/" + run + "/results.json").expect(200).json().at("/kcor/fits/0");
  }

  private static String error(Upload upload) {
    return server.post("/api/runs", upload).expect(400).json().path("error").asString();
  }
}
