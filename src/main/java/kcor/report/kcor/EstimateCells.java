package kcor.report.kcor;

import java.util.List;
import java.util.Objects;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Estimate;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.gate.Gate;
import kcor.model.Interval;
import kcor.model.Verdict;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import kcor.report.document.Text;
import kcor.report.document.Words;

/**
 * A comparison's estimates as cells, which say so where there is none or it is not to be trusted.
 */
final class EstimateCells {
  static final Cell MASKED = Cell.text("Masked");

  private EstimateCells() {}

  static Cell interval(Comparison comparison, Estimand estimand) {
    if (comparison instanceof Comparison.Withheld) {
      return Cell.verdict(Verdict.FAIL, "Withheld");
    }
    Estimate estimate = Study.estimate(comparison, estimand);
    if (estimate == null) {
      return Cell.text("Undefined");
    }
    Text printed = Text.of(printed(comparison, estimate.interval()));
    Verdict failure = comparison.passesGates() ? null : comparison.gates().verdict();
    return new Cell(printed, estimate.interval(), failure);
  }

  static String printed(Comparison comparison, Interval interval) {
    return Numbers.interval(interval)
        + (interval.hasLimits() ? "" : " (no interval)")
        + Names.ifFailed(comparison);
  }

  /** The worst verdict, with the gates or the obstacle behind it. */
  static Cell gates(Comparison comparison) {
    if (!comparison.passesGates()) {
      return Cell.verdict(
          comparison.gates().verdict(), Words.capitalized(Reasons.brief(comparison)));
    }
    List<Gate> warned = GateWording.withVerdict(comparison, Verdict.WARN);
    return warned.isEmpty()
        ? Cell.verdict(Verdict.PASS)
        : Cell.verdict(Verdict.WARN, Words.capitalized(GateWording.list(warned)));
  }

  /** A further figure of a comparison, which must say so if the gates failed. */
  static Cell marked(Comparison comparison, Cell cell) {
    if (comparison.passesGates() || cell.value() == null) {
      return cell;
    }
    // A verdict of the cell's own, such as the reference check's, is not the gates' to replace.
    Verdict verdict = Objects.requireNonNullElse(cell.verdict(), comparison.gates().verdict());
    return new Cell(Text.of(cell.text(), Names.ifFailed(comparison)), cell.value(), verdict);
  }
}
