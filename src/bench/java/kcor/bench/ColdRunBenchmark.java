package kcor.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The Czech run from a cold start, with everything on, beside the same run without the start-up
 * options of {@code bin/kcor}. The larger size has ten times the replicates.
 */
final class ColdRunBenchmark implements Benchmark {
  private static final int ROUNDS = 7;
  private static final int REPLICATES = 2000;

  @Override
  public String name() {
    return "czech";
  }

  @Override
  public List<Measurement> measure(int scale, Path scratch) throws Exception {
    Path data = Stopwatch.shared("data/czech-2021_24-counts.csv");
    String text = Files.readString(Stopwatch.shared("protocols/czech-counts.yaml"));
    Path protocol =
        Files.writeString(
            scratch.resolve("czech.yaml"),
            text.replace("replicates: " + REPLICATES, "replicates: " + REPLICATES * scale));
    Object[] arguments = {
      "run", "--protocol", protocol, "--data", data, "--out", scratch.resolve("run")
    };
    double[] seconds =
        Stopwatch.medians(ROUNDS, Stopwatch.kcor("", arguments), Stopwatch.plainJar(arguments));
    return List.of(
        new Measurement(
            "Czech run from a cold start, " + REPLICATES * scale + " replicates",
            seconds[0],
            "The same by `java -jar`",
            seconds[1]));
  }
}
