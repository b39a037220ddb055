package kcor.report.kcor;

import java.util.ArrayList;
import java.util.List;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Comparison;
import kcor.method.kcor.Estimand;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** The first page's table: every band of a small study, and the pooled estimates of a large one. */
final class PrimaryTable {
  private static final int MOST_PAIRS_ACROSS = 3;
  private static final int MOST_BANDS = 6;

  private final Study study;

  PrimaryTable(Study study) {
    this.study = study;
  }

  Table table() {
    boolean small =
        study.hasOneEnrollment()
            && study.settings().comparisons().size() <= MOST_PAIRS_ACROSS
            && study.settings().bands().size() <= MOST_BANDS;
    return small && !study.hasOneBand() ? byBand() : headlines();
  }

  private Table.Builder captioned(String contents) {
    return Table.of("kcor-primary", "Primary KCOR estimates")
        .caption(
            "Ratios of cumulative hazards of death, corrected for frailty, at ",
            study.horizon(),
            " (from ",
            Words.date(study.settings().horizon().monday()),
            "), with ",
            study.level(),
            " intervals. ",
            study.direction(),
            contents);
  }

  private Table byBand() {
    List<Comparison> pooled = study.headlines();
    Table.Builder table =
        captioned(
                " Pooled rows average the bands"
                    + (study.isExploratory() ? "" : " not withheld")
                    + "; the crude row is confounded by age.")
            .columns("Birth years")
            .columns(pooled.stream().map(each -> study.names().pair(each.pair())).toList())
            .group(Names.estimandTitle(study.primary()) + " (primary)");
    for (Band band : study.comparisons().stream().map(Comparison::band).distinct().toList()) {
      List<Object> row = row(band, study.primary());
      if (band.kind() == Band.Kind.POOLED) {
        table.strongRow(row);
      } else {
        table.row(row);
      }
    }
    return study.noted(
        table
            .group(Names.estimandTitle(study.secondary()))
            .row(row(pooled.get(0).band(), study.secondary())));
  }

  private List<Object> row(Band band, Estimand estimand) {
    List<Object> row = new ArrayList<>(List.of(Names.band(band)));
    for (Comparison comparison : study.comparisons()) {
      if (comparison.band().equals(band)) {
        row.add(EstimateCells.interval(comparison, estimand));
      }
    }
    return row;
  }

  private Table headlines() {
    boolean pooled = !study.hasOneBand();
    Table.Builder table =
        captioned(pooled ? " Each is pooled over the birth bands." : "")
            .columns(
                "Comparison",
                Names.estimandTitle(study.primary()) + " (primary)",
                Names.estimandTitle(study.secondary()),
                pooled ? "Bands pooled" : "Birth years");
    for (Comparison comparison : study.headlines()) {
      table
          .group(study.heading(comparison.enrollment()))
          .row(
              study.names().pair(comparison.pair()),
              EstimateCells.interval(comparison, study.primary()),
              EstimateCells.interval(comparison, study.secondary()),
              pooled ? EstimateCells.bandsPooled(comparison) : Names.band(comparison.band()));
    }
    if (pooled) {
      table.note(Text.table(EstimatesSection.TABLE), " gives every band.");
    }
    return study.noted(table);
  }
}
