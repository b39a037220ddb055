package kcor.report.kcor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kcor.analysis.kcor.Comparison.Reported;
import kcor.analysis.kcor.PeriodRatio;
import kcor.analysis.kcor.ReferenceCheck;
import kcor.method.kcor.ControlSettings;
import kcor.method.kcor.FitMethod;
import kcor.model.Verdict;
import kcor.model.WeekRange;
import kcor.report.document.Bullets;
import kcor.report.document.Cell;
import kcor.report.document.Section;
import kcor.report.document.Table;
import kcor.report.document.Text;
import kcor.report.document.Words;
import org.jspecify.annotations.Nullable;

/** What the estimates rest on: the ratio in each period, the reference check, and the causes. */
final class PeriodsSection {
  static final String ID = "kcor-periods";

  private static final List<String> READINGS =
      List.of(
          "One group began with an advantage that then faded, as when the dying are less often"
              + " treated. The anchor weeks are then no fair baseline.",
          "An effect, or an epidemic wave that struck the groups unequally, acted in the anchor"
              + " weeks. The anchored ratio then shows its passing as a change the other way.",
          "A change began after the anchor weeks and lasts into the quiet window. The"
              + " window-referenced ratio then loses it, and the fit may be biased by it.");

  private final Study study;
  private final @Nullable String cause;

  PeriodsSection(Study study) {
    this.study = study;
    ControlSettings controls = study.protocol().controls();
    ControlSettings.ControlOutcome outcome = controls == null ? null : controls.controlOutcome();
    cause = outcome == null ? null : outcome.column();
  }

  Section section() {
    Section.Builder section =
        Section.of(ID, "Periods, and the reference check")
            .paragraph(
                "The anchor weeks and the quiet window are both meant to show the groups’ baseline"
                    + " difference. The level shift is the ratio in the window over that in the anchor"
                    + " weeks, and the reference check fails when its interval excludes 1 and it is"
                    + " over 10% away. It withholds nothing, and a wide interval can hardly fail. ",
                study.settings().fit() == FitMethod.KCOR7
                    ? "KCOR 7.6 fits θ so as to join the anchor to the window, so under it a pass shows little. "
                    : "",
                Text.strong(tally()),
                " A failure has three readings, and the data cannot choose among them:")
            .add(Bullets.numbered(READINGS))
            .add(shifts())
            .add(periods());
    if (cause != null) {
      section.add(shares(cause));
    }
    return section.build();
  }

  private String tally() {
    List<Verdict> verdicts =
        study.reportedInDetail().stream().map(each -> each.referenceCheck().verdict()).toList();
    int failed = Collections.frequency(verdicts, Verdict.FAIL);
    int made = failed + Collections.frequency(verdicts, Verdict.PASS);
    if (made <= 1) {
      return made == 0
          ? "It could not be made here."
          : failed == 0 ? "It does not fail here." : "It fails here.";
    }
    return "It fails for "
        + (failed == 0 ? "none" : failed)
        + " of the "
        + made
        + " comparisons below.";
  }

  private List<Table> shifts() {
    Text caption =
        Text.of(
            "With " + study.level() + " intervals; ✗ marks a failed reference check. ",
            study.direction());
    return new BandGrids(study, "kcor-level-shifts", "The level shift", caption)
        .ofPairs(study::isInDetail, PeriodsSection::shift);
  }

  private static Cell shift(Reported comparison) {
    ReferenceCheck check = comparison.referenceCheck();
    Cell shift = Cell.interval(check.levelShift());
    return shift.value() == null
        ? Cell.verdict(check.verdict())
        : new Cell(shift.text(), shift.value(), check.verdict());
  }

  private Table periods() {
    Table.Builder table =
        Table.of(ID, "The ratio in each period")
            .caption(
                "Ratios of death rates within each period: corrected for frailty, with ",
                study.level(),
                " intervals, and crude, as observed. ",
                cause == null ? "" : "The last two columns split the deaths by “" + cause + "”. ",
                study.direction())
            .columns("Period", "Weeks", "Corrected", "Crude");
    if (cause != null) {
      table.columns("Crude, " + cause, "Crude, other deaths");
    }
    for (Reported comparison : study.reportedInBrief()) {
      table.group(study.title(comparison) + Names.ifFailed(comparison));
      comparison.periods().forEach(period -> table.row(row(comparison, period)));
    }
    return table
        .note(
            "A dash stands where a cohort had no such death.",
            study.hasOneBand() ? "" : " The workbook has every band.")
        .build();
  }

  private List<Cell> row(Reported comparison, PeriodRatio period) {
    List<Cell> row = new ArrayList<>();
    row.add(Cell.text(Names.period(period)));
    row.add(
        Cell.text(
            period.weeks().isEmpty()
                ? "Outside follow-up"
                : Words.list(period.weeks().stream().map(WeekRange::inProse).toList())));
    boolean hidden = study.disclosure().hidesPeriod(comparison, period);
    row.add(hidden ? EstimateCells.MASKED : Cell.interval(period.normalized()));
    row.add(hidden ? EstimateCells.MASKED : Cell.ratio(period.crude()));
    if (cause != null) {
      boolean causesHidden = study.disclosure().hidesCauses(comparison, period);
      row.add(causesHidden ? EstimateCells.MASKED : Cell.ratio(period.crudeControlOutcome()));
      row.add(causesHidden ? EstimateCells.MASKED : Cell.ratio(period.crudeOther()));
    }
    return row;
  }

  private List<Table> shares(String column) {
    Text caption =
        Text.of(
            "The share of each cohort’s deaths in the anchor weeks that “"
                + column
                + "” counts."
                + " Large and unequal shares suggest that the anchor holds a wave, not a baseline.");
    return new BandGrids(
            study, "kcor-anchor-causes", "The split of deaths in the anchor weeks", caption)
        .ofGroups(
            cohort ->
                study.disclosure().hidesCauseShare(cohort)
                    ? EstimateCells.MASKED
                    : Cell.percent(cohort.anchorCauseShare(), 1));
  }
}
