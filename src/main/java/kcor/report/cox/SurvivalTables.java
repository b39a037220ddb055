package kcor.report.cox;

import java.util.ArrayList;
import java.util.List;
import kcor.method.cox.LateEntry;
import kcor.method.cox.Median;
import kcor.method.cox.RestrictedMeans;
import kcor.method.cox.SurvivalCurves;
import kcor.model.Interval;
import kcor.report.document.Cell;
import kcor.report.document.Numbers;
import kcor.report.document.Table;
import kcor.report.document.Text;
import org.jspecify.annotations.Nullable;

/** The arms, their survival at chosen times, and their restricted means. */
final class SurvivalTables {
  static final Cell MASKED = Cell.text("Masked");

  private final Trial trial;

  SurvivalTables(Trial trial) {
    this.trial = trial;
  }

  Table arms() {
    Table.Builder table =
        Table.of("cox-arms", "The two arms")
            .caption(
                "The median is the time at which the Kaplan–Meier curve comes to one half, with its ",
                trial.level(),
                " interval. A median or a limit is not reached when that does not happen during follow-up.",
                trial.curveNotes(),
                trial.robust() ? " The counts are of subjects, without those weights." : "")
            .columns(
                "Arm",
                "Subjects",
                "Events",
                "Censored",
                trial.inUnit("Last time"),
                trial.inUnit("Median"));
    for (int arm = 0; arm < 2; arm++) {
      Disclosure.Arm shown = trial.shown().arm(arm);
      table.row(
          trial.arm(arm) + (arm == 0 ? " (reference)" : ""),
          count(shown.subjects()),
          count(shown.events()),
          count(shown.censored()),
          shown.followUp() == null ? MASKED : Cell.fixed(shown.followUp(), trial.timeDecimals()),
          shown.median() == null ? MASKED : median(trial, arm, shown.median()));
      LateEntry late = trial.shown().lateEntry(arm);
      if (late != null && late.firstEntry() > 0) {
        table.note(
            "In ",
            trial.quotedArm(arm),
            " the first entry is at ",
            trial.time(late.firstEntry()),
            trial.unit(),
            ".");
      }
    }
    return table.build();
  }

  static Cell count(@Nullable Long count) {
    return count == null ? MASKED : Cell.count(count);
  }

  static Cell median(Trial trial, int arm, Median median) {
    Double estimate = median.estimate();
    Double lower = median.lower();
    Double upper = median.upper();
    if (lower == null) {
      return estimate == null
          ? Cell.text(trial.medianTime(arm, null))
          : Cell.fixed(estimate, trial.timeDecimals());
    }
    Text text =
        Text.of(
            trial.medianTime(arm, estimate),
            " (",
            trial.time(lower),
            " to ",
            trial.medianTime(arm, upper),
            ")");
    if (estimate == null) {
      return Cell.text(text);
    }
    return new Cell(
        text,
        upper == null ? Interval.withoutLimits(estimate) : Interval.of(estimate, lower, upper),
        null);
  }

  Table atChosenTimes() {
    boolean compared = trial.comparison().withheld() == null;
    Table.Builder table =
        Table.of("cox-survival-at", "Survival at the times that the protocol names")
            .caption(
                "Kaplan–Meier estimates with pointwise ",
                trial.level(),
                " intervals. A positive difference means higher survival in ",
                trial.quotedArm(1),
                ". A dash marks a time at which a curve is unknown.",
                trial.curveNotes())
            .columns(
                trial.inUnit("Time"),
                "At risk, " + trial.arm(0),
                "Survival, " + trial.arm(0),
                "At risk, " + trial.arm(1),
                "Survival, " + trial.arm(1),
                "Difference");
    for (double time : trial.settings().survivalAt().stream().sorted().toList()) {
      SurvivalCurves.Point point = trial.study().curves().at(time);
      List<Cell> cells = new ArrayList<>(List.of(Cell.number(time, Numbers.plain(time))));
      for (SurvivalCurves.ArmPoint arm : point.arms()) {
        cells.add(Cell.count(arm.atRisk()));
        cells.add(Cell.interval(arm.survival(), 3));
      }
      cells.add(compared ? Cell.interval(point.difference(), 3) : CoxWords.WITHHELD);
      table.row(cells);
    }
    return table.build();
  }

  Table restrictedMeans(RestrictedMeans means, double horizon) {
    Table.Builder table =
        Table.of("cox-rmst", "Restricted mean survival")
            .caption(
                "The mean time free of the event up to ",
                trial.namedTime(horizon),
                ": the area under each curve. A positive difference means a longer time in ",
                trial.quotedArm(1),
                ".",
                trial.startsLate() ? " The time before an arm’s first entry counts in full." : "",
                trial.curveNotes())
            .columns(
                "Arm",
                trial.inUnit("Mean") + ", with " + trial.level() + " interval",
                "Standard error",
                "p, two-sided");
    for (int arm = 0; arm < 2; arm++) {
      table.row(trial.arm(arm), mean(means.arms().get(arm)), se(means.arms().get(arm)), "");
    }
    return table
        .strongRow(
            "Difference",
            mean(means.difference()),
            se(means.difference()),
            Cell.pValue(means.pTwoSided()))
        .build();
  }

  private Cell mean(RestrictedMeans.Mean mean) {
    return Cell.interval(mean.interval(), trial.timeDecimals());
  }

  private Cell se(RestrictedMeans.Mean mean) {
    return Cell.fixed(mean.se(), trial.timeDecimals() + 1);
  }
}
