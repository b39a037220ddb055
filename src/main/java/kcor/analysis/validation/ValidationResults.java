package kcor.analysis.validation;

import java.util.List;

/** What a validation measured, and the claims that it could test. */
public record ValidationResults(
    ValidationPlan plan,
    List<ScenarioResult> scenarios,
    List<TwinResult> twins,
    List<Criterion> criteria) {
  public ValidationResults {
    scenarios = List.copyOf(scenarios);
    twins = List.copyOf(twins);
    criteria = List.copyOf(criteria);
  }

  /** The claims that failed. Nothing else fails a validation. */
  public List<Criterion> unmet() {
    return criteria.stream().filter(criterion -> !criterion.isMet()).toList();
  }
}
