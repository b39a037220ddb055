package kcor.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Real processes, started in one folder as a user would start them. */
record Terminal(Path folder, Map<String, String> environment) {
  private static final int MOST_MINUTES = 8;

  /** What a command printed. */
  record Output(String out, String err) {}

  /** Runs a command, which must succeed. */
  Output run(Object... command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("kcor", ".out");
    Path err = Files.createTempFile("kcor", ".err");
    Process process =
        builder(command).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      boolean ended = process.waitFor(MOST_MINUTES, TimeUnit.MINUTES);
      Output output = new Output(text(out), text(err));
      assertThat(ended && process.exitValue() == 0)
          .as("%s gave %s", List.of(command), output)
          .isTrue();
      return output;
    } finally {
      stop(process);
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Starts a server that prints its URL, and gives its front page. */
  String frontPage(Object... command) throws IOException, InterruptedException {
    Process server = builder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try {
      String url = server.inputReader().readLine();
      assertThat(url).startsWith("http://127.0.0.1:");
      HttpURLConnection page =
          (HttpURLConnection) URI.create(url).toURL().openConnection(Proxy.NO_PROXY);
      return new String(page.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    } finally {
      stop(server);
    }
  }

  private ProcessBuilder builder(Object... command) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .directory(folder.toFile());
    builder.environment().remove("DISPLAY");
    builder.environment().putAll(environment);
    return builder;
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }

  private static void stop(Process process) throws InterruptedException {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().waitFor();
  }
}
