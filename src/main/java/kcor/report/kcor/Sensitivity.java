package kcor.report.kcor;

import java.util.ArrayList;
import java.util.List;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Variant;
import kcor.analysis.kcor.VariantEstimate;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.gate.Gate;
import kcor.model.Interval;
import kcor.report.document.Block;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import kcor.report.document.Paragraph;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** The sensitivity analysis: its sentence on the first page, and its section. */
final class Sensitivity {
  private static final String ID = "kcor-sensitivity";
  private static final int MOST_IN_DETAIL = 6;

  private final Study study;
  private final List<Spread> spreads;

  /** The pooled comparisons' spreads; failing those, all. */
  private final List<Spread> headlines;

  Sensitivity(Study study) {
    this.study = study;
    spreads =
        study.reported().stream()
            .flatMap(each -> Spread.of(each, study.primary()).stream())
            .toList();
    List<Spread> pooled =
        spreads.stream().filter(each -> study.isHeadline(each.comparison())).toList();
    headlines = pooled.isEmpty() ? spreads : pooled;
  }

  List<Block> finding() {
    if (headlines.isEmpty()) {
      return study.reported().isEmpty()
          ? List.of()
          : List.of(Paragraph.of(Text.strong("Sensitivity."), " ", absence()));
    }
    Spread first = headlines.get(0);
    return List.of(
        Paragraph.of(
            Text.strong("Sensitivity."),
            " Over ",
            Words.plural(first.variants().size(), "variant"),
            " (",
            Text.section(ID),
            "), the ",
            Names.estimand(study.primary()),
            study.reported().size() == 1
                ? ""
                : " for " + study.inSentence(first.comparison()) + ",",
            " runs from ",
            first.range(first.variants()),
            ". ",
            reversals()));
  }

  private boolean isPooled() {
    return Study.isPooled(headlines.get(0).comparison());
  }

  private String reversals() {
    long reversed = headlines.stream().filter(each -> each.reversals() > 0).count();
    if (reversed == 0) {
      return noReversal();
    }
    Spread first = headlines.get(0);
    return headlines.size() == 1
        ? "Of the "
            + first.passing().size()
            + " that pass their gates, "
            + first.reversals()
            + (first.reversals() == 1 ? " falls" : " fall")
            + " on the other side of 1."
        : "For "
            + reversed
            + " of the "
            + headlines.size()
            + (isPooled() ? " pooled" : " reported")
            + " estimates, a variant that passes its gates is on the other side of 1.";
  }

  private String noReversal() {
    return headlines.stream().allMatch(each -> each.passing().isEmpty())
        ? "No variant passes its gates."
        : "None that passes its gates puts it on the other side of 1.";
  }

  private String absence() {
    if (!study.settings().sensitivity().enabled()) {
      return "The protocol turns the sensitivity analysis off, so it is not known how far other"
          + " choices would move the estimates.";
    }
    return study.reported().isEmpty()
        ? "No comparison is reported, and the variants of a withheld one are withheld with it."
        : "No variant of the analysis gave an estimate.";
  }

  Section section() {
    Section.Builder section = Section.of(ID, "KCOR sensitivity analysis");
    if (headlines.isEmpty()) {
      return section.paragraph(absence()).build();
    }
    List<Spread> detailed = headlines.subList(0, Math.min(MOST_IN_DETAIL, headlines.size()));
    SensitivityFigures figures = new SensitivityFigures(study);
    section
        .paragraph(
            "Each variant repeats the analysis with another choice, and is judged by its own gates."
                + " Variants are point estimates of the ",
            Names.estimand(study.primary()),
            " at the horizon. None replaces the primary result.",
            isPooled()
                ? " A pooled variant averages the bands that pass under it, or all that it can if those carry too little weight. So part of its spread can come from bands dropping out. A withheld band enters no variant."
                : "",
            detailed.size() < headlines.size()
                ? " The figures and the table of variants follow the first "
                    + detailed.size()
                    + " comparisons in the protocol’s order."
                : "",
            " The workbook has every variant of every reported comparison, for every estimand.")
        .add(summary())
        .add(figures.heatMap(detailed))
        .add(figures.curves(detailed));
    return section.add(variants(detailed)).build();
  }

  private Table summary() {
    Table.Builder table =
        Table.of("kcor-sensitivity", "Range of the " + Names.estimand(study.primary()))
            .caption(
                "The least and greatest estimate at ",
                study.horizon(),
                " over the variants of the analysis. The last column counts the variants that pass"
                    + " their gates and fall on the other side of 1 from the primary estimate. ",
                study.direction())
            .columns(
                "Comparison",
                "Primary",
                "All variants",
                "Passing their gates",
                "Range of those",
                "Other side of 1");
    for (Spread spread : spreads.size() > MOST_IN_DETAIL ? headlines : spreads) {
      table.row(
          study.title(spread.comparison()) + Names.ifFailed(spread.comparison()),
          Cell.ratio(spread.primary()),
          spread.range(spread.variants()),
          spread.passing().size() + " of " + spread.variants().size(),
          spread.range(spread.passing()),
          Cell.count(spread.reversals()));
    }
    return table.build();
  }

  private List<Table> variants(List<Spread> shown) {
    List<Variant> variants =
        shown.stream()
            .flatMap(each -> each.comparison().sensitivity().stream())
            .filter(
                each -> !each.isPrimary() && !(each.variant() instanceof Variant.AnchorAndWindow))
            .map(VariantEstimate::variant)
            .distinct()
            .toList();
    Table.Builder table =
        Table.of("kcor-variants", Names.estimandTitle(study.primary()) + " under each variant")
            .caption(
                "Point estimates at ",
                study.horizon(),
                " with one choice changed. A variant that does not pass its own gates is marked,"
                    + " with those gates. ",
                study.direction())
            .columns("Variant")
            .columns(shown.stream().map(each -> study.title(each.comparison())).toList());
    List<Object> primary = new ArrayList<>(List.of("Primary analysis"));
    shown.forEach(each -> primary.add(Cell.ratio(each.primary())));
    table.strongRow(primary);
    for (Variant variant : variants) {
      List<Object> row = new ArrayList<>(List.of(VariantWording.of(variant)));
      shown.forEach(each -> row.add(cell(each.comparison(), variant)));
      table.row(row);
    }
    return variants.isEmpty() ? List.of() : List.of(table.build());
  }

  private Cell cell(Comparison.Reported comparison, Variant variant) {
    return comparison.sensitivity().stream()
        .filter(each -> each.variant().equals(variant))
        .findFirst()
        .map(each -> cell(each, study.primary()))
        .orElse(Cell.MISSING);
  }

  /** Its estimate, marked with any gates that it does not pass. */
  static Cell cell(VariantEstimate variant, Estimand estimand) {
    Double estimate = variant.estimate(estimand);
    Obstacle obstacle = variant.obstacle();
    if (estimate == null) {
      return obstacle == null
          ? Cell.MISSING
          : Cell.text(Words.capitalized(Reasons.describe(obstacle)));
    }
    if (variant.passesGates()) {
      return Cell.ratio(estimate);
    }
    // A pooled variant fails for its weight only because its bands fail, so name their gates.
    List<Gate> gates = new ArrayList<>(variant.blocking());
    if (gates.size() > 1) {
      gates.remove(Gate.POOLED_WEIGHT);
    }
    Text text = Text.of(Numbers.ratio(estimate), " (", GateWording.list(gates), ")");
    return new Cell(text, Interval.withoutLimits(estimate), variant.verdict());
  }
}
