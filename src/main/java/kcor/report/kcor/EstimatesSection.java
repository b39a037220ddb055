package kcor.report.kcor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Comparison.Reported;
import kcor.analysis.kcor.Estimate;
import kcor.method.kcor.FitMethod;
import kcor.model.Uncertainty;
import kcor.model.Verdict;
import kcor.report.document.Block;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import kcor.report.document.Paragraph;
import kcor.report.document.Place;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** Every estimate at the horizon, the curves behind them, and the secondary figures. */
final class EstimatesSection {
  static final String TABLE = "kcor-estimates";
  static final String NARROW_INTERVAL =
      "Under the cumulative fit the window-referenced interval is very narrow, and in simulations an early effect usually made it miss the truth.";

  private final Study study;

  EstimatesSection(Study study) {
    this.study = study;
  }

  Section section() {
    Table estimates = estimates();
    Section.Builder section =
        Section.of("kcor-estimates", "KCOR estimates")
            .paragraph(
                "People were fixed in their groups at enrollment",
                skipped(),
                ". The frailest die first, and KCOR corrects for that by what it fits in the quiet window. The ",
                Text.strong("plain ratio"),
                " asks which group had the higher corrected mortality, and keeps any lasting"
                    + " difference between them, selection included. The ",
                Text.strong("anchored ratio"),
                " divides it by its level in the anchor weeks (the first ",
                Words.plural(study.settings().anchorWeeks(), "week"),
                " counted), and so loses any effect already present then. The ",
                Text.strong("window-referenced ratio"),
                " divides it by its level in the quiet window, and so loses any effect that lasts"
                    + " through the window. The three can fall on different sides of 1, and the protocol names the ",
                Names.estimand(study.primary()),
                " as primary.",
                study.settings().fit() == FitMethod.CUMULATIVE ? " " + NARROW_INTERVAL : "");
    if (study.reported().isEmpty()) {
      return section
          .add(estimates)
          .paragraph("No comparison is reported, so there is no ratio to plot.")
          .add(new RisksSection(study).section())
          .build();
    }
    List<Block> figures = new ArrayList<>(new ForestFigures(study).figures());
    if (study.mask().isActive()) {
      figures.add(Paragraph.of(CohortsSection.NO_WEEKLY_SERIES));
    } else {
      figures.addAll(new CurveFigures(study).figures());
    }
    if (study.isLarge()) {
      // The figures would otherwise lie behind many pages of rows.
      section.add(figures).add(estimates);
    } else {
      section.add(estimates).add(figures);
    }
    return section
        .add(
            new PeriodsSection(study).section(),
            new CalibrationSection(study).section(),
            new RisksSection(study).section(),
            new OtherFitsSection(study).section(),
            Section.of(study.hasOneBand() ? "Secondary figures" : "Weights and secondary figures")
                .at(Place.APPENDIX)
                .add(study.hasOneBand() ? List.of(secondary()) : List.of(weights(), secondary()))
                .build())
        .build();
  }

  private String skipped() {
    int weeks = study.settings().skipWeeks();
    return weeks == 0 ? "" : ", and counting starts " + Words.plural(weeks, "week") + " later";
  }

  private Table estimates() {
    Table.Builder table =
        Table.of(TABLE, "KCOR at the horizon, by birth band")
            .caption(
                "Ratios of frailty-normalized cumulative hazards at ",
                study.horizon(),
                ", with ",
                study.level(),
                " bootstrap intervals that refit the model. ",
                study.direction(),
                " The last column names the diagnostic gates that warned (▲) or were not passed (✗, ○).",
                study.hasOneBand() ? "" : " The all-ages rows are confounded by age.")
            .columns("Birth years")
            .columns(study.estimandColumns())
            .columns("Gates");
    for (Comparison comparison : study.comparisons()) {
      List<Object> row = new ArrayList<>(List.of(Names.band(comparison.band())));
      study.estimands().forEach(each -> row.add(EstimateCells.interval(comparison, each)));
      row.add(EstimateCells.gates(comparison));
      table.group(study.heading(comparison));
      if (Study.isPooled(comparison)) {
        table.strongRow(row);
      } else {
        table.row(row);
      }
    }
    if (study.estimates().anyMatch(each -> !each.interval().hasLimits())) {
      table.note(
          "No interval is given where more than ",
          Numbers.percent(Uncertainty.MAX_FAILED_SHARE),
          " of the bootstrap replicates could not be computed.");
    }
    return study.noted(table);
  }

  private Table weights() {
    boolean standard = !study.settings().standardPopulation().isEmpty();
    Table.Builder table =
        Table.of("kcor-weights", "Weights of the pooled estimates")
            .caption(
                standard
                    ? "Each birth band’s share of the protocol’s standard population."
                    : "Each birth band’s share of the two groups’ deaths in the anchor weeks.",
                " A band marked ✗ is left out of the average, and the others are scaled up.")
            .columns("Birth years")
            .columns(study.settings().comparisons().stream().map(study.names()::pair).toList());
    for (List<Comparison> pooled :
        Study.inParts(study.headlines(), study.settings().comparisons().size())) {
      table.group(study.heading(pooled.get(0).enrollment()));
      List<Comparison.Weight> bands = pooled.get(0).diagnostics().weights();
      for (int band = 0; band < bands.size(); band++) {
        List<Cell> row = new ArrayList<>(List.of(Cell.text(Names.band(bands.get(band).band()))));
        for (Comparison comparison : pooled) {
          row.add(weight(comparison.diagnostics().weights().get(band)));
        }
        table.row(row);
      }
    }
    return table.build();
  }

  private Cell weight(Comparison.Weight weight) {
    if (study.disclosure().hidesWeights()) {
      return weight.pooled() ? EstimateCells.MASKED : Cell.verdict(Verdict.FAIL, "Left out");
    }
    Cell share = Cell.percent(weight.share(), 1);
    return weight.pooled() ? share : new Cell(share.text(), share.value(), Verdict.FAIL);
  }

  private Table secondary() {
    Table.Builder table =
        Table.of("kcor-secondary", "Secondary intervals, and raw ratios as a diagnostic")
            .caption(
                "The ",
                study.level(),
                " delta-method intervals hold the frailty variance fixed, so they leave out the uncertainty of the fit"
                    + " and can be much too narrow, above all for the plain ratio. The raw ratios are those of the observed"
                    + " cumulative hazards, before normalization: they show how much it changed,"
                    + " and are not estimates. All are at ",
                study.horizon(),
                ". ",
                study.direction())
            .columns(
                "Comparison",
                "Anchored ratio, delta method",
                "Plain ratio, delta method",
                "Raw anchored",
                "Raw plain");
    for (Reported comparison : study.reportedInBrief()) {
      Estimate anchored = comparison.anchored();
      UnaryOperator<Cell> masked =
          cell -> study.disclosure().hidesDelta(comparison) ? EstimateCells.MASKED : cell;
      table.row(
          study.title(comparison) + Names.ifFailed(comparison),
          masked.apply(Cell.interval(anchored == null ? null : anchored.delta())),
          masked.apply(Cell.interval(comparison.ratio().delta())),
          masked.apply(Cell.ratio(anchored == null ? null : anchored.raw())),
          masked.apply(Cell.ratio(comparison.ratio().raw())));
    }
    if (!study.hasOneBand()) {
      table.note("The workbook has these figures for every band.");
    }
    return table.build();
  }
}
