package kcor.report.validation;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import kcor.analysis.validation.Criterion;
import kcor.analysis.validation.ScenarioResult;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.TimeOrigin;
import kcor.model.Keys;
import kcor.simulation.Scenario;
import kcor.simulation.TwinScenario;

/** The KCOR scenarios' results, by scenario and by fit, and their names in the report. */
record Runs(List<ScenarioResult> all) {
  List<FitMethod> fits() {
    return all.stream().map(ScenarioResult::fit).distinct().toList();
  }

  List<Scenario> scenarios() {
    return all.stream().map(ScenarioResult::scenario).distinct().toList();
  }

  /** With the repeats under the other time origin. */
  List<ScenarioResult> under(FitMethod fit) {
    return all.stream().filter(each -> each.fit() == fit).toList();
  }

  /** The scenarios in which a fit, with its default settings, had some property. */
  List<ScenarioResult> where(FitMethod fit, Predicate<ScenarioResult> property) {
    return under(fit).stream().filter(Runs::hasDefaultOrigin).filter(property).toList();
  }

  /** A scenario under each fit, with its default settings. */
  List<ScenarioResult> of(Scenario scenario) {
    return all.stream()
        .filter(each -> each.scenario().equals(scenario) && hasDefaultOrigin(each))
        .toList();
  }

  Optional<ScenarioResult> labelled(String label) {
    return all.stream().filter(each -> each.label().equals(label)).findFirst();
  }

  private static boolean hasDefaultOrigin(ScenarioResult result) {
    return result.timeOrigin() == TimeOrigin.ENROLLMENT;
  }

  /** The scenario's plain name, and the time origin where that is not the default. */
  static String title(ScenarioResult result) {
    return result.scenario().title() + (hasDefaultOrigin(result) ? "" : " (accumulation)");
  }

  /** The plain name of the scenario that a claim is about. */
  String title(Criterion claim) {
    return TwinScenario.ALL.stream()
        .filter(each -> each.name().equals(claim.scenario()))
        .map(TwinScenario::title)
        .findFirst()
        .or(() -> labelled(claim.scenario()).map(each -> title(each)))
        .orElse(claim.scenario());
  }

  /** For a column or a legend. */
  static String shortName(FitMethod fit) {
    return switch (fit) {
      case CUMULATIVE -> "Cumulative";
      case WINDOW -> "Window";
      case KCOR7 -> "KCOR 7.6";
    };
  }

  /** For a sentence. */
  static String name(FitMethod fit) {
    return "the " + (fit == FitMethod.KCOR7 ? shortName(fit) : Keys.of(fit)) + " fit";
  }
}
