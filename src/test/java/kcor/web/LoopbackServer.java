package kcor.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import kcor.web.access.Address;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The real app on a free loopback port, and a client for it. */
public final class LoopbackServer implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final Path archive;
  private final WebApp app;

  /** An answer, read in whichever way a test needs. */
  public record Answer(HttpResponse<byte[]> response) {
    public int status() {
      return response.statusCode();
    }

    public byte[] bytes() {
      return response.body();
    }

    public String text() {
      return new String(bytes(), UTF_8);
    }

    public String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    public JsonNode json() {
      return JsonMapper.shared().readTree(bytes());
    }

    public Document page() {
      return Jsoup.parse(text());
    }

    public Answer expect(int status) {
      assertThat(status()).as("%s: %s", response.request(), text()).isEqualTo(status);
      return this;
    }
  }

  public LoopbackServer(Path archive) {
    this(new ServerSettings(local(), archive, null, 1L << 32, 1, 20), Clock.systemUTC());
  }

  public LoopbackServer(ServerSettings settings, Clock clock) {
    this.archive = settings.archive();
    this.app = WebApp.start(settings, clock);
  }

  static Address local() {
    return Address.of("127.0.0.1", 0, null, null);
  }

  public String url() {
    return app.url();
  }

  public void warmUp() {
    app.warmUp();
  }

  /** Headers are given as name, value, name, value. */
  public Answer get(String path, String... headers) {
    return send("GET", path, BodyPublishers.noBody(), headers);
  }

  public Answer post(String path, Upload body, String... headers) {
    return send(
        "POST",
        path,
        BodyPublishers.ofByteArray(body.bytes()),
        Stream.concat(Stream.of("Content-Type", Upload.TYPE), Stream.of(headers))
            .toArray(String[]::new));
  }

  Answer post(String path) {
    return send("POST", path, BodyPublishers.noBody());
  }

  Answer send(String method, String path, BodyPublisher body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url() + path)).timeout(PATIENCE).method(method, body);
    if (headers.length > 0) {
      request.headers(headers);
    }
    try {
      return new Answer(CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A page, as a browser asks for it. */
  Document page(String path) {
    return get(path, "Accept", "text/html").expect(200).page();
  }

  Socket connect() throws IOException {
    Socket socket = new Socket("127.0.0.1", URI.create(url()).getPort());
    socket.setSoTimeout((int) PATIENCE.toMillis());
    return socket;
  }

  /** The status for a request's head as written, for headers that an HTTP client will not send. */
  int statusOf(String... lines) throws IOException {
    try (Socket socket = connect()) {
      socket
          .getOutputStream()
          .write((String.join("\r\n", lines) + "\r\n\r\n").getBytes(ISO_8859_1));
      return Integer.parseInt(
          new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1))
              .readLine()
              .split(" ")[1]);
    }
  }

  public String start(Upload upload, String... headers) {
    return post("/api/runs", upload, headers).expect(202).json().path("id").asString();
  }

  /** The run's state once it has ended. */
  public JsonNode await(String run, String... headers) {
    until(
        () ->
            !List.of("queued", "running")
                .contains(get("/api/runs/" + run, headers).json().path("status").asString()));
    return get("/api/runs/" + run, headers).json();
  }

  /** Starts a run, sees it done, and gives its id. */
  public String run(Upload upload, String... headers) {
    String run = start(upload, headers);
    JsonNode state = await(run, headers);
    assertThat(state.path("status").asString()).as(state.toString()).isEqualTo("done");
    return run;
  }

  public String register(Upload upload, String... headers) {
    return post("/api/registrations", upload, headers).expect(201).json().path("id").asString();
  }

  /** What lies in the folder for uploads. */
  List<Path> incoming() {
    try (Stream<Path> files = Files.list(archive.resolve("incoming"))) {
      return files.toList();
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }

  static void until(BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("time left to wait").isPositive();
      LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
    }
  }

  @Override
  public void close() {
    app.close();
  }
}
