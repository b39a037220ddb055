package kcor.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What {@code bin/bench} runs. Prints a Markdown table. */
public final class Benchmarks {
  private static final List<Benchmark> ALL =
      List.of(
          new ArchiveBenchmark(),
          new CoxBenchmark(),
          new RecordsBenchmark(),
          new ColdRunBenchmark(),
          new FitBenchmark(),
          new WarmServerBenchmark(),
          new SensitivityBenchmark(),
          new ValidationBenchmark(),
          new WorkbookBenchmark());

  private Benchmarks() {}

  public static void main(String[] names) throws Exception {
    List<String> known = ALL.stream().map(Benchmark::name).toList();
    List<String> wanted = names.length == 0 ? known : List.of(names);
    if (!known.containsAll(wanted)) {
      System.err.println("The benchmarks are: " + String.join(" ", known));
      System.exit(2);
    }
    System.out.println("| Benchmark | Seconds | Baseline | Seconds | Ratio |");
    System.out.println("|---|--:|---|--:|--:|");
    for (Benchmark benchmark : ALL) {
      if (wanted.contains(benchmark.name())) {
        run(benchmark, 1);
        run(benchmark, 10);
      }
    }
    System.exit(0);
  }

  private static void run(Benchmark benchmark, int scale) throws Exception {
    Path scratch = Files.createTempDirectory(Path.of("target"), "bench-").toAbsolutePath();
    try {
      for (Benchmark.Measurement each : benchmark.measure(scale, scratch)) {
        System.out.printf(
            Locale.ROOT,
            "| %s | %.3f | %s | %.3f | %.2f |%n",
            each.what(),
            each.seconds(),
            each.baseline(),
            each.baselineSeconds(),
            each.seconds() / each.baselineSeconds());
      }
    } catch (Benchmark.Unavailable e) {
      System.out.printf(
          "| %s ×%s: skipped, as %s | | | | |%n", benchmark.name(), scale, e.getMessage());
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
