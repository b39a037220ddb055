package kcor.analysis.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.TimeOrigin;
import kcor.model.Progress;
import kcor.simulation.Scenario;
import kcor.simulation.TwinScenario;

/** Runs the scenarios of a plan, and sets the results against the methods' claims. */
public final class Validation {
  private static final Set<String> UNDER_BOTH_ORIGINS = Set.of("gamma-null", "early-window");

  private Validation() {}

  public static ValidationResults run(ValidationPlan plan, Progress progress) {
    List<ScenarioTrials> runs = new ArrayList<>();
    for (FitMethod fit : plan.fits()) {
      for (Scenario scenario : plan.kcorScenarios()) {
        runs.add(new ScenarioTrials(scenario, fit, TimeOrigin.ENROLLMENT));
        if (fit == FitMethod.CUMULATIVE && UNDER_BOTH_ORIGINS.contains(scenario.name())) {
          runs.add(new ScenarioTrials(scenario, fit, TimeOrigin.ACCUMULATION));
        }
      }
    }
    int steps = runs.size() + plan.twinScenarios().size();
    List<Criterion> criteria = new ArrayList<>();
    List<ScenarioResult> scenarios = new ArrayList<>();
    for (ScenarioTrials trials : runs) {
      ScenarioResult result =
          trials.run(plan.monteCarlo(), step(progress, scenarios.size(), steps));
      scenarios.add(result);
      criteria.addAll(Claims.of(result));
    }
    List<TwinResult> twins = new ArrayList<>();
    for (TwinScenario scenario : plan.twinScenarios()) {
      Progress step = step(progress, runs.size() + twins.size(), steps);
      TwinResult result = new TwinTrials(scenario).run(plan.monteCarlo(), step);
      twins.add(result);
      criteria.add(Claims.of(result));
    }
    return new ValidationResults(plan, scenarios, twins, criteria);
  }

  private static Progress step(Progress whole, int done, int steps) {
    return (name, fraction) ->
        whole.report("Validating (now " + name + ")", (done + fraction) / steps);
  }
}
