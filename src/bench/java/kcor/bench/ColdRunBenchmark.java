package kcor.bench;

import java.nio.file.Path;
import java.util.List;

/**
 * A study from a cold start, with everything on. The larger size is a whole national study. The
 * baseline is the checkout named in {@code KCOR_EARLIER}, or else this jar without the start-up
 * options of {@code bin/kcor}.
 */
final class ColdRunBenchmark implements Benchmark {
  private static final int ROUNDS = 7;

  @Override
  public String name() {
    return "study";
  }

  @Override
  public List<Measurement> measure(int scale, Path scratch) throws Exception {
    NationalStudy study =
        scale == 1
            ? NationalStudy.ofTheOld(NationalStudy.REPLICATES, scratch)
            : NationalStudy.whole(NationalStudy.REPLICATES, scratch);
    Object[] arguments = study.arguments();
    String earlier = System.getenv("KCOR_EARLIER");
    Stopwatch.Work baseline =
        earlier == null
            ? Stopwatch.plainJar(arguments)
            : Stopwatch.command(Path.of(earlier, "bin", "kcor").toString(), arguments);
    double[] seconds = Stopwatch.medians(ROUNDS, Stopwatch.kcor("", arguments), baseline);
    return List.of(
        new Measurement(
            (scale == 1 ? "A study of 18" : "A national study of 88")
                + " comparisons, from a cold start",
            seconds[0],
            earlier == null ? "The same by `java -jar`" : "The earlier release",
            seconds[1]));
  }
}
