package kcor.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The whole study from a cold start, with the default sensitivity grid and with none, so the grid's
 * figures and tables count too. The larger size is the largest heat map that a protocol may ask
 * for, with eight times the cells.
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
        Stopwatch.medians(ROUNDS, run(grid, scratch), run("{enabled: false}", scratch));
    return List.of(
        new Measurement(
            "The study with the " + (scale == 1 ? "default" : "largest") + " sensitivity grid",
            seconds[0],
            "The same with no grid",
            seconds[1]));
  }

  private static Stopwatch.Work run(String grid, Path scratch) throws IOException {
    return Stopwatch.kcor(
        "",
        NationalStudy.ofTheOld(NationalStudy.REPLICATES, scratch, "sensitivity: " + grid)
            .arguments());
  }
}
