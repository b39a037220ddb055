package kcor.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;

class FailuresTest {
  @Test
  void ourOwnFaultsAreLoggedAndAnsweredWithoutTheirDetails() throws Exception {
    Javalin server =
        Javalin.start(
            config -> {
              config.jetty.host = "127.0.0.1";
              config.jetty.port = 0;
              new Failures(new Pages(false, 1)).addTo(config.routes);
              Routes routes = new Routes(config.routes);
              routes.get(
                  "/exception",
                  request -> {
                    throw new IllegalStateException("a detail");
                  });
              routes.get(
                  "/error",
                  request -> {
                    throw new StackOverflowError("a detail");
                  });
              routes.get(
                  "/memory",
                  request -> {
                    throw new OutOfMemoryError("a detail");
                  });
            });
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    PrintStream standardError = System.err;
    System.setErr(new PrintStream(log, true, UTF_8));
    try {
      assertThat(answer(server, "/exception"))
          .startsWith("500 {\"error\":\"The fault lies in this program")
          .doesNotContain("a detail");
      assertThat(answer(server, "/error")).isEqualTo(answer(server, "/exception"));
      assertThat(answer(server, "/memory")).startsWith("503 {\"error\":").contains("-Xmx");
      assertThat(log.toString(UTF_8)).contains("StackOverflowError: a detail");
    } finally {
      System.setErr(standardError);
      server.stop();
    }
  }

  private static String answer(Javalin server, String path) throws Exception {
    HttpResponse<String> answer =
        HttpClient.newHttpClient()
            .send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path))
                    .build(),
                HttpResponse.BodyHandlers.ofString());
    return answer.statusCode() + " " + answer.body();
  }
}
