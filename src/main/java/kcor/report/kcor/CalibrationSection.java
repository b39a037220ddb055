package kcor.report.kcor;

import java.util.List;
import kcor.analysis.kcor.Calibration;
import kcor.analysis.kcor.Comparison.Reported;
import kcor.analysis.kcor.Estimate;
import kcor.method.kcor.Estimand;
import kcor.model.Interval;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import kcor.report.document.Section;
import kcor.report.document.Text;
import kcor.report.document.Words;

/** The anchored intervals, widened by how far the birth bands of one group disagree. */
final class CalibrationSection {
  private static final String ID = "kcor-calibration";
  private static final int MOST_ENROLLMENTS = 6;

  private final Study study;

  CalibrationSection(Study study) {
    this.study = study;
  }

  /** A word for the first page, where a primary interval excludes 1 only until it is widened. */
  Text finding() {
    long lost =
        study.reported().stream()
            .filter(each -> study.primary() == Estimand.ANCHORED && study.isHeadline(each))
            .filter(CalibrationSection::reachesOneOnceWidened)
            .count();
    return lost == 0
        ? Text.EMPTY
        : Text.of(
            " Widened for the disagreement among birth bands, ",
            Text.strong(
                Words.plural(lost, "primary interval comes", "primary intervals come")
                    + " to include 1"),
            " (",
            Text.section(ID),
            ").");
  }

  private static boolean reachesOneOnceWidened(Reported comparison) {
    Estimate anchored = comparison.anchored();
    Interval calibrated = comparison.calibrated();
    return anchored != null
        && calibrated != null
        && anchored.interval().excludes(1)
        && calibrated.covers(1);
  }

  Section section() {
    List<Calibration> calibrations = study.results().calibration();
    Section.Builder section =
        Section.of(ID, "A calibrated interval")
            .paragraph(
                "The birth bands of one group should have an anchored ratio of 1 against each other."
                    + " Their spread beyond chance, τ on the log scale, measures error that the"
                    + " bootstrap does not see. ",
                Words.capitalized(
                    Names.some(calibrations.stream().map(this::words).toList(), MOST_ENROLLMENTS)),
                ".");
    if (study.reported().stream().anyMatch(each -> each.calibrated() != null)) {
      section.add(
          new BandGrids(
                  study,
                  ID,
                  "The anchored ratio, calibrated",
                  Text.of(
                      "Each "
                          + study.level()
                          + " interval is widened by τ. That cannot see a bias that"
                          + " all ages share, and an effect that differs by age widens it too. ",
                      study.direction()))
              .ofPairs(study::isInDetail, each -> Cell.interval(each.calibrated())));
    }
    return section.build();
  }

  private String words(Calibration calibration) {
    String where =
        study.hasOneEnrollment() ? "here " : "in " + calibration.enrollment().inProse() + " ";
    String cohorts = Words.plural(calibration.cohorts(), "cohort");
    if (calibration.tau() != null) {
      return where + "τ is " + Numbers.fixed(calibration.tau(), 3) + ", from " + cohorts;
    }
    return where
        + "there is no calibration: "
        + (calibration.degreesOfFreedom() < Calibration.FEWEST_DEGREES
            ? "it needs "
                + Calibration.FEWEST_DEGREES
                + " degrees of freedom (cohorts that pass their own gates, less groups), and has "
                + Math.max(0, calibration.degreesOfFreedom())
            : "too few replicates could be computed");
  }
}
