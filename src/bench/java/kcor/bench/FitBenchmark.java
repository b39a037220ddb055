package kcor.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The whole run under each fit. The larger size has ten times the replicates. */
final class FitBenchmark implements Benchmark {
  private static final int ROUNDS = 5;

  @Override
  public String name() {
    return "fits";
  }

  @Override
  public List<Measurement> measure(int scale, Path scratch) throws Exception {
    int replicates = NationalStudy.REPLICATES * scale;
    double[] seconds =
        Stopwatch.medians(
            ROUNDS,
            run(replicates, scratch),
            run(replicates, scratch, "fit: window"),
            run(
                replicates,
                scratch,
                "fit: kcor7",
                "hazard: exact",
                "waveCorrection: {from: 2021-41, to: 2022-12, alpha: 1.18}",
                "quietWindow: [{from: 2021-26, to: 2021-36}, {from: 2022-22, to: 2022-25},",
                "  {from: 2023-19, to: 2023-40}, {from: 2024-11, to: 2024-14}]"));
    String size = ", " + replicates + " replicates";
    return List.of(
        new Measurement(
            "The study under `window`" + size, seconds[1], "Under `cumulative`", seconds[0]),
        new Measurement(
            "The study under `kcor7`" + size, seconds[2], "Under `cumulative`", seconds[0]));
  }

  private static Stopwatch.Work run(int replicates, Path scratch, String... keys)
      throws IOException {
    return Stopwatch.kcor("", NationalStudy.ofTheOld(replicates, scratch, keys).arguments());
  }
}
