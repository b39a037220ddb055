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
 * The study on a server that has done it once, from the upload until the PDF has been fetched. Its
 * baselines are the same run in the same JVM without server or archive, which shows what those add,
 * and from a cold start. The larger size has ten times the replicates.
 */
final class WarmServerBenchmark implements Benchmark {

  private static final int ROUNDS = 7;

  @Override
  public String name() {
    return "server";
  }

  @Override
  public List<Measurement> measure(int scale, Path scratch) throws Exception {
    int replicates = NationalStudy.REPLICATES * scale;
    NationalStudy study = NationalStudy.ofTheOld(replicates, scratch);
    Upload upload = new Upload().file("protocol", study.protocol()).file("data", study.data());
    try (LoopbackServer server = new LoopbackServer(scratch.resolve("archive"))) {
      Stopwatch.Work warm =
          () -> server.get("/runs/" + server.run(upload) + "/report.pdf").expect(200);
      Protocol plan = Protocol.read("study.yaml", Files.readAllBytes(study.protocol()));
      Stopwatch.Work bare =
          () ->
              StudyRun.files(
                  plan,
                  List.of(DataFile.of(study.data())),
                  false,
                  new Extras(false, false, false),
                  Clock.systemUTC(),
                  Progress.NONE);
      server.warmUp();
      // Not timed: it also loads this benchmark's HTTP client.
      warm.run();
      double[] seconds =
          Stopwatch.medians(ROUNDS, warm, bare, Stopwatch.kcor("", study.arguments()));
      String what = "The study on a warm server, " + replicates + " replicates";
      return List.of(
          new Measurement(what, seconds[0], "Warm, without server or archive", seconds[1]),
          new Measurement(what, seconds[0], "From a cold start", seconds[2]));
    }
  }
}
