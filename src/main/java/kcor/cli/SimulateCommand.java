package kcor.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kcor.model.InputException;
import kcor.model.Problem;
import kcor.model.Spelling;
import kcor.run.simulation.SimulationFiles;
import kcor.run.simulation.SimulationRequest;
import kcor.simulation.LateSeparationTrial;
import kcor.simulation.Parameter;
import kcor.simulation.Parameters;
import kcor.simulation.Scenario;
import kcor.simulation.Scenarios;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "simulate",
    description = {
      "Writes a simulated data set, and beside it the true curve and a protocol that runs on it.",
      "Weeks count from enrollment, which is week 0. A value in brackets holds unless the scenario"
          + " sets its own."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    modelTransformer = SimulateCommand.ParameterFlags.class)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class SimulateCommand implements Callable<Integer> {
  private static final int LIKELY_TYPOS = 3;
  private static final String TRIAL = "late-separation";

  @Spec private CommandSpec spec;

  @CommandLine.Parameters(paramLabel = "SCENARIO", arity = "0..1", description = "See --list.")
  private @Nullable String name;

  @Option(names = "--list", description = "List the scenarios and what each one sets.")
  private boolean list;

  @Option(names = "--out", paramLabel = "FILE", description = "The data file, ending in .csv.")
  private @Nullable Path out;

  @Option(names = "--layout", paramLabel = "LAYOUT", description = "counts or records [counts].")
  private String layout = "counts";

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the random draw [42].")
  private long seed = 42;

  @Option(names = "--expected", description = "Write the expected counts, without sampling noise.")
  private boolean expected;

  /** Gives the command a flag for each parameter of a scenario. */
  static final class ParameterFlags implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      for (Parameter parameter : Parameter.values()) {
        command.addOption(
            OptionSpec.builder(parameter.flag())
                .type(String.class)
                .paramLabel(parameter.usual().size() > 1 ? "N,N" : "N")
                .description(
                    parameter.description() + " [" + Parameter.text(parameter.usual()) + "].")
                .build());
      }
      return command;
    }
  }

  @Override
  public Integer call() {
    if (list) {
      printScenarios(spec.commandLine().getOut());
      return 0;
    }
    if (name == null || out == null) {
      throw new ParameterException(
          spec.commandLine(), "Give a scenario and --out FILE, or --list to see the scenarios.");
    }
    SimulationFiles files = SimulationFiles.at(out);
    if (name.equals(TRIAL)) {
      refuse(
          flag -> !List.of("--out", "--seed").contains(flag),
          "It would change nothing in " + TRIAL + ".",
          "Leave it out: this scenario takes only --seed.");
      files.write(LateSeparationTrial.EXAMPLE, seed);
    } else {
      files.write(request(name));
    }
    PrintWriter err = spec.commandLine().getErr();
    err.println("Simulated data: " + files.data());
    err.println("True curve:     " + files.truth());
    err.println("Protocol:       " + files.protocol());
    err.println("Analyse them with: kcor run --protocol PROTOCOL --data DATA --out DIR");
    return 0;
  }

  private SimulationRequest request(String scenario) {
    if (!List.of("counts", "records").contains(layout)) {
      throw new InputException(
          "", "--layout", Problem.quote(layout) + " is not a layout.", "Give counts or records.");
    }
    if (expected) {
      refuse(
          "--seed"::equals, "Expected counts are not random.", "Leave out --seed or --expected.");
    }
    return new SimulationRequest(
        scenario(scenario), changes(), seed, layout.equals("records"), expected);
  }

  private void refuse(Predicate<String> idle, String cause, String cure) {
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      if (idle.test(option.longestName())) {
        throw new InputException("", option.longestName(), cause, cure);
      }
    }
  }

  private static Scenario scenario(String name) {
    List<String> names =
        Stream.concat(Scenarios.all().stream().map(Scenario::name), Stream.of(TRIAL)).toList();
    return Scenarios.named(name).orElseThrow(() -> noSuchScenario(name, names, "simulate"));
  }

  static InputException noSuchScenario(String name, List<String> names, String command) {
    String guess =
        Spelling.nearest(name, names)
            .filter(near -> Spelling.distance(name, near) <= LIKELY_TYPOS)
            .map(n -> "Did you mean " + n + "? ")
            .orElse("");
    return new InputException(
        "",
        "",
        "There is no scenario " + Problem.quote(name) + ".",
        guess + "To see them all: kcor " + command + " --list");
  }

  private Parameters changes() {
    Parameters changes = Parameters.USUAL;
    for (Parameter parameter : Parameter.values()) {
      String text = spec.commandLine().getParseResult().matchedOptionValue(parameter.flag(), null);
      if (text != null) {
        changes = changes.with(parameter, numbers(parameter, text));
      }
    }
    return changes;
  }

  private static List<Double> numbers(Parameter parameter, String text) {
    List<Double> numbers = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      try {
        numbers.add(new BigDecimal(part.strip()).doubleValue());
      } catch (NumberFormatException e) {
        throw new InputException(
            "",
            parameter.flag(),
            Problem.quote(part) + " is not a number.",
            "Write it like " + Parameter.text(parameter.usual()) + ".");
      }
    }
    return numbers;
  }

  private static void printScenarios(PrintWriter out) {
    for (Scenario scenario : Scenarios.all()) {
      out.printf(Locale.ROOT, "%-24s %s%n", scenario.name(), scenario.description());
      if (!scenario.parameters().set().isEmpty()) {
        out.printf(Locale.ROOT, "%-24s   %s%n", "", scenario.parameters().flags());
      }
    }
    out.printf(
        Locale.ROOT,
        "%-24s %s%n",
        TRIAL,
        "For weighted Cox models: a trial whose curves part late");
  }
}
