package kcor.bench;

import java.nio.file.Path;
import java.util.List;

/** {@code kcor validate} on all cores and on one. At ten times the size, it is the default run. */
final class ValidationBenchmark implements Benchmark {
  private static final int DATA_SETS = 20;

  @Override
  public String name() {
    return "validate";
  }

  @Override
  public List<Measurement> measure(int scale, Path scratch) throws Exception {
    int dataSets = DATA_SETS * scale;
    Object[] arguments = {"validate", "--data-sets", dataSets, "--out", scratch};
    String oneThread = "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0";
    double[] seconds =
        Stopwatch.medians(1, Stopwatch.kcor("", arguments), Stopwatch.kcor(oneThread, arguments));
    return List.of(
        new Measurement(
            "kcor validate, " + dataSets + " data sets a scenario",
            seconds[0],
            "The same on one thread",
            seconds[1]));
  }
}
