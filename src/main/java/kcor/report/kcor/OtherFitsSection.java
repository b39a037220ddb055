package kcor.report.kcor;

import java.util.ArrayList;
import java.util.List;
import kcor.analysis.kcor.Comparison.Reported;
import kcor.analysis.kcor.OtherFit;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.gate.Gate;
import kcor.model.Verdict;
import kcor.report.document.Block;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import kcor.report.document.Paragraph;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** What the fits that the protocol did not choose would give. */
final class OtherFitsSection {
  private static final String ID = "kcor-other-fits";
  private static final int MOST_ON_FIRST_PAGE = 2;

  private final Study study;

  OtherFitsSection(Study study) {
    this.study = study;
  }

  /** A word for the first page, where a fit that passes its gates is outside a primary interval. */
  List<Block> finding() {
    List<String> dissents = new ArrayList<>();
    for (Reported comparison : study.reported()) {
      List<String> fits =
          comparison.dissentingFits(study.primary()).stream()
              .map(
                  fit ->
                      FitWording.of(fit.fit()).inSentence()
                          + " gives "
                          + Numbers.ratio(fit.estimate(study.primary())))
              .toList();
      if (study.isHeadline(comparison) && !fits.isEmpty()) {
        dissents.add(
            "for "
                + study.names().pairInSentence(comparison.pair())
                + study.enrolled(comparison.enrollment())
                + ", "
                + Words.list(fits));
      }
    }
    return dissents.isEmpty()
        ? List.of()
        : List.of(
            Paragraph.of(
                Text.strong("Another fit passes its gates and lies outside the primary interval"),
                ": " + Names.some(dissents, MOST_ON_FIRST_PAGE) + " (",
                Text.table(ID),
                ")."));
  }

  Section section() {
    Table.Builder table =
        Table.of(ID, "What the other fits give")
            .caption(
                "The protocol chose "
                    + FitWording.of(study.settings().fit()).inSentence()
                    + ". The others are point"
                    + " estimates, each judged by its own gates, and replace nothing. ▲ marks one that"
                    + " passes them and lies outside the primary interval; ✗ one that does not pass, whose numbers should not be quoted. ",
                study.direction())
            .columns("Fit")
            .columns(study.estimandColumns())
            .columns("Gates");
    for (Reported comparison : study.reportedInBrief()) {
      table.group(study.title(comparison) + Names.ifFailed(comparison));
      comparison.otherFits().forEach(fit -> table.row(row(comparison, fit)));
    }
    return Section.of(ID, "The other fits").add(table.build()).build();
  }

  private List<Cell> row(Reported comparison, OtherFit fit) {
    List<Cell> row = new ArrayList<>(List.of(Cell.text(FitWording.of(fit.fit()).name())));
    boolean dissents = comparison.dissentingFits(study.primary()).contains(fit);
    for (Estimand estimand : study.estimands()) {
      Cell cell = Cell.ratio(fit.estimate(estimand));
      boolean marked =
          cell.value() != null && (!fit.passesGates() || (dissents && estimand == study.primary()));
      row.add(
          marked
              ? new Cell(cell.text(), cell.value(), dissents ? Verdict.WARN : fit.verdict())
              : cell);
    }
    row.add(
        fit.passesGates()
            ? Cell.text(fit.verdict() == Verdict.WARN ? "Passed, with a warning" : "Passed")
            : Cell.verdict(fit.verdict(), Words.capitalized(reason(fit))));
    return row;
  }

  private static String reason(OtherFit fit) {
    if (fit.blocking().contains(Gate.POOLED_WEIGHT)) {
      return "too few bands passing";
    }
    return fit.obstacle() == null
        ? GateWording.list(fit.blocking())
        : Reasons.describe(fit.obstacle());
  }
}
