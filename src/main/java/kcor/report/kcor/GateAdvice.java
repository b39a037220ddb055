package kcor.report.kcor;

import java.util.ArrayList;
import java.util.List;
import kcor.analysis.kcor.Comparison;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.gate.Check;
import kcor.method.kcor.gate.Gate;
import kcor.model.Verdict;
import kcor.report.document.Block;
import kcor.report.document.Callout;
import kcor.report.document.Paragraph;
import kcor.report.document.Section;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** For each gate that was not passed: where, what it means, and what can properly be done. */
final class GateAdvice {
  private static final int MOST_NAMED = 6;

  private final Study study;
  private final Thresholds thresholds;

  GateAdvice(Study study, Thresholds thresholds) {
    this.study = study;
    this.thresholds = thresholds;
  }

  /** None when there is nothing to explain. */
  List<Section> section() {
    List<Block> advice = new ArrayList<>();
    for (Gate gate : Gate.values()) {
      advice.addAll(gate.isAdvisory() ? List.of() : failure(gate));
    }
    advice.addAll(unevaluated());
    if (!advice.isEmpty()) {
      advice.add(
          Paragraph.of(
              "A comparison that did not pass is not evidence of no difference. Trying windows or"
                  + " thresholds until it passes makes the result exploratory: report this run too,"
                  + " and register any change as an amendment, with its reason."));
    }
    advice.addAll(unsharedShocks());
    return advice.isEmpty()
        ? List.of()
        : List.of(Section.of("What the verdicts mean").add(advice).build());
  }

  private List<Block> failure(Gate gate) {
    List<String> places = new ArrayList<>();
    for (Checked checked : Checked.all(study)) {
      for (Check check : checked.checks()) {
        if (check.gate() == gate && check.verdict() == Verdict.FAIL) {
          places.add(checked.inSentence() + ": " + evidence(check));
        }
      }
    }
    GateWording wording = GateWording.of(gate);
    return places.isEmpty()
        ? List.of()
        : List.of(Callout.failure("Failed: " + wording.title(), advice(wording, places)));
  }

  private String evidence(Check check) {
    MeasureWording wording = MeasureWording.of(check.measure());
    boolean hidden = study.disclosure().hides(check);
    return "“"
        + wording.name()
        + "” is "
        + (hidden ? "masked" : wording.observed(check) + weeksNamed(check))
        + ", and fails if "
        + thresholds.fails(check.measure());
  }

  private static String weeksNamed(Check check) {
    return check.weeks().isEmpty()
        ? ""
        : " in " + Words.list(check.weeks().stream().map(Names::weeks).toList());
  }

  private static Text advice(GateWording wording, List<String> places) {
    return Text.of(
        wording.meaning(),
        " ",
        Text.strong("Where: "),
        Names.some(places, MOST_NAMED),
        ". ",
        Text.strong("What to do: "),
        wording.nextStep());
  }

  private List<Block> unevaluated() {
    List<String> places = new ArrayList<>();
    for (Comparison comparison : study.comparisons()) {
      boolean unevaluated =
          comparison.gates().checks().stream()
              .anyMatch(
                  each -> each.verdict() == Verdict.NOT_EVALUATED && !each.gate().isAdvisory());
      if (unevaluated) {
        Obstacle obstacle = comparison.diagnostics().obstacle();
        places.add(
            study.inSentence(comparison)
                + (obstacle == null ? "" : ": " + GateWording.describe(obstacle)));
      }
    }
    return places.isEmpty()
        ? List.of()
        : List.of(
            Callout.failure(
                GateWording.UNEVALUATED.name(), advice(GateWording.UNEVALUATED, places)));
  }

  private List<Block> unsharedShocks() {
    List<String> places = new ArrayList<>();
    for (Comparison comparison : study.comparisons()) {
      for (Check check : comparison.gates().checks(Gate.SHARED_ENVIRONMENT)) {
        if (check.verdict() == Verdict.WARN) {
          boolean hidden = study.disclosure().hides(check);
          places.add(study.inSentence(comparison) + (hidden ? "" : "," + weeksNamed(check)));
        }
      }
    }
    GateWording wording = GateWording.of(Gate.SHARED_ENVIRONMENT);
    return places.isEmpty()
        ? List.of()
        : List.of(Callout.warning("Warning: " + wording.title(), advice(wording, places)));
  }
}
