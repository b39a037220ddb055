package kcor.report.kcor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Cohort;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.gate.Trend;
import kcor.model.IsoWeek;
import kcor.report.document.Block;
import kcor.report.document.Cell;
import kcor.report.document.Listing;
import kcor.report.document.Numbers;
import kcor.report.document.Paragraph;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.kcor.data.SummaryLog;

/** Each cohort's fitted model, and the charts by which a reader can judge it. */
final class FitsSection {
  private final Study study;

  FitsSection(Study study) {
    this.study = study;
  }

  Section section() {
    Section.Builder section =
        Section.of("kcor-fits", "KCOR fits")
            .paragraph(
                "Each cohort is fitted on its own. A frailty variance θ above 0 means that its"
                    + " cumulative hazard rises ever more slowly, as it would if the frail died first."
                    + " θ = 0 is a normal answer: the cohort’s cumulative hazard is then left as"
                    + " observed. Ageing pulls θ down, and a wave before the window pushes it up.");
    // A table after the figures fills the room that they leave on a page.
    if (study.hasOneEnrollment()) {
      section.add(fits()).add(logLines()).add(figures());
    } else {
      section.add(figures()).add(fits()).add(logLines());
    }
    return section.add(frailtyVariances()).build();
  }

  private List<Block> logLines() {
    if (study.isLarge()) {
      return List.of(
          Paragraph.of(Text.code("KCOR_summary.log"), " has each fit as a KCOR6_FIT line."));
    }
    return List.of(
        Paragraph.of("The fits in the specification’s log format, with all ages as YoB=-2:"),
        new Listing(String.join("\n", SummaryLog.lines(study.results(), study.mask()))));
  }

  private List<Block> figures() {
    if (study.mask().isActive()) {
      return List.of(Paragraph.of(CohortsSection.NO_WEEKLY_SERIES));
    }
    List<Block> figures = new ArrayList<>();
    study.enrollments().forEach(week -> figures.addAll(new CohortFigures(study, week).figures()));
    return figures;
  }

  private Table fits() {
    Table.Builder table =
        Table.of("kcor-fits", "Gamma-frailty fits")
            .caption(
                "Least-squares fits to the cumulative hazard in the quiet window, ",
                study.settings().quietWindow().inProse(),
                ". k is the baseline hazard a week, θ the frailty variance, and RMSE the root mean"
                    + " square error. The trend is the change in the log of the normalized hazard"
                    + " across the window, with its standard error. The autocorrelation, at lag 1,"
                    + " is that of the residuals’ weekly increments.")
            .columns(
                "Birth years",
                "Group",
                "k",
                "θ",
                "RMSE",
                "Points",
                "Trend (SE)",
                "Autocorrelation");
    for (Cohort cohort : study.cohorts()) {
      List<Cell> row =
          new ArrayList<>(
              List.of(Cell.text(Names.shortBand(cohort.band())), Cell.text(cohort.group())));
      row.addAll(cells(cohort));
      table.group(study.heading(cohort.enrollment())).row(row);
    }
    return table.build();
  }

  private List<Cell> cells(Cohort cohort) {
    CohortFit fit = cohort.fit();
    if (fit == null || study.disclosure().hidesFit(cohort)) {
      List<Cell> cells = new ArrayList<>(Collections.nCopies(6, Cell.MISSING));
      Obstacle obstacle = cohort.obstacle();
      cells.set(
          0,
          obstacle == null
              ? EstimateCells.MASKED
              : Cell.text("Not fitted: ", Reasons.describe(obstacle)));
      return cells;
    }
    Trend trend = cohort.trend();
    return List.of(
        Cell.scientific(fit.k(), 4),
        theta(cohort),
        Cell.scientific(fit.rmse(), 3),
        study.disclosure().hidesEnd(cohort)
            ? EstimateCells.MASKED
            : Cell.count(fit.window().weeks()),
        trend == null
            ? Cell.MISSING
            : Cell.number(
                trend.slope(),
                Numbers.fixed(trend.slope(), 3)
                    + " ("
                    + Numbers.fixed(trend.standardError(), 3)
                    + ")"),
        Cell.fixed(fit.incrementAutocorrelation(), 2));
  }

  private Table frailtyVariances() {
    List<String> groups = study.settings().groups();
    Table.Builder table =
        Table.of("kcor-theta", "Frailty variance θ by birth band and group")
            .caption(
                "The fitted θ of every cohort, side by side. The larger θ is, the more"
                    + " normalization raises that cohort’s cumulative hazard, so differences across"
                    + " a row drive the correction. Values that jump about from band to band"
                    + " suggest that θ is fitting something other than frailty.")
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
    return table.build();
  }

  private Cell theta(Cohort cohort) {
    CohortFit fit = cohort.fit();
    if (fit == null) {
      return Cell.text("Not fitted");
    }
    return study.disclosure().hidesFit(cohort) ? EstimateCells.MASKED : Cell.fixed(fit.theta(), 3);
  }
}
