package kcor.report.kcor;

import kcor.analysis.kcor.Cohort;
import kcor.analysis.kcor.Comparison.Reported;
import kcor.model.Interval;
import kcor.report.document.Cell;
import kcor.report.document.Section;
import kcor.report.document.Text;

/** The risk of death in each cohort, and the differences, as observed. */
final class RisksSection {
  static final String ID = "kcor-risks";

  private final Study study;

  RisksSection(Study study) {
    this.study = study;
  }

  Section section() {
    Section.Builder section =
        Section.of(ID, "Absolute risks")
            .add(
                new BandGrids(
                        study,
                        ID,
                        "Risk of death, per 1,000",
                        Text.of(
                            "From enrollment through "
                                + study.horizon()
                                + ", with "
                                + study.level(),
                            " Greenwood intervals. These are observed, and corrected for nothing."))
                    .ofGroups(this::risk));
    if (!study.reported().isEmpty()) {
      section.add(
          new BandGrids(
                  study,
                  "kcor-risk-differences",
                  "Difference in risk, per 1,000",
                  Text.of(
                      "The first-named group’s risk less the second’s, with " + study.level(),
                      " intervals. It includes every difference in who joined each group, so it is no"
                          + " count of deaths brought about or prevented."))
              .ofPairs(each -> !Study.isPooled(each), this::difference));
    }
    return section.build();
  }

  private Cell difference(Reported comparison) {
    return study.disclosure().hidesRiskDifference(comparison)
        ? EstimateCells.MASKED
        : Cell.interval(comparison.riskDifference(), 1);
  }

  private Cell risk(Cohort cohort) {
    if (study.disclosure().hidesRisk(cohort)) {
      return EstimateCells.MASKED;
    }
    Interval risk = cohort.risk();
    return Cell.interval(risk == null ? null : risk.map(share -> 1000 * share), 1);
  }
}
