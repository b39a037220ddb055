package kcor.analysis.validation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kcor.analysis.controls.MonteCarlo;
import kcor.method.kcor.FitMethod;
import kcor.model.Keys;
import kcor.model.Uncertainty;
import kcor.simulation.Scenario;
import kcor.simulation.Scenarios;
import kcor.simulation.TwinScenario;

/**
 * How much of the validation to run.
 *
 * @param dataSets for each scenario
 * @param replicates for each data set's interval
 * @param scenarios names from {@link #catalogue}; empty for all
 * @param fits those under which each KCOR scenario's data sets are analysed
 */
public record ValidationPlan(
    int dataSets, int replicates, long seed, List<String> scenarios, List<FitMethod> fits) {
  /** The claims are about intervals of this level. */
  public static final double LEVEL = 0.95;

  public ValidationPlan {
    scenarios = List.copyOf(scenarios);
    fits = fits.stream().distinct().sorted().toList();
  }

  /** Under the default fit alone. */
  public ValidationPlan(int dataSets, int replicates, long seed, List<String> scenarios) {
    this(dataSets, replicates, seed, scenarios, List.of(FitMethod.CUMULATIVE));
  }

  /** The name and description of every scenario that can be run. */
  public static Map<String, String> catalogue() {
    ValidationPlan all = new ValidationPlan(1, 1, 0, List.of());
    Map<String, String> descriptions = new LinkedHashMap<>();
    all.kcorScenarios().forEach(each -> descriptions.put(each.name(), each.description()));
    for (TwinScenario each : all.twinScenarios()) {
      descriptions.put(each.name(), "The frailty-adjusted hazard ratio; Stensrud's Table B.1");
    }
    return descriptions;
  }

  /** The command that runs this plan. */
  public String command() {
    return ("kcor validate --data-sets " + dataSets + " --replicates " + replicates)
        + (" --seed " + seed)
        + (scenarios.isEmpty() ? "" : " --scenario " + String.join(",", scenarios))
        + (fits.size() == FitMethod.values().length
            ? ""
            : " --fit " + String.join(",", fits.stream().map(Keys::of).toList()))
        + " --out DIR";
  }

  List<Scenario> kcorScenarios() {
    return Scenarios.all().stream()
        .filter(each -> each.family() != Scenario.Family.EXAMPLE && includes(each.name()))
        .toList();
  }

  List<TwinScenario> twinScenarios() {
    return TwinScenario.ALL.stream().filter(each -> includes(each.name())).toList();
  }

  MonteCarlo monteCarlo() {
    return new MonteCarlo(dataSets, new Uncertainty(replicates, seed, LEVEL));
  }

  private boolean includes(String name) {
    return scenarios.isEmpty() || scenarios.contains(name);
  }
}
