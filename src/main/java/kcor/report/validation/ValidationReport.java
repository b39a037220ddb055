package kcor.report.validation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import kcor.analysis.validation.Criterion;
import kcor.analysis.validation.ScenarioResult;
import kcor.analysis.validation.ValidationPlan;
import kcor.analysis.validation.ValidationResults;
import kcor.method.kcor.Estimand;
import kcor.model.Resources;
import kcor.report.controls.MonteCarloCells;
import kcor.report.document.Block;
import kcor.report.document.Bullets;
import kcor.report.document.Callout;
import kcor.report.document.Document;
import kcor.report.document.Paragraph;
import kcor.report.document.Section;
import kcor.report.document.Text;
import kcor.report.document.Words;
import kcor.report.kcor.Names;

/** A validation as a document, fit to be a paper's methods appendix. */
public final class ValidationReport {
  private static final List<String> REFERENCES =
      List.of(
          Names.KCOR_PAPER,
          MonteCarloCells.REFERENCE,
          "Stensrud MJ. Interpreting hazard ratios: insights from frailty models. Preprint, 23 March 2018.");

  private static final String NARROW =
      " The claims are narrow: sound intervals where a method’s model holds, a flat curve with no"
          + " effect, and a move the right way with one.";

  private ValidationReport() {}

  public static Document document(ValidationResults results, Instant created) {
    Document.Builder document =
        Document.of("Validation of KCOR Workbench by simulation", "Validation report", created)
            .label("Simulated data")
            .fact("Version", Resources.version())
            .fact("Size", size(results.plan()))
            .fact("Command", Text.code(results.plan().command()))
            .summary(summary(results));
    if (!results.scenarios().isEmpty()) {
      document.sections(
          new Findings(results.scenarios()).section(),
          DesignSection.of(results),
          performance(results.scenarios()));
    }
    if (!results.twins().isEmpty()) {
      document.sections(TwinSection.of(results.twins(), results.plan().dataSets()));
    }
    return document
        .sections(Section.of("References").add(Bullets.numbered(REFERENCES)).build())
        .build();
  }

  private static String size(ValidationPlan plan) {
    return Words.plural(plan.dataSets(), "data set")
        + " for each scenario, and "
        + Words.plural(plan.replicates(), "replicate")
        + " for each interval";
  }

  /** The outcome in a sentence. */
  public static String verdict(ValidationResults results) {
    List<Criterion> unmet = results.unmet();
    int tested = results.criteria().size();
    if (tested == 0) {
      return "The methods make no claim about these scenarios, so nothing could pass or fail.";
    }
    if (unmet.isEmpty()) {
      return Words.plural(tested, "claim was", "claims were")
          + (results.criteria().stream().allMatch(Criterion::isMetOutright)
              ? " tested, and none failed."
              : " tested, and none failed beyond Monte Carlo error.");
    }
    List<String> named = unmet.stream().map(c -> c.scenario() + ": " + c.measure()).toList();
    return ("Of " + Words.plural(tested, "claim") + " tested, " + unmet.size() + " failed. ")
        + (String.join("; ", named) + ".");
  }

  /** The scenarios in which KCOR was misled, the worst first. */
  public static List<String> misled(ValidationResults results) {
    return new Findings(results.scenarios()).misled();
  }

  private static List<Block> summary(ValidationResults results) {
    List<Block> blocks = new ArrayList<>();
    String passed = results.criteria().isEmpty() ? "No claim was tested" : "The validation passed";
    blocks.add(
        results.unmet().isEmpty()
            ? Callout.note(passed, verdict(results), results.criteria().isEmpty() ? "" : NARROW)
            : Callout.failure("The validation failed", verdict(results)));
    if (!results.scenarios().isEmpty()) {
      blocks.addAll(new Findings(results.scenarios()).headlines());
    }
    if (!results.criteria().isEmpty()) {
      blocks.add(CriteriaTable.of(results.criteria()));
    }
    blocks.add(
        Paragraph.of(
            "A simulation shows how a method behaves where the truth is known. It cannot show that"
                + " real data are like any of these scenarios, and it supports no causal claim."));
    return blocks;
  }

  private static Section performance(List<ScenarioResult> results) {
    Section.Builder section = Section.of("performance", "Results for KCOR");
    List<ScenarioResult> gammaNulls =
        results.stream().filter(each -> each.scenario().name().equals("gamma-null")).toList();
    if (!gammaNulls.isEmpty()) {
      section.add(Section.of("The gamma null").add(ScenarioTables.calibration(gammaNulls)).build());
    }
    section.add(
        Section.of("Every scenario")
            .add(ScenarioTables.performance(results, Estimand.ANCHORED))
            .add(ScenarioTables.performance(results, Estimand.RATIO))
            .add(ScenarioFigures.outcomes(results))
            .build(),
        Section.of("The gates").add(ScenarioTables.withoutGates(results)).build());
    List<? extends Block> curves = ScenarioFigures.curves(results);
    if (!curves.isEmpty()) {
      section.add(Section.of("Whole curves").add(curves).build());
    }
    return section.build();
  }
}
