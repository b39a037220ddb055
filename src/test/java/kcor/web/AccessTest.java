package kcor.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kcor.web.LoopbackServer.Answer;
import kcor.web.access.Address;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A server set up as it is behind a TLS proxy: who gets in, and what a reviewer's link opens. */
class AccessTest {
  private static final String TOKEN = "a-token-of-twenty-characters";
  private static final String PUBLIC_URL = "https://kcor.example";
  private static final String[] BEARER = {"Authorization", "Bearer " + TOKEN};

  private static volatile Duration ahead = Duration.ZERO;
  private static LoopbackServer server;
  private static String registration;
  private static String run;

  @BeforeAll
  static void start(@TempDir Path archive) {
    InstantSource time = () -> Instant.now().plus(ahead);
    server =
        new LoopbackServer(
            new ServerSettings(
                Address.of("127.0.0.1", 0, PUBLIC_URL, TOKEN), archive, null, 1 << 20, 1, 5),
            time.withZone(ZoneOffset.UTC));
    registration = server.register(new Upload().protocol(Studies.protocol("Under review")), BEARER);
    run =
        server.run(
            new Upload().field("registration", registration).data(Studies.counts(9)), BEARER);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void nothingOfTheArchiveOpensWithoutTheToken() {
    for (String path :
        List.of(
            "/",
            "/runs",
            "/registrations",
            "/builder",
            "/verify",
            "/api/runs/" + run,
            "/runs/" + run,
            "/runs/" + run + "/report.pdf",
            "/registrations/" + registration)) {
      server.get(path).expect(401);
      server.send("HEAD", path, BodyPublishers.noBody()).expect(401);
      server.get(path, "Authorization", "Bearer " + TOKEN + "x").expect(401);
      server.get(path, BEARER).expect(200);
    }
    assertThat(
            server
                .post("/api/runs", Studies.small("Uninvited", 1))
                .expect(401)
                .header("WWW-Authenticate"))
        .isEqualTo("Bearer");
    server.post("/runs/" + run + "/links").expect(401);
    server.get("/health").expect(200);
  }

  @Test
  void aBrowserSignsInAndOut() {
    assertThat(
            server
                .get("/runs", "Accept", "text/html")
                .expect(401)
                .page()
                .select("[name=next]")
                .val())
        .isEqualTo("/runs");
    assertThat(signIn("wrong", "/runs").expect(401).header("Set-Cookie")).isEmpty();

    String setCookie = signIn(TOKEN, "/runs").expect(303).header("Set-Cookie");
    String cookie = setCookie.split(";")[0];
    assertThat(setCookie).contains("HttpOnly", "Secure", "SameSite=Lax").doesNotContain(TOKEN);
    server.get("/runs", "Cookie", cookie).expect(200);
    server.post("/sign-out", new Upload(), "Cookie", cookie).expect(303);
    server.get("/runs", "Cookie", cookie).expect(401);
  }

  @Test
  void aSessionEnds() {
    String cookie = signIn(TOKEN, "/").header("Set-Cookie").split(";")[0];
    ahead = ahead.plusHours(11);
    server.get("/runs", "Cookie", cookie).expect(200);
    ahead = ahead.plusHours(1);
    server.get("/runs", "Cookie", cookie).expect(401);
  }

  @ParameterizedTest
  @CsvSource({
    "/runs, /runs",
    "//other.example, /",
    "https://other.example, /",
    "/\\other.example, /"
  })
  void signingInLeadsOnlyToOurOwnPages(String next, String location) {
    assertThat(signIn(TOKEN, next).header("Location")).isEqualTo(location);
  }

  @Test
  void answersToTheProxysName() throws IOException {
    assertThat(server.statusOf("GET /health HTTP/1.1", "Host: kcor.example")).isEqualTo(200);
    assertThat(server.statusOf("GET /health HTTP/1.1", "Host: other.example")).isEqualTo(403);
  }

  @Test
  void aLinkOpensOneReportAndItsRegistrationUntilItIsRevoked() {
    String link = link(new Upload());

    Document report = server.page(link);
    assertThat(report.text()).contains("Under review", Studies.AUTHOR);
    assertThat(report.select("a[href^=/]").eachAttr("href"))
        .isNotEmpty()
        .allMatch(href -> href.startsWith(link));
    assertThat(server.page(link + "/registration").text()).contains(registration);
    server.get(link + "/bundle.zip").expect(200);
    server.get(link + "/links").expect(404);
    server.post(link).expect(405);
    server.get(link.substring(0, link.length() - 1)).expect(404);

    String revoke =
        server
            .get("/runs/" + run + "/links", BEARER)
            .page()
            .select("#links form")
            .last()
            .attr("action");
    server.post(revoke, new Upload(), BEARER).expect(303);
    for (String path :
        List.of("", "/report.pdf", "/downloads", "/registration", "/registration.pdf")) {
      server.get(link + path).expect(404);
    }
  }

  @Test
  void anAnonymousLinkNamesNoAuthorAnywhere() throws IOException {
    String link = link(new Upload().field("anonymous", "yes"));
    List<String> paths =
        new ArrayList<>(server.page(link + "/downloads").select("#files a").eachAttr("href"));
    assertThat(paths)
        .contains(link + "/bundle.zip", link + "/protocol.yaml", link + "/results.xlsx");
    paths.addAll(
        server.page(link + "/downloads").select("#exhibits a[href$=.csv]").eachAttr("href"));
    paths.addAll(
        List.of(link, link + "/downloads", link + "/registration", link + "/registration.pdf"));

    for (String path : paths) {
      assertThat(words(server.get(path).expect(200).bytes()).contains(Studies.AUTHOR))
          .as(path)
          .isFalse();
    }
    for (String name : List.of("report.pdf", "bundle.zip")) {
      assertThat(
              words(server.get("/runs/" + run + "/" + name, BEARER).bytes())
                  .contains(Studies.AUTHOR))
          .as(name)
          .isTrue();
    }
  }

  /** A file's text, with that of whatever it holds. */
  private static String words(byte[] file) throws IOException {
    StringBuilder words = new StringBuilder(new String(file, ISO_8859_1));
    if (words.indexOf("%PDF") == 0) {
      try (var pdf = Loader.loadPDF(file)) {
        words
            .append(new PDFTextStripper().getText(pdf))
            .append(pdf.getDocumentInformation().getAuthor());
      }
    }
    if (words.indexOf("PK") == 0) {
      try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
          words.append(words(zip.getInputStream(entry).readAllBytes()));
        }
      }
    }
    return words.toString();
  }

  private static String link(Upload form) {
    String link =
        server
            .post("/runs/" + run + "/links", form, BEARER)
            .expect(201)
            .page()
            .select("#new-link")
            .val();
    assertThat(link).startsWith(PUBLIC_URL + "/review/");
    return link.substring(PUBLIC_URL.length());
  }

  private static Answer signIn(String token, String next) {
    return server.post(
        "/sign-in", new Upload().field("token", token).field("next", next), "Origin", PUBLIC_URL);
  }
}
