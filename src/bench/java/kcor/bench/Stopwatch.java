package kcor.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Wall-clock timing of work and of whole commands. */
final class Stopwatch {
  private Stopwatch() {}

  /** Something to time. */
  interface Work {
    void run() throws Exception;
  }

  /** Each one's median seconds. They take turns, so that a slow spell of the machine hits all. */
  static double[] medians(int rounds, Work... works) throws Exception {
    double[][] seconds = new double[works.length][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < works.length; i++) {
        long start = System.nanoTime();
        works[i].run();
        seconds[i][round] = (System.nanoTime() - start) / 1e9;
      }
    }
    return Stream.of(seconds)
        .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[rounds / 2])
        .toArray();
  }

  /** {@code bin/kcor} from a cold start. */
  static Work kcor(String javaOptions, Object... arguments) {
    ProcessBuilder builder = builder(Path.of("bin", "kcor").toAbsolutePath(), arguments);
    builder.environment().put("JAVA_OPTS", javaOptions);
    return () -> succeed(builder);
  }

  /** The jar alone, from a cold start. */
  static Work plainJar(Object... arguments) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return command(
        java.toString(),
        Stream.concat(Stream.of("-jar", "target/kcor.jar"), Stream.of(arguments)).toArray());
  }

  /** Another program, found on the PATH. */
  static Work command(String program, Object... arguments) {
    ProcessBuilder builder = builder(program, arguments);
    return () -> succeed(builder);
  }

  private static ProcessBuilder builder(Object program, Object... arguments) {
    List<String> words =
        Stream.concat(Stream.of(program), Stream.of(arguments)).map(String::valueOf).toList();
    return new ProcessBuilder(words).redirectOutput(ProcessBuilder.Redirect.DISCARD);
  }

  private static void succeed(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new Benchmark.Unavailable(builder.command().get(0) + " is not installed");
    }
    String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(builder.command() + " failed:\n" + errors);
    }
  }
}
