package kcor.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kcor.web.LoopbackServer;
import kcor.web.Upload;

/**
 * The Czech run on a server that has already done a few, from the upload until the PDF has been
 * fetched, beside the same run from a cold start. The larger size has ten times the replicates.
 */
final class WarmServerBenchmark implements Benchmark {
  private static final int WARMING_RUNS = 5;
  private static final int ROUNDS = 5;
  private static final int REPLICATES = 2000;

  @Override
  public String name() {
    return "server";
  }

  @Override
  public List<Measurement> measure(int scale, Path scratch) throws Exception {
    Path data = Stopwatch.shared("data/czech-2021_24-counts.csv");
    String text = Files.readString(Stopwatch.shared("protocols/czech-counts.yaml"));
    Path protocol =
        Files.writeString(
            scratch.resolve("czech.yaml"),
            text.replace("replicates: " + REPLICATES, "replicates: " + REPLICATES * scale));
    Upload upload = new Upload().file("protocol", protocol).file("data", data);
    try (LoopbackServer server = new LoopbackServer(scratch.resolve("archive"))) {
      Stopwatch.Work warm =
          () -> server.get("/runs/" + server.run(upload) + "/report.pdf").expect(200);
      for (int i = 0; i < WARMING_RUNS; i++) {
        warm.run();
      }
      double[] seconds =
          Stopwatch.medians(
              ROUNDS,
              warm,
              Stopwatch.kcor(
                  "",
                  "run",
                  "--protocol",
                  protocol,
                  "--data",
                  data,
                  "--out",
                  scratch.resolve("cold")));
      return List.of(
          new Measurement(
              "Czech run on a warm server, " + REPLICATES * scale + " replicates",
              seconds[0],
              "The same from a cold start",
              seconds[1]));
    }
  }
}
