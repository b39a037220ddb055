package kcor.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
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

  private static final int STRATA = 20;

  private static final String STRATIFIED =
      PROTOCOL
          .replace("arm: arm}", "arm: arm, entry: entry, id: id}")
          .replace("weightedCox:\n", "weightedCox:\n  strata: [site]\n  ties: efron\n");

  private static final String STRATIFIED_COXPH =
      "library(survival); coxph(Surv(entry, months, event) ~ arm + strata(site), read.csv(commandArgs(TRUE)))";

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
    int subjects = SUBJECTS * scale;
    Path data = scratch.resolve("trial.csv");
    try (Writer out = Files.newBufferedWriter(data)) {
      new LateSeparationTrial(subjects, 0.6).writeCsv(42, out);
    }
    Path cohort = scratch.resolve("cohort.csv");
    writeCohort(subjects, cohort);
    return List.of(
        race(
            "Eight weighted Cox models and the report, " + subjects + " subjects",
            PROTOCOL,
            COXPH,
            data),
        race(
            "The same in " + STRATA + " strata, with delayed entry and Efron's ties",
            STRATIFIED,
            STRATIFIED_COXPH,
            cohort));
  }

  private static Measurement race(String task, String protocol, String script, Path data)
      throws Exception {
    Path plan = Files.writeString(Path.of(data + ".yaml"), protocol);
    double[] seconds =
        Stopwatch.medians(
            ROUNDS,
            Stopwatch.kcor("", "run", "--protocol", plan, "--data", data, "--out", data + ".out"),
            Stopwatch.command("Rscript", "-e", script, data));
    return new Measurement(task, seconds[0], "R: `read.csv` and one `coxph`", seconds[1]);
  }

  /** Each site has its own hazard, and four in five enter late. Times have four decimals. */
  private static void writeCohort(int subjects, Path file) throws IOException {
    SplittableRandom random = new SplittableRandom(42);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("id,site,entry,months,event,arm\n");
      for (int id = 1; id <= subjects; id++) {
        int site = random.nextInt(STRATA);
        boolean treated = random.nextBoolean();
        double entry = Math.max(0, random.nextDouble(-3, 12));
        double lived = random.nextExponential() / (0.03 + 0.002 * site) / (treated ? 0.7 : 1);
        double followed = random.nextDouble(12, 48);
        out.write(
            String.format(
                Locale.ROOT,
                "%d,%d,%.4f,%.4f,%d,%s\n",
                id,
                site,
                entry,
                entry + 0.001 + Math.min(lived, followed),
                lived <= followed ? 1 : 0,
                treated ? "treatment" : "control"));
      }
    }
  }
}
