package kcor.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import kcor.archive.LoopbackAuthority;
import kcor.archive.TimestampAuthority;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PagesTest {
  private static final int PAGE_SIZE = 25;

  private static LoopbackServer server;

  @BeforeAll
  static void start(@TempDir Path archive) {
    server = new LoopbackServer(archive);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void aRunThatFailsComesBackToTheFormWithItsProtocolByteForByte() {
    String savedOnWindows = "\uFEFF" + Studies.protocol("Sent twice").replace("\n", "\r\n");
    String failed =
        started(new Upload().protocol(savedOnWindows).data("ISOweekDied,Dose\n2021-24,0\n"));
    server.await(failed);

    Document form = server.page("/runs/" + failed);
    assertThat(form.select("#problems").text()).contains("data.csv", "YearOfBirth");
    String again = started(resent(form).data(Studies.counts(4)));
    server.await(again);
    assertThat(server.get("/runs/" + again + "/protocol.yaml").text()).isEqualTo(savedOnWindows);
  }

  @Test
  void aFaultyProtocolComesBackAsTextToMend() {
    String hostile = "title: </textarea><script>alert(1)</script> [[${7*7}]]";
    Document form =
        server
            .post("/runs", new Upload().file("protocol", "<b>plan.yaml", hostile.getBytes(UTF_8)))
            .expect(400)
            .page();

    assertThat(form.select("#protocolText").text()).isEqualTo(hostile);
    assertThat(form.select("#problems").text()).contains("<b>plan.yaml");
    assertThat(form.select("main script, main b")).isEmpty();
  }

  @Test
  void usersTextStaysTextOnEveryPage() {
    String title = "<img src=x> __${7*7}__ & [[${7*7}]] Žofie";
    String id = server.register(new Upload().protocol(Studies.protocol("'" + title + "'")));

    for (String path : List.of("", "/amend", "/withdraw", "/run")) {
      Document page = server.page("/registrations/" + id + path);
      assertThat(page.select("main").text()).contains(title);
      assertThat(page.select("img")).isEmpty();
    }
    assertThat(server.page("/registrations/" + id).title()).startsWith(title);
    assertThat(server.page("/registrations?q=%22%3E%3Cimg%20src=x%3E%27").select("img")).isEmpty();
  }

  @Test
  void aSearchIsPagedThroughToItsEnd() {
    List<String> newestFirst = new ArrayList<>();
    for (int i = 0; i <= PAGE_SIZE; i++) {
      newestFirst.add(0, "Paged study " + i);
      server.register(new Upload().protocol(Studies.protocol(newestFirst.get(0))));
    }

    Document first = server.page("/registrations?q=paged+study");
    Document second = server.page(first.select("a[rel=next]").attr("href"));
    assertThat(first.select("#registrations a").eachText())
        .isEqualTo(newestFirst.subList(0, PAGE_SIZE));
    assertThat(second.select("#registrations a").eachText()).containsExactly("Paged study 0");
    assertThat(second.select("a[rel=next]")).isEmpty();
    assertThat(server.page("/runs?q=nothinglikethis").select(".empty").text())
        .contains("Nothing matches");
    server.get("/runs?before=x").expect(404);
  }

  @Test
  void aReportTellsOfWhatHappenedAfterIt() {
    String id = server.register(new Upload().protocol(Studies.protocol("Overtaken")));
    String run = server.run(new Upload().field("registration", id).data(Studies.counts(11)));
    assertThat(server.page("/runs/" + run).select(".news")).isEmpty();

    server.run(Studies.small("Another try", 11));
    server
        .post("/registrations/" + id + "/withdraw", new Upload().field("reason", " "))
        .expect(400);
    server
        .post("/registrations/" + id + "/withdraw", new Upload().field("reason", "Funding ended"))
        .expect(303);

    assertThat(server.page("/runs/" + run).select(".news").text())
        .contains("has been withdrawn", "1 other protocol has been run");
    assertThat(server.page("/registrations/" + id).select("#tombstone").text())
        .contains("Funding ended");
    server.get("/registrations/" + id + "/amend").expect(409);
    server
        .post("/api/runs", new Upload().field("registration", id).data(Studies.counts(11)))
        .expect(400);
  }

  @Test
  void anUnchangedProtocolIsNoAmendment() {
    String id =
        server.register(new Upload().protocol(Studies.protocol("Unchanged").replace("\n", "\r\n")));
    Upload form =
        resent(server.page("/registrations/" + id + "/amend")).field("reason", "Kept as typed");

    Document again = server.post("/registrations/" + id + "/amend", form).expect(400).page();
    assertThat(again.select("#problems").text()).contains("the same, byte for byte");
    assertThat(again.select("#reason").text()).isEqualTo("Kept as typed");
  }

  @Test
  void verificationTellsTheRightDataFromOthers() {
    String run = server.run(Studies.small("To verify", 13));
    byte[] pdf = server.get("/runs/" + run + "/report.pdf").bytes();

    assertThat(outcome(new Upload().file("report", "r.pdf", pdf).data(Studies.counts(13))))
        .startsWith("✓ Verified");
    assertThat(outcome(new Upload().file("report", "r.pdf", pdf).data(Studies.counts(14))))
        .startsWith("✗ Not verified");
    assertThat(outcome(new Upload().file("report", "r.pdf", pdf)))
        .startsWith("○ Not fully checked");
    server
        .post("/verify", new Upload().file("report", "notes.txt", "Not a report".getBytes(UTF_8)))
        .expect(400);
    assertThat(server.incoming()).isEmpty();
  }

  @Test
  void theWarmUpLeavesNoTrace(@TempDir Path archive) {
    try (LoopbackServer fresh = new LoopbackServer(archive)) {
      Thread warming = new Thread(fresh::warmUp);
      warming.start();
      LoopbackServer.until(() -> !fresh.incoming().isEmpty());
      fresh.run(Studies.small("The first real run", 3));
      LoopbackServer.until(() -> !warming.isAlive());

      assertThat(fresh.page("/runs").select("#runs a").eachText())
          .containsExactly("The first real run");
      assertThat(fresh.incoming()).isEmpty();
    }
  }

  @Test
  void pagesAreInStandardsMode() {
    assertThat(server.page("/").documentType()).isNotNull();
  }

  @Test
  void aServersAuthorityStampsEachRegistration(@TempDir Path archive) throws Exception {
    try (LoopbackAuthority authority = new LoopbackAuthority();
        LoopbackServer stamping =
            new LoopbackServer(
                new ServerSettings(
                    LoopbackServer.local(),
                    archive,
                    TimestampAuthority.at(authority.url()),
                    1 << 20,
                    1,
                    1),
                Clock.systemUTC())) {
      String page =
          stamping
              .post(
                  "/registrations", new Upload().field("protocolText", Studies.protocol("Stamped")))
              .expect(303)
              .header("Location");

      assertThat(stamping.page(page).text()).contains("signed by " + LoopbackAuthority.NAME);
      stamping.get(page + "/timestamp.tst").expect(200);
    }
  }

  /** The protocol's fields as a browser sends them back untouched. */
  private static Upload resent(Document form) {
    return new Upload()
        .field("protocolName", form.select("[name=protocolName]").val())
        .field("protocolBytes", form.select("[name=protocolBytes]").val())
        .file("protocol", "", new byte[0])
        .field(
            "protocolText",
            form.selectFirst("#protocolText")
                .wholeText()
                .replaceFirst("^\n", "")
                .replace("\n", "\r\n"));
  }

  private static String started(Upload form) {
    return server.post("/runs", form).expect(303).header("Location").replace("/runs/", "");
  }

  private static String outcome(Upload form) {
    return server.post("/verify", form).expect(200).page().select("#outcome").text();
  }
}
