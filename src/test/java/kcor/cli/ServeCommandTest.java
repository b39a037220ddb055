package kcor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(300)
class ServeCommandTest {
  @TempDir Path folder;

  @Test
  void printsItsUrlAndAsksForTheTokenInTheFile() throws Exception {
    String token = "a-token-of-twenty-characters";
    Path tokenFile = Files.writeString(folder.resolve("token"), token + "\r\n");
    PipedReader printed = new PipedReader();
    PrintWriter out = new PrintWriter(new PipedWriter(printed));
    Thread serving =
        new Thread(
            () ->
                Main.execute(
                    out,
                    new PrintWriter(new StringWriter()),
                    serve("--port", "0", "--token-file", tokenFile.toString())));
    serving.start();
    try {
      String url = new BufferedReader(printed).readLine();

      assertThat(url).matches("http://127\\.0\\.0\\.1:[1-9]\\d+");
      assertThat(status(url, "another")).isEqualTo(401);
      assertThat(status(url, token)).isEqualTo(200);
    } finally {
      serving.interrupt();
      serving.join();
    }
  }

  @Test
  void aBusyPortIsExplained() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      String port = Integer.toString(taken.getLocalPort());

      assertThat(refusal("--port", port))
          .contains("cannot listen on 127.0.0.1, port " + port, "--port")
          .hasLineCount(1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--public-url, https://kcor.example, needs an access token",
    "--port, 70000, no port 70000",
    "--max-upload, lots, such as 500M",
    "--queue, 0, 1 or more",
    "--token-file, no-such-file, cannot be read"
  })
  void faultyOptionsAreExplained(String option, String value, String message) {
    assertThat(refusal(option, value)).contains(message);
  }

  private String refusal(String... options) {
    StringWriter err = new StringWriter();
    assertThat(
            Main.execute(new PrintWriter(new StringWriter()), new PrintWriter(err), serve(options)))
        .isEqualTo(2);
    return err.toString();
  }

  private String[] serve(String... options) {
    return Stream.concat(
            Stream.of("serve", "--archive", folder.resolve("archive").toString()),
            Stream.of(options))
        .toArray(String[]::new);
  }

  private static int status(String url, String token) throws Exception {
    HttpURLConnection connection =
        (HttpURLConnection) URI.create(url + "/runs").toURL().openConnection();
    connection.setRequestProperty("Authorization", "Bearer " + token);
    return connection.getResponseCode();
  }
}
