package kcor.bench;

import java.nio.file.Path;
import java.util.List;

/**
 * The Czech run from a cold start, with everything on, beside the same run without the start-up
 * options of {@code bin/kcor}. The larger size has ten times the replicates.
 */
final class ColdRunBenchmark implements Benchmark {
  private static final int ROUNDS = 7;

  @Override
  public String name() {
    return "czech";
  }

  @Override
  public List<Measurement> measure(int scale, Path scratch) throws Exception {
    int replicates = CzechStudy.REPLICATES * scale;
    Object[] arguments = CzechStudy.withReplicates(replicates, scratch).arguments();
    double[] seconds =
        Stopwatch.medians(ROUNDS, Stopwatch.kcor("", arguments), Stopwatch.plainJar(arguments));
    return List.of(
        new Measurement(
            "Czech run from a cold start, " + replicates + " replicates",
            seconds[0],
            "The same by `java -jar`",
            seconds[1]));
  }
}
