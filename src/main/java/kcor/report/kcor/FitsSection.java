package kcor.report.kcor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Cohort;
import kcor.method.kcor.FitMethod;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.Obstacle;
import kcor.model.IsoWeek;
import kcor.report.document.Block;
import kcor.report.document.Cell;
import kcor.report.document.Listing;
import kcor.report.document.Paragraph;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.kcor.data.SummaryLog;

/** Each cohort's fitted model, and the charts by which a reader can judge it. */
final class FitsSection {
  private final Study study;
  private final FitWording wording;

  FitsSection(Study study) {
    this.study = study;
    wording = FitWording.of(study.settings().fit());
  }

  /** The fits that no minimum cell count hides. */
  static List<CohortFit> shown(Study study) {
    return study.cohorts().stream()
        .filter(cohort -> !study.disclosure().hidesFit(cohort))
        .flatMap(cohort -> Stream.ofNullable(cohort.fit()))
        .toList();
  }

  Section section() {
    return Section.of("kcor-fits", "KCOR fits")
        .paragraph(
            "Each cohort is fitted on its own, by ",
            wording.inSentence(),
            ". ",
            wording.reading(study.settings()))
        .add(fits())
        .add(wording.remarks(study, shown(study)))
        .add(frailtyVariances())
        .add(figures())
        .add(logLines())
        .build();
  }

  private List<Block> logLines() {
    // The lines of the other fits are not the specification's, and are too long for a page.
    if (study.isLarge() || study.settings().fit() != FitMethod.CUMULATIVE) {
      return List.of(
          Paragraph.of(Text.code("KCOR_summary.log"), " has each fit as a KCOR6_FIT line."));
    }
    return List.of(
        Paragraph.of("The fits in the specification’s log format, with all ages as YoB=-2:"),
        new Listing(String.join("\n", SummaryLog.lines(study.results(), study.mask()))));
  }

  private List<Block> figures() {
    if (study.disclosure().hidesSeries()) {
      return List.of(Paragraph.of(CohortsSection.NO_WEEKLY_SERIES));
    }
    List<Block> figures = new ArrayList<>();
    study.enrollments().forEach(week -> figures.addAll(new CohortFigures(study, week).figures()));
    return figures;
  }

  private Table fits() {
    List<FitWording.Column> columns = wording.columns();
    Table.Builder table =
        Table.of("kcor-fits", "Gamma-frailty fits")
            .caption(
                "Fitted in ",
                study.settings().quietWindowsInProse(),
                ". ",
                wording.caption(),
                columns.contains(FitWording.Column.TREND)
                    ? " The trend is the change in the log of the normalized hazard across these weeks, ageing included."
                    : "",
                " The autocorrelation, at lag 1, is that of the weekly residuals.")
            .columns("Birth years")
            .columns(columns.stream().map(FitWording.Column::heading).toList())
            .columns("Weeks");
    for (Cohort cohort : CohortsSection.byGroup(study)) {
      List<Cell> row = new ArrayList<>(List.of(Cell.text(Names.shortBand(cohort.band()))));
      row.addAll(cells(cohort, columns));
      table.group(CohortsSection.heading(study, cohort)).row(row);
    }
    return table.build();
  }

  private List<Cell> cells(Cohort cohort, List<FitWording.Column> columns) {
    CohortFit fit = cohort.fit();
    List<Cell> cells = new ArrayList<>();
    if (fit == null || study.disclosure().hidesFit(cohort)) {
      Obstacle obstacle = cohort.obstacle();
      cells.add(
          obstacle == null
              ? EstimateCells.MASKED
              : Cell.text("Not fitted: ", Reasons.describe(obstacle)));
      cells.addAll(Collections.nCopies(columns.size(), Cell.MISSING));
      return cells;
    }
    columns.forEach(column -> cells.add(column.cell().apply(cohort, fit)));
    cells.add(
        study.disclosure().hidesEnd(cohort)
            ? EstimateCells.MASKED
            : Cell.count(cohort.fittedWeeks().weeks()));
    return cells;
  }

  /** With one band it would only repeat the fits. */
  private List<Table> frailtyVariances() {
    List<String> groups = study.settings().groups();
    Table.Builder table =
        Table.of("kcor-theta", "θ by birth band and group")
            .caption(
                "The larger θ is, the more normalization raises that cohort’s cumulative hazard, so"
                    + " differences across a row drive the correction. Values that jump about from"
                    + " band to band suggest that θ is fitting something other than frailty.")
            .columns("Birth years")
            .columns(groups.stream().map(study.names()::group).toList());
    List<Band> bands = study.cohorts().stream().map(Cohort::band).distinct().toList();
    for (IsoWeek enrollment : study.enrollments()) {
      for (Band band : bands) {
        List<Cell> row = new ArrayList<>(List.of(Cell.text(Names.shortBand(band))));
        groups.forEach(
            group -> row.add(theta(study.results().cohort(enrollment, band.label(), group))));
        table.group(study.heading(enrollment)).row(row);
      }
    }
    return bands.size() == 1 ? List.of() : List.of(table.build());
  }

  private Cell theta(Cohort cohort) {
    CohortFit fit = cohort.fit();
    if (fit == null) {
      return Cell.text("Not fitted");
    }
    return study.disclosure().hidesFit(cohort) ? EstimateCells.MASKED : Cell.fixed(fit.theta(), 3);
  }
}
