package kcor.report.validation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import kcor.analysis.validation.Criterion;
import kcor.analysis.validation.ScenarioResult;
import kcor.analysis.validation.ValidationPlan;
import kcor.analysis.validation.ValidationResults;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.FitMethod;
import kcor.model.Keys;
import kcor.model.Resources;
import kcor.report.controls.MonteCarloCells;
import kcor.report.document.Block;
import kcor.report.document.Bullets;
import kcor.report.document.Callout;
import kcor.report.document.Document;
import kcor.report.document.Paragraph;
import kcor.report.document.Place;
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
          + " effect, a move the right way with one, and a window fit that earlier weeks do not mislead.";

  private ValidationReport() {}

  public static Document document(ValidationResults results, Instant created) {
    Document.Builder document =
        Document.of("Validation of KCOR Workbench by simulation", "Validation report", created)
            .label("Simulated data")
            .fact("Version", Resources.version())
            .fact("Size", size(results.plan()))
            .fact("Command", Text.code(results.plan().command()))
            .summary(summary(results));
    Runs runs = new Runs(results.scenarios());
    if (!runs.all().isEmpty()) {
      document.sections(new Findings(runs).section());
    }
    if (!results.criteria().isEmpty()) {
      document.sections(ClaimsSection.of(results.criteria(), runs));
    }
    if (!runs.all().isEmpty()) {
      document.sections(DesignSection.of(results.plan(), runs)).sections(intervals(runs));
    }
    if (!results.twins().isEmpty()) {
      document.sections(TwinSection.of(results.twins(), results.plan().dataSets()));
    }
    return document
        .sections(Section.of("References").add(Bullets.numbered(REFERENCES)).build())
        .sections(runs.fits().stream().map(fit -> performance(runs, fit)).toList())
        .sections(curves(runs))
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
    return Findings.misled(results.scenarios()).stream().map(ScenarioResult::label).toList();
  }

  /** A sentence for each fit that was misled. */
  public static List<String> misledByFit(ValidationResults results) {
    Runs runs = new Runs(results.scenarios());
    List<String> sentences = new ArrayList<>();
    for (FitMethod fit : runs.fits()) {
      List<String> names =
          Findings.misled(runs.under(fit)).stream()
              .map(each -> each.scenario().name())
              .distinct()
              .toList();
      if (!names.isEmpty()) {
        sentences.add(
            Words.capitalized(Runs.name(fit))
                + " was misled while its gates passed in: "
                + String.join(", ", names));
      }
    }
    return sentences;
  }

  private static List<Block> summary(ValidationResults results) {
    List<Block> blocks = new ArrayList<>();
    String passed = results.criteria().isEmpty() ? "No claim was tested" : "The validation passed";
    blocks.add(
        results.unmet().isEmpty()
            ? Callout.note(passed, verdict(results), results.criteria().isEmpty() ? "" : NARROW)
            : Callout.failure("The validation failed", verdict(results)));
    blocks.add(
        Paragraph.of(
            "A simulation shows how a method behaves where the truth is known. It cannot show that"
                + " real data are like any of these scenarios, and it supports no causal claim."));
    if (!results.scenarios().isEmpty()) {
      blocks.addAll(new Findings(new Runs(results.scenarios())).headlines());
    }
    return blocks;
  }

  private static List<Section> intervals(Runs runs) {
    List<ScenarioResult> gammaNulls =
        runs.all().stream().filter(each -> each.scenario().name().equals("gamma-null")).toList();
    return gammaNulls.isEmpty()
        ? List.of()
        : List.of(Section.of("Intervals").add(ScenarioTables.calibration(gammaNulls)).build());
  }

  private static List<Section> curves(Runs runs) {
    List<? extends Block> figures = ScenarioFigures.curves(runs);
    return figures.isEmpty()
        ? List.of()
        : List.of(Section.of("Whole curves").at(Place.APPENDIX).add(figures).build());
  }

  private static Section performance(Runs runs, FitMethod fit) {
    Section.Builder section =
        Section.of("performance-" + Keys.of(fit), "Every figure for " + Runs.name(fit))
            .at(Place.APPENDIX);
    for (Estimand estimand : Estimand.values()) {
      section.add(ScenarioTables.performance(runs, fit, estimand));
    }
    return section.add(ScenarioTables.withoutGates(runs, fit)).build();
  }
}
