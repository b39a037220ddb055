package kcor.report.kcor;

import java.util.ArrayList;
import java.util.List;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.Comparison.Reported;
import kcor.analysis.kcor.Estimate;
import kcor.model.Uncertainty;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import kcor.report.document.Section;
import kcor.report.document.Table;

/** Every estimate at the horizon, the curves behind them, and the secondary figures. */
final class EstimatesSection {
  static final String TABLE = "kcor-estimates";

  private final Study study;

  EstimatesSection(Study study) {
    this.study = study;
  }

  Section section() {
    Table estimates = estimates();
    Section.Builder section =
        Section.of("kcor-estimates", "KCOR estimates")
            .paragraph(
                estimates,
                " gives both estimands for every comparison. The protocol names the ",
                Names.estimand(study.primary()),
                " as primary. The two answer different questions, and can fall on opposite sides"
                    + " of 1. The plain ratio asks which group has had the higher mortality, once"
                    + " the early loss of the frail is allowed for. The anchored ratio asks how"
                    + " that ratio has changed since the anchor weeks. A selection effect that"
                    + " fades moves the anchored ratio, just as a real effect would.")
            .add(estimates);
    if (study.reported().isEmpty()) {
      return section.paragraph("No comparison is reported, so there is no ratio to plot.").build();
    }
    section.add(new ForestFigures(study).figures());
    if (study.mask().isActive()) {
      section.paragraph(CohortsSection.NO_WEEKLY_SERIES);
    } else {
      section.add(new CurveFigures(study).figures());
    }
    return section.add(weights()).add(secondary()).build();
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
                " The last column gives the worst verdict of the diagnostic gates, or why they"
                    + " were not passed. The all-ages rows are confounded by age.")
            .columns(
                "Birth years",
                Names.estimandTitle(study.primary()) + " (primary)",
                Names.estimandTitle(study.secondary()),
                "Gates");
    for (Comparison comparison : study.comparisons()) {
      List<Object> row =
          List.of(
              Names.band(comparison.band()),
              EstimateCells.interval(comparison, study.primary()),
              EstimateCells.interval(comparison, study.secondary()),
              EstimateCells.gates(comparison));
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
    return table.build();
  }

  private Table weights() {
    boolean standard = !study.settings().standardPopulation().isEmpty();
    Table.Builder table =
        Table.of("kcor-weights", "Weights of the pooled estimates")
            .caption(
                standard
                    ? "Each birth band’s share of the protocol’s standard population."
                    : "Each birth band’s share of the two groups’ deaths in the anchor weeks.",
                " A band that is left out is not averaged, and the others are scaled up.")
            .columns("Comparison", "Weights");
    for (Comparison pooled : study.pooled()) {
      List<String> shares = new ArrayList<>();
      for (Comparison.Weight weight : pooled.diagnostics().weights()) {
        shares.add(
            Names.band(weight.band())
                + ": "
                + (study.disclosure().hidesWeights()
                    ? "masked"
                    : Numbers.percent(weight.share(), 1))
                + (weight.pooled() ? "" : " (left out)"));
      }
      table
          .group(study.heading(pooled.enrollment()))
          .row(Names.pair(pooled.pair()), String.join("; ", shares));
    }
    return table.build();
  }

  private Table secondary() {
    Table.Builder table =
        Table.of("kcor-secondary", "Secondary intervals, and raw ratios as a diagnostic")
            .caption(
                "The ",
                study.level(),
                " delta-method intervals hold θ fixed, so they leave out the uncertainty of the fit"
                    + " and are secondary to the bootstrap. The raw ratios are those of the observed"
                    + " cumulative hazards, before normalization: they show how much it changed,"
                    + " and are not estimates. All are at ",
                study.horizon(),
                ". ",
                study.direction())
            .columns(
                "Birth years",
                "Anchored ratio, delta method",
                "Plain ratio, delta method",
                "Raw anchored",
                "Raw plain");
    for (Reported comparison : study.reportedInDetail()) {
      Estimate anchored = comparison.anchored();
      table
          .group(study.heading(comparison))
          .row(
              Names.bandOf(comparison),
              anchored == null ? null : anchored.delta(),
              comparison.ratio().delta(),
              Cell.ratio(anchored == null ? null : anchored.raw()),
              Cell.ratio(comparison.ratio().raw()));
    }
    if (study.isLarge()) {
      table.note("The workbook has these figures for every band.");
    }
    return table.build();
  }
}
