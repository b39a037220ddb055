package kcor.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import kcor.analysis.validation.Validation;
import kcor.analysis.validation.ValidationPlan;
import kcor.analysis.validation.ValidationResults;
import kcor.method.kcor.FitMethod;
import kcor.model.InputException;
import kcor.model.Keys;
import kcor.model.Problem;
import kcor.report.validation.ValidationReport;
import kcor.run.simulation.ValidationFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "validate",
    description = {
      "Runs the methods many times on simulated data with a known truth, and writes a report.",
      "The exit status is 3 if a claim that a method makes is not met."
    },
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ValidateCommand implements Callable<Integer> {
  private static final int FAILED = 3;
  private static final int FEWEST = 10;
  private static final int MOST = 100_000;

  @Spec private CommandSpec spec;

  @Option(names = "--out", paramLabel = "DIR", description = "The folder for the report.")
  private @Nullable Path out;

  @Option(
      names = "--data-sets",
      paramLabel = "N",
      description = "Data sets for each scenario [${DEFAULT-VALUE}].")
  private int dataSets = 200;

  @Option(
      names = "--replicates",
      paramLabel = "N",
      description = "Replicates for each interval [${DEFAULT-VALUE}].")
  private int replicates = 300;

  @Option(names = "--seed", paramLabel = "N", description = "The seed [${DEFAULT-VALUE}].")
  private long seed = 42;

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      split = ",",
      description = "Run only these scenarios [all].")
  private List<String> scenarios = new ArrayList<>();

  @Option(
      names = "--fit",
      paramLabel = "NAME",
      split = ",",
      description = "Analyse the data sets under these fits only: cumulative, window, kcor7 [all].")
  private @Nullable List<String> fits;

  @Option(names = "--list", description = "List the scenarios.")
  private boolean list;

  @Override
  public Integer call() throws IOException {
    PrintWriter stdout = spec.commandLine().getOut();
    if (list) {
      ValidationPlan.catalogue()
          .forEach((name, text) -> stdout.printf(Locale.ROOT, "%-24s %s%n", name, text));
      return 0;
    }
    if (out == null) {
      throw new ParameterException(spec.commandLine(), "Give --out DIR, a folder for the report.");
    }
    ValidationPlan plan = plan();
    ValidationFiles files = ValidationFiles.in(out);
    PrintWriter err = spec.commandLine().getErr();
    ValidationResults results = Validation.run(plan, new TerminalProgress(err));
    List<Path> written = files.write(results, Clock.systemUTC().instant());
    err.println(ValidationReport.verdict(results));
    ValidationReport.misledByFit(results).forEach(err::println);
    written.forEach(file -> err.println("Wrote " + file));
    return results.unmet().isEmpty() ? 0 : FAILED;
  }

  private ValidationPlan plan() {
    requireInRange("--data-sets", dataSets);
    requireInRange("--replicates", replicates);
    if (scenarios.isEmpty() && spec.commandLine().getParseResult().hasMatchedOption("--scenario")) {
      throw new InputException(
          "", "--scenario", "No scenario is named.", "Name one, or leave it out to run all.");
    }
    List<String> known = List.copyOf(ValidationPlan.catalogue().keySet());
    for (String name : scenarios) {
      if (!known.contains(name)) {
        throw SimulateCommand.noSuchScenario(name, known, "validate");
      }
    }
    return new ValidationPlan(dataSets, replicates, seed, scenarios, fits());
  }

  private List<FitMethod> fits() {
    List<FitMethod> all = List.of(FitMethod.values());
    if (fits == null) {
      return all;
    }
    List<String> known = all.stream().map(Keys::of).toList();
    if (fits.isEmpty() || !known.containsAll(fits)) {
      String cause = Problem.quote(String.join(",", fits)) + " is not a list of fits.";
      throw new InputException("", "--fit", cause, "Choose from " + String.join(", ", known) + ".");
    }
    return fits.stream().map(name -> all.get(known.indexOf(name))).toList();
  }

  private static void requireInRange(String flag, int value) {
    if (value < FEWEST || value > MOST) {
      throw new InputException(
          "", flag, value + " is out of range.", "Give from " + FEWEST + " to " + MOST + ".");
    }
  }
}
