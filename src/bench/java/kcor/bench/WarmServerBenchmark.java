package kcor.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import kcor.model.DataFile;
import kcor.model.Progress;
import kcor.protocol.Protocol;
import kcor.run.Extras;
import kcor.run.StudyRun;
import kcor.web.LoopbackServer;
import kcor.web.Upload;

/**
 * The Czech run on a server that has warmed itself up, from the upload until the PDF has been
 * fetched. Its baselines are the same run in the same JVM without server or archive, which shows
 * what those add, and from a cold start. The larger size has ten times the replicates.
 */
final class WarmServerBenchmark implements Benchmark {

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
      Protocol plan = Protocol.read("czech.yaml", Files.readAllBytes(protocol));
      Stopwatch.Work bare =
          () ->
              StudyRun.files(
                  plan,
                  List.of(DataFile.of(data)),
                  false,
                  new Extras(false, false, false),
                  Clock.systemUTC(),
                  Progress.NONE);
      server.warmUp();
      double[] seconds =
          Stopwatch.medians(
              ROUNDS,
              warm,
              bare,
              Stopwatch.kcor(
                  "",
                  "run",
                  "--protocol",
                  protocol,
                  "--data",
                  data,
                  "--out",
                  scratch.resolve("cold")));
      String what = "Czech run on a warm server, " + REPLICATES * scale + " replicates";
      return List.of(
          new Measurement(what, seconds[0], "Warm, without server or archive", seconds[1]),
          new Measurement(what, seconds[0], "From a cold start", seconds[2]));
    }
  }
}
