package kcor.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import kcor.web.LoopbackServer.Answer;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Starting from a file, going back from a run, and comparing, as a browser without scripts does.
 */
class StudyPagesTest {
  private static final String[] CHOICES = {
    "title",
    "From a file",
    "kcor.quietWindow.from",
    "2021-30",
    "kcor.quietWindow.to",
    "2021-40",
    "kcor.horizon",
    "2021-40",
    "kcor.estimand",
    "ratio",
    "uncertainty.replicates",
    "10"
  };

  private static final AtomicReference<Instant> NOW = new AtomicReference<>(Instant.now());
  private static LoopbackServer server;

  @BeforeAll
  static void start(@TempDir Path archive) {
    InstantSource settable = NOW::get;
    server =
        new LoopbackServer(
            new ServerSettings(LoopbackServer.local(), archive, null, 1 << 24, 1, 20),
            settable.withZone(ZoneOffset.UTC));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void aHeldFileShowsNoOutcomeIsNoLookAndGoesWithItsRun() {
    int before = server.incoming().size();
    Document form = follow(server.post("/start", new Upload().data(Studies.counts(4321))));
    Answer plan = press(form, "review", CHOICES).expect(200);
    assertThat(form.html() + plan.text()).doesNotContain(">4321", " 4321", "4,321");
    assertThat(server.incoming()).hasSize(before + 1);

    Document report = finished(press(plan.page(), "registerAndRun"));

    assertThat(report.text()).contains("Registered before this archive first saw these data");
    assertThat(server.incoming()).hasSize(before);
  }

  @Test
  void aHeldFileIsDeletedAtItsTimeAndNothingIsThenRegistered() {
    Document plan =
        press(
                follow(server.post("/start", new Upload().data(Studies.counts(21)))),
                "review",
                CHOICES)
            .page();
    int registered = server.page("/registrations").select("#registrations a").size();

    NOW.updateAndGet(now -> now.plus(Duration.ofHours(2)));

    assertThat(press(plan, "registerAndRun").expect(400).text()).contains("no longer held");
    assertThat(server.incoming()).isEmpty();
    assertThat(server.page("/registrations").select("#registrations a")).hasSize(registered);
  }

  @Test
  void stoppingTheServerDeletesWhatItHolds(@TempDir Path archive) {
    LoopbackServer brief = new LoopbackServer(archive);
    try (brief) {
      brief.post("/start", new Upload().data(Studies.counts(22))).expect(303);
      assertThat(brief.incoming()).hasSize(1);
    }
    assertThat(brief.incoming()).isEmpty();
  }

  @Test
  void filesInEachOthersBoxesArePutRightOrNamed() {
    byte[] protocol = Studies.protocol("Swapped").getBytes(UTF_8);
    byte[] counts = Studies.counts(23).getBytes(UTF_8);
    Upload swapped =
        new Upload().file("protocol", "counts.txt", counts).file("data", "plan.txt", protocol);

    assertThat(finished(server.post("/runs", swapped)).select("h1").text()).isEqualTo("Swapped");
    assertThat(
            follow(server.post("/start", new Upload().file("data", "plan.yaml", protocol)))
                .select("[name=title]")
                .val())
        .isEqualTo("Swapped");
    assertThat(
            follow(server.post("/runs", new Upload().file("protocol", "counts.csv", counts)))
                .select("#outline")
                .text())
        .contains("counts.csv");
    assertThat(
            server
                .post("/registrations", new Upload().file("protocol", "counts.csv", counts))
                .expect(400)
                .text())
        .contains("counts.csv is a data file")
        .doesNotContain("ISOweekDied");
    assertThat(
            server
                .post(
                    "/api/runs",
                    new Upload()
                        .file("protocol", "a.yaml", protocol)
                        .file("data", "b.yaml", protocol))
                .expect(400)
                .text())
        .contains("b.yaml is a protocol");
    assertThat(
            server
                .post("/runs", new Upload().file("protocol", "a.yaml", protocol))
                .expect(400)
                .text())
        .contains("data file")
        .doesNotContain("--data");
  }

  @Test
  void aFailedRunReopensWithItsFaultAsAQuestion() {
    String failed =
        server.start(
            new Upload()
                .protocol(Studies.protocol("Misnamed"))
                .data(Studies.counts(24).replace("Dead", "Died")));
    server.await(failed);

    Document form =
        server.page(
            server.page("/runs/" + failed).select("a:contains(Change and rerun)").attr("href"));

    assertThat(form.select("#questions input").attr("name")).isEqualTo("data.columns.deaths");
    assertThat(server.page("/runs?q=Misnamed").select("#runs .badge").text()).contains("Failed");
  }

  @Test
  void storedCountsServeOnlyAProtocolThatTheyCanAnswer() {
    String first = server.run(Studies.small("Stored", 25));
    Document form = server.page("/builder?from=" + first);

    Document other = press(form, "review", "data.maxDose", "1").expect(200).page();
    assertThat(other.select("#needs-file").text()).contains("data.maxDose");
    assertThat(other.select("button[value=registerAndRun]")).isEmpty();

    Document same =
        finished(press(press(server.page("/builder?from=" + first), "review").page(), "run"));
    assertThat(server.get(same.select(".tabs a").attr("href") + "/protocol.yaml").text())
        .isEqualTo(Studies.protocol("Stored"));
  }

  @Test
  void otherProtocolsLinkToTheirRunsForTheOwnerAlone() {
    String first = server.run(Studies.small("First try", 26));
    String second = server.run(Studies.small("Second try", 26));
    String link =
        server
            .post("/runs/" + second + "/links", new Upload().field("anonymous", ""))
            .expect(201)
            .page()
            .select("#new-link")
            .val();

    assertThat(server.page("/runs/" + second).select("main a[href^=/runs/]").eachAttr("href"))
        .containsOnly("/runs/" + first);
    assertThat(server.page("/runs/" + second).select("main th a").eachAttr("href"))
        .contains("/help/glossary#fixed-cohort", "/help/glossary#quiet-window-gate");
    assertThat(server.page(URI.create(link).getPath()).html())
        .doesNotContain("\"/runs/", "/compare", "/builder");
  }

  @Test
  void theListAndTheComparisonGiveTheReportsOwnEstimate() {
    String trial = id(server.post("/examples/late-separation"));
    server.await(trial);
    String withheld = server.run(Studies.small("Too few deaths", 1));

    String estimate = server.page("/runs?q=" + trial).select(".estimate").text();
    assertThat(estimate).matches("0\\.\\d{3} \\(.+\\)");
    assertThat(server.page("/runs/" + trial).select("main table").first().text())
        .contains(estimate);

    String pair = "?a=" + trial + "&b=" + withheld;
    Document compared = server.page("/compare" + pair);
    assertThat(compared.select("#sides").text()).contains(estimate, "All withheld");
    assertThat(compared.select("#estimates a").eachAttr("href"))
        .contains("/help/glossary#quiet-window-gate");
    assertThat(server.get("/compare/curves.svg" + pair).expect(200).text())
        .contains("Control", "No curves");
    server.get("/compare?a=" + trial + "&b=none").expect(404);
    server.get("/compare?run=" + trial).expect(400);
  }

  @Test
  void aSupersededRegistrationSaysSoBeforeItIsRunOrChanged() {
    String first = server.register(new Upload().protocol(Studies.protocol("Early plan")));
    assertThat(server.page("/registrations/" + first + "/run").select("#superseded")).isEmpty();

    Document plan =
        press(server.page("/builder?from=" + first), "review", "kcor.horizon", "2021-41").page();
    String later = press(plan, "amend", "reason", "Longer").expect(303).header("Location");

    for (String page : List.of("/registrations/" + first + "/run", "/builder?from=" + first)) {
      assertThat(server.page(page).select("#superseded a").attr("href")).isEqualTo(later);
    }
  }

  @Test
  void downloadsAreNamedAfterTheStudyUnlessAnonymous() {
    String run = server.run(Studies.small("Úmrtnost podle dávek", 27));
    String shortId = run.substring(0, 8);

    assertThat(server.get("/runs/" + run + "/report.pdf").header("Content-Disposition"))
        .contains("\"umrtnost-podle-davek-" + shortId + "-report.pdf\"");
    assertThat(
            server
                .page("/runs/" + run + "/anonymous/downloads")
                .select("#files a")
                .eachAttr("href"))
        .contains("/runs/" + run + "/anonymous/report.docx");
    assertThat(server.get("/runs/" + run + "/anonymous/results.json").header("Content-Disposition"))
        .contains("\"anonymous-" + shortId + "-results.json\"");
  }

  @Test
  void aRerunOnTheVerifyPageIsALookAtTheData() {
    byte[] pdf =
        server.get("/runs/" + server.run(Studies.small("Elsewhere", 28)) + "/report.pdf").bytes();
    server
        .post("/verify", new Upload().file("report", "r.pdf", pdf).data(Studies.counts(29)))
        .expect(200);

    String id = server.register(new Upload().protocol(Studies.protocol("After a peek")));

    assertThat(
            server
                .page(
                    "/runs/"
                        + server.run(
                            new Upload().field("registration", id).data(Studies.counts(29))))
                .text())
        .contains("after this archive saw these data");
  }

  /** Sends the builder's form with one of its buttons, after changes given as name, value. */
  private static Answer press(Document page, String action, String... changes) {
    FormElement form = (FormElement) page.selectFirst("form[action^=/builder/]");
    Map<String, String> changed = new HashMap<>();
    for (int i = 0; i < changes.length; i += 2) {
      changed.put(changes[i], changes[i + 1]);
    }
    Upload sent = new Upload().field("_action", action);
    form.formData().stream()
        .filter(field -> !changed.containsKey(field.key()))
        .forEach(field -> sent.field(field.key(), field.value()));
    changed.forEach(sent::field);
    return server.post(form.attr("action"), sent);
  }

  private static Document follow(Answer redirect) {
    return server.page(redirect.expect(303).header("Location"));
  }

  private static Document finished(Answer redirect) {
    assertThat(server.await(id(redirect)).path("status").asString()).isEqualTo("done");
    return follow(redirect);
  }

  private static String id(Answer redirect) {
    return redirect.expect(303).header("Location").replace("/runs/", "");
  }
}
