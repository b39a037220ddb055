package kcor.bench;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kcor.simulation.LateSeparationTrial;

/**
 * Eight weights, max-combo, restricted means and the whole report from a cold start, beside R's
 * {@code survival} reading the same file and fitting one ordinary Cox model.
 */
final class CoxBenchmark implements Benchmark {
  private static final int ROUNDS = 3;
  private static final int SUBJECTS = 100_000;

  private static final String PROTOCOL =
      """
      format: 1
      title: A large simulated trial
      data:
        layout: survival
        columns: {time: months, event: event, arm: arm}
        reference: control
        timeUnit: months
      weightedCox:
        weights:
          - {scheme: fh, rho: 0, gamma: 0}
          - {scheme: fh, rho: 0, gamma: 1}
          - {scheme: fh, rho: 1, gamma: 0}
          - {scheme: fh, rho: 1, gamma: 1}
          - {scheme: mb, cutoff: 12}
          - {scheme: step, cutoff: 6, before: 0, after: 1}
          - {scheme: schemper}
          - {scheme: xo}
        maxCombo: ["fh(0,0)", "fh(0,1)", "fh(1,0)", "fh(1,1)"]
        rmst: {horizon: 36}
      uncertainty: {replicates: 10000, seed: 42}
      """;

  private static final String COXPH =
      "library(survival); coxph(Surv(months, event) ~ arm, read.csv(commandArgs(TRUE)))";

  @Override
  public String name() {
    return "cox";
  }

  @Override
  public List<Measurement> measure(int scale, Path scratch) throws Exception {
    try {
      Stopwatch.command("Rscript", "-e", "library(survival)").run();
    } catch (IllegalStateException e) {
      throw new Unavailable("R's survival package is not installed");
    }
    Path protocol = Files.writeString(scratch.resolve("trial.yaml"), PROTOCOL);
    Path data = scratch.resolve("trial.csv");
    try (Writer out = Files.newBufferedWriter(data)) {
      new LateSeparationTrial(SUBJECTS * scale, 0.6).writeCsv(42, out);
    }
    double[] seconds =
        Stopwatch.medians(
            ROUNDS,
            Stopwatch.kcor(
                "", "run", "--protocol", protocol, "--data", data, "--out", scratch.resolve("run")),
            Stopwatch.command("Rscript", "-e", COXPH, data));
    return List.of(
        new Measurement(
            "Eight weighted Cox models and the report, " + SUBJECTS * scale + " subjects",
            seconds[0],
            "R: `read.csv` and one `coxph`",
            seconds[1]));
  }
}
