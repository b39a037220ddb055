package kcor.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * {@code kcor counts} on a country's records, beside a one-line tally by mawk. Both sizes get the
 * same small heap, so the larger finishes only if memory does not grow with the rows.
 */
final class RecordsBenchmark implements Benchmark {
  private static final int ROWS = 1_100_000;
  private static final int ROUNDS = 3;
  private static final String HEAP = "-Xmx256m";
  private static final String PROTOCOL =
      """
      format: 1
      title: A simulated registry
      data: {layout: records, maxDose: 2}
      kcor:
        enrollment: [2021-13, 2021-24, 2022-06]
        birthYears: {from: 1920, to: 2009, band: 10}
        comparisons: [{numerator: 2, denominator: 0}]
        horizon: 2023-01
        estimand: anchored
      """;

  @Override
  public String name() {
    return "records";
  }

  @Override
  public List<Measurement> measure(int scale, Path scratch) throws Exception {
    Path data = RegistryFile.write(scratch.resolve("records.csv"), ROWS * scale);
    Path protocol = Files.writeString(scratch.resolve("records.yaml"), PROTOCOL);
    Path out = scratch.resolve("counts.csv");
    double[] seconds =
        Stopwatch.medians(
            ROUNDS,
            Stopwatch.kcor(HEAP, "counts", "--protocol", protocol, "--data", data, "--out", out),
            Stopwatch.command("mawk", "-F,", "{n[$4 $51]++}", data));
    String what =
        String.format(
            Locale.ROOT,
            "`kcor counts`, %,d records (%,d MB), three enrollments, `%s`",
            ROWS * scale,
            Files.size(data) / 1_000_000,
            HEAP);
    return List.of(new Measurement(what, seconds[0], "`mawk -F, '{n[$4 $51]++}'`", seconds[1]));
  }
}
