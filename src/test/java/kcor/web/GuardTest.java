package kcor.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import kcor.web.LoopbackServer.Answer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuardTest {
  private static final int LIMIT = 1 << 20;

  private static LoopbackServer server;
  private static Path leftByAKilledServer;

  @BeforeAll
  static void start(@TempDir Path archive) throws IOException {
    // This process's id with another start time: an earlier process that had the same id.
    leftByAKilledServer =
        Files.createDirectories(
            archive.resolve("incoming/" + ProcessHandle.current().pid() + "-1-1"));
    Files.writeString(leftByAKilledServer.resolve("part-0"), "a person's record");
    server =
        new LoopbackServer(
            new ServerSettings(LoopbackServer.local(), archive, null, LIMIT, 1, 1),
            Clock.systemUTC());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource({
    "localhost, 200",
    "LOCALHOST:8000, 200",
    "127.0.0.1:7070, 200",
    "[::1]:7070, 200",
    "other.example, 403",
    "localhost.other.example, 403",
    "127.0.0.1.other.example:7070, 403",
    "192.0.2.1, 403"
  })
  void answersOnlyToItsOwnNames(String host, int status) throws IOException {
    assertThat(server.statusOf("GET /runs HTTP/1.1", "Host: " + host)).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "Origin, https://other.example",
    "Origin, null",
    "Origin, http://127.0.0.1:1",
    "Sec-Fetch-Site, cross-site",
    "Sec-Fetch-Site, same-site"
  })
  void refusesPostsFromOtherSites(String header, String value) {
    Answer answer =
        server.post(
            "/api/registrations",
            new Upload().protocol(Studies.protocol("Crosssite")),
            header,
            value);

    assertThat(answer.expect(403).json().path("error").asString()).contains("another site");
    assertThat(server.page("/registrations?q=Crosssite").select("#registrations")).isEmpty();
    server.get("/", header, value).expect(200);
  }

  @Test
  void takesPostsFromItsOwnPagesAndFromScripts() {
    Upload plan = new Upload().protocol(Studies.protocol("Own"));
    server
        .post("/api/registrations", plan, "Origin", server.url(), "Sec-Fetch-Site", "same-origin")
        .expect(201);
    server.post("/api/registrations", plan).expect(201);
  }

  @Test
  void everyAnswerCarriesTheStrictPolicy() {
    for (String path : new String[] {"/", "/health", "/nothing", "/static/pages.css"}) {
      Answer answer = server.get(path, "Accept", "text/html");
      assertThat(answer.header("Content-Security-Policy"))
          .contains("default-src 'none'", "frame-ancestors 'none'")
          .doesNotContain("unsafe", "http", "*");
      assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
    }
  }

  @Test
  void refusesADeclaredOversizeUploadBeforeItIsSent() throws IOException {
    assertThat(
            server.statusOf(
                "POST /api/runs HTTP/1.1",
                "Host: localhost",
                "Content-Type: " + Upload.TYPE,
                "Content-Length: 5000000000"))
        .isEqualTo(413);
    assertThat(
            server.statusOf(
                "POST /api/runs HTTP/1.1",
                "Host: localhost",
                "Content-Type: " + Upload.TYPE,
                "Content-Length: 5000000000",
                "Expect: 100-continue"))
        .isEqualTo(413);
  }

  @Test
  void aClientThatSendsAnOversizeUploadAnywayHearsWhy() {
    Upload large = new Upload().file("data", "large.csv", new byte[16 * LIMIT]);
    byte[] body = large.bytes();
    Answer chunked =
        server.send(
            "POST",
            "/api/runs",
            BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)),
            "Content-Type",
            Upload.TYPE);

    assertThat(chunked.expect(413).json().path("error").asString()).contains("1 MB");
    assertThat(
            server
                .post("/runs", large, "Accept", "text/html")
                .expect(413)
                .page()
                .select("h1")
                .text())
        .isEqualTo("The upload is too large");
    assertThat(server.incoming()).isEmpty();
  }

  @Test
  void malformedBodiesAre400() {
    byte[] body = Studies.small("Cut short", 1).bytes();
    server
        .send(
            "POST",
            "/api/runs",
            BodyPublishers.ofByteArray(Arrays.copyOf(body, body.length - 40)),
            "Content-Type",
            Upload.TYPE)
        .expect(400);
    server
        .send(
            "POST",
            "/api/runs",
            BodyPublishers.ofByteArray(body),
            "Content-Type",
            "multipart/form-data")
        .expect(400);
    server
        .send(
            "POST", "/api/runs", BodyPublishers.ofString("{}"), "Content-Type", "application/json")
        .expect(400);
    server
        .send(
            "POST",
            "/api/runs",
            BodyPublishers.ofString("a=%zz"),
            "Content-Type",
            "application/x-www-form-urlencoded")
        .expect(400);
    assertThat(server.incoming()).isEmpty();
  }

  @Test
  void anUploadThatBreaksOffLeavesNothing() throws IOException {
    byte[] body = new Upload().file("data", "large.csv", new byte[LIMIT / 2]).bytes();
    try (Socket socket = server.connect()) {
      String head =
          "POST /api/runs HTTP/1.1\r\nHost: localhost\r\nContent-Type: %s\r\nContent-Length: %s\r\n\r\n";
      socket.getOutputStream().write(head.formatted(Upload.TYPE, body.length).getBytes(UTF_8));
      socket.getOutputStream().write(body, 0, body.length / 2);
      LoopbackServer.until(() -> !server.incoming().isEmpty());
    }
    LoopbackServer.until(() -> server.incoming().isEmpty());
  }

  @Test
  void deletesTheUploadsThatAKilledServerLeft() {
    assertThat(leftByAKilledServer).doesNotExist();
  }
}
