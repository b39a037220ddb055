package kcor.report.kcor;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import kcor.analysis.kcor.Comparison;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.gate.Check;
import kcor.method.kcor.gate.Gate;
import kcor.method.kcor.gate.Measure;
import kcor.model.Verdict;
import kcor.model.WeekRange;
import kcor.report.document.Block;
import kcor.report.document.Bullets;
import kcor.report.document.Callout;
import kcor.report.document.Paragraph;
import kcor.report.document.Section;
import kcor.report.document.Table;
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
    Map<Measure, List<Failure>> failures = failures();
    if (!failures.isEmpty()) {
      advice.add(table(failures));
    }
    failures.keySet().stream()
        .map(measure -> GateWording.of(measure.gate(), study.settings().fit()))
        .distinct()
        .forEach(
            wording ->
                advice.add(Callout.failure("Failed: " + wording.title(), advice(wording, ""))));
    advice.addAll(unevaluated());
    if (!advice.isEmpty()) {
      advice.add(
          Paragraph.of(
              "A comparison that did not pass is not evidence of no difference. Trying windows or"
                  + " thresholds until it passes makes the result exploratory: report this run too,"
                  + " and register any change as an amendment, with its reason."));
    }
    advice.addAll(unsharedShocks());
    advice.addAll(warnings());
    return advice.isEmpty()
        ? List.of()
        : List.of(Section.of("What the verdicts mean").add(advice).build());
  }

  private record Failure(String where, Check check) {}

  private Map<Measure, List<Failure>> failures() {
    Map<Measure, List<Failure>> failures = new EnumMap<>(Measure.class);
    for (Checked checked : Checked.all(study)) {
      for (Check check : checked.checks()) {
        if (check.verdict() == Verdict.FAIL) {
          failures
              .computeIfAbsent(check.measure(), measure -> new ArrayList<>())
              .add(new Failure(checked.inSentence(), check));
        }
      }
    }
    return failures;
  }

  private Table table(Map<Measure, List<Failure>> failures) {
    Table.Builder table =
        Table.of("kcor-failures", "The checks that failed")
            .caption(
                "Each cohort or comparison that failed a check, with the value observed. ",
                Text.table("kcor-thresholds"),
                " defines the checks.")
            .columns("Where", "Observed");
    failures.forEach(
        (measure, places) -> {
          MeasureWording wording = MeasureWording.of(measure);
          table.group(
              GateWording.of(measure.gate()).title()
                  + ": “"
                  + wording.name()
                  + "” fails if "
                  + thresholds.fails(measure));
          int named = places.size() > MOST_NAMED ? MOST_NAMED / 2 : places.size();
          for (Failure failure : places.subList(0, named)) {
            Check check = failure.check();
            table.row(
                Words.capitalized(failure.where()),
                study.disclosure().hides(check)
                    ? EstimateCells.MASKED
                    : wording.observed(check) + weeksNamed(check));
          }
          if (named < places.size()) {
            table.row("And " + (places.size() - named) + " more, in the tables that follow", "");
          }
        });
    return table.build();
  }

  /** The shared environment's warnings have a callout of their own. */
  private List<Block> warnings() {
    List<Text> warnings = new ArrayList<>();
    for (Gate gate : Gate.values()) {
      boolean warned =
          study.comparisons().stream()
              .anyMatch(each -> each.gates().verdicts().get(gate) == Verdict.WARN);
      if (warned && !gate.isAdvisory()) {
        warnings.add(
            Text.of(
                Text.strong(GateWording.of(gate).name()),
                ": ",
                GateWording.warning(gate, study.settings().fit())));
      }
    }
    return warnings.isEmpty()
        ? List.of()
        : List.of(
            Paragraph.of(
                "A warning withholds nothing, but belongs beside the estimate in a manuscript:"),
            Bullets.of(warnings));
  }

  private static String weeksNamed(Check check) {
    return check.weeks().isEmpty()
        ? ""
        : " in " + Words.list(check.weeks().stream().map(WeekRange::inProse).toList());
  }

  private static Text where(List<String> places) {
    return Text.of(Text.strong("Where: "), Names.some(places, MOST_NAMED), ". ");
  }

  private static Text advice(GateWording wording, Object where) {
    return Text.of(wording.meaning(), " ", where, Text.strong("What to do: "), wording.nextStep());
  }

  private List<Block> unevaluated() {
    List<String> places = new ArrayList<>();
    for (Comparison comparison : study.comparisons()) {
      boolean unevaluated =
          comparison.gates().checks().stream()
              .anyMatch(
                  each -> each.verdict() == Verdict.NOT_EVALUATED && !each.gate().isAdvisory());
      if (unevaluated && !Study.isPooled(comparison)) {
        Obstacle obstacle = comparison.diagnostics().obstacle();
        places.add(
            study.inSentence(comparison)
                + (obstacle == null ? "" : " (" + Reasons.describe(obstacle) + ")"));
      }
    }
    return places.isEmpty()
        ? List.of()
        : List.of(
            Callout.failure(
                GateWording.UNEVALUATED.name(), advice(GateWording.UNEVALUATED, where(places))));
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
        : List.of(Callout.warning("Warning: " + wording.title(), advice(wording, where(places))));
  }
}
