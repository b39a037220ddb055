package kcor.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The whole Czech run from a cold start, with the default sensitivity grid and with none, so the
 * grid's figures and tables count too. The larger size has ten times the heat map's rows.
 */
final class SensitivityBenchmark implements Benchmark {
  private static final int ROUNDS = 7;
  private static final int DEFAULT_ROWS = 7;

  @Override
  public String name() {
    return "sensitivity";
  }

  @Override
  public List<Measurement> measure(int scale, Path scratch) throws Exception {
    int rows = DEFAULT_ROWS * scale;
    String grid = "{anchorWeeks: " + IntStream.range(2, 2 + rows).boxed().toList() + "}";
    double[] seconds =
        Stopwatch.medians(
            ROUNDS, run(scratch, "with", grid), run(scratch, "without", "{enabled: false}"));
    return List.of(
        new Measurement(
            "Czech run with a sensitivity grid of " + rows + " anchors",
            seconds[0],
            "The same with no grid",
            seconds[1]));
  }

  private static Stopwatch.Work run(Path scratch, String name, String sensitivity)
      throws IOException {
    String text = Files.readString(Stopwatch.shared("protocols/czech-counts.yaml"));
    Path protocol =
        Files.writeString(
            scratch.resolve(name + ".yaml"),
            text.replace("\nkcor:\n", "\nkcor:\n  sensitivity: " + sensitivity + "\n"));
    Path data = Stopwatch.shared("data/czech-2021_24-counts.csv");
    return Stopwatch.kcor(
        "", "run", "--protocol", protocol, "--data", data, "--out", scratch.resolve(name));
  }
}
