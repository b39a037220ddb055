package kcor.bench;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import kcor.archive.Archive;
import kcor.model.Resources;
import kcor.protocol.Protocol;

/** Listing a large archive, beside the same with a tenth of the registrations. */
final class ArchiveBenchmark implements Benchmark {
  private static final int SMALL = 1000;
  private static final int PAGE = 25;
  private static final int PAGES_TIMED = 1000;
  private static final int SEARCHES_TIMED = 100;
  private static final int ROUNDS = 7;

  @Override
  public String name() {
    return "archive";
  }

  @Override
  public List<Measurement> measure(int scale, Path scratch) throws Exception {
    int size = SMALL * scale;
    try (Archive small = filled(scratch.resolve("small"), size / 10);
        Archive large = filled(scratch.resolve("large"), size)) {
      double[] seconds =
          Stopwatch.medians(
              ROUNDS,
              list(large, "", null, PAGES_TIMED),
              list(small, "", null, PAGES_TIMED),
              list(large, "", PAGE + 1L, PAGES_TIMED),
              list(small, "", PAGE + 1L, PAGES_TIMED),
              list(large, "absent", null, SEARCHES_TIMED),
              list(small, "absent", null, SEARCHES_TIMED));
      String of = " of " + size + " registrations, ";
      String baseline = "The same of " + size / 10;
      return List.of(
          new Measurement(
              "First page" + of + PAGES_TIMED + " times", seconds[0], baseline, seconds[1]),
          new Measurement(
              "Last page" + of + PAGES_TIMED + " times", seconds[2], baseline, seconds[3]),
          new Measurement(
              "Fruitless search" + of + SEARCHES_TIMED + " times",
              seconds[4],
              baseline,
              seconds[5]));
    }
  }

  private static Stopwatch.Work list(Archive archive, String words, Long before, int times) {
    return () -> {
      for (int i = 0; i < times; i++) {
        int found = archive.registrations().list(words, before, PAGE).items().size();
        if (found != (words.isEmpty() ? PAGE : 0)) {
          throw new IllegalStateException("A page of " + found);
        }
      }
    };
  }

  private static Archive filled(Path folder, int size) {
    String example = Resources.text("/examples/kcor-example.yaml");
    Archive archive = Archive.open(folder, Clock.systemUTC());
    for (int i = 0; i < size; i++) {
      byte[] bytes = (example + "authors: [Author " + i + "]\n").getBytes(StandardCharsets.UTF_8);
      archive.registrations().register(Protocol.read("plan.yaml", bytes), null);
    }
    return archive;
  }
}
