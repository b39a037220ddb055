package kcor.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The whole Czech run from a cold start, with the default sensitivity grid and with none, so the
 * grid's figures and tables count too. The larger size is the largest heat map that a protocol may
 * ask for, with eight times the cells.
 */
final class SensitivityBenchmark implements Benchmark {
  private static final int ROUNDS = 7;
  private static final int LONGEST_LIST = 20;

  @Override
  public String name() {
    return "sensitivity";
  }

  @Override
  public List<Measurement> measure(int scale, Path scratch) throws Exception {
    List<Integer> weeks = IntStream.rangeClosed(1, LONGEST_LIST).boxed().toList();
    String grid =
        scale == 1 ? "{}" : "{anchorWeeks: " + weeks + ", windowStartShifts: " + weeks + "}";
    double[] seconds =
        Stopwatch.medians(
            ROUNDS, run(scratch, "with", grid), run(scratch, "without", "{enabled: false}"));
    return List.of(
        new Measurement(
            "Czech run with the " + (scale == 1 ? "default" : "largest") + " sensitivity grid",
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
