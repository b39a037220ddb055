package kcor.analysis.kcor;

import java.util.List;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitOutcome;
import kcor.method.kcor.fit.HazardSeries;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.fit.Window;
import kcor.method.kcor.fit.Windows;
import kcor.method.kcor.gate.Gates;
import kcor.method.kcor.gate.Trend;
import kcor.model.CohortCounts;
import kcor.model.Interval;
import kcor.model.IsoWeek;
import kcor.model.WeekRange;
import org.jspecify.annotations.Nullable;

/**
 * One cohort's series, fit and gates. Week t of a series is {@code enrollment.plus(t)}.
 *
 * @param birthYearsPresent the birth years of the band, as the data label them, with anybody in
 * @param trend null where it could not be estimated
 * @param gates those that judge a single cohort
 * @param fittedWeeks the weeks of the quiet windows that have data and lie after the skip
 * @param risk the share who died from enrollment through the horizon, as observed, with Greenwood's
 *     log-log interval; null where the cohort was not followed that far
 * @param controlOutcome the same risk sets with the deaths of the control outcome's column, if any
 * @param anchorCauseShare those deaths' share of all in the anchor weeks; null if there is none
 */
public record Cohort(
    IsoWeek enrollment,
    Band band,
    String group,
    List<Integer> birthYearsPresent,
    HazardSeries series,
    Windows fittedWeeks,
    FitOutcome outcome,
    @Nullable Trend trend,
    Gates gates,
    @Nullable Interval risk,
    @Nullable CohortCounts controlOutcome,
    @Nullable Double anchorCauseShare) {

  /** With one quiet window, and without a risk or a control outcome. */
  public Cohort(
      IsoWeek enrollment,
      Band band,
      String group,
      List<Integer> birthYearsPresent,
      HazardSeries series,
      Window window,
      FitOutcome outcome,
      @Nullable Trend trend,
      Gates gates) {
    this(
        enrollment,
        band,
        group,
        birthYearsPresent,
        series,
        new Windows(List.of(window)),
        outcome,
        trend,
        gates,
        null,
        null,
        null);
  }

  /** From the first of the {@link #fittedWeeks} to the last. */
  public Window window() {
    return fittedWeeks.span();
  }

  /** The deaths in these weeks, which must be in order. */
  public long deathsIn(List<WeekRange> weeks) {
    return Windows.since(enrollment, weeks).deaths(counts());
  }

  /** As {@link #deathsIn}, for the control outcome's column; 0 without one. */
  public long controlOutcomeDeathsIn(List<WeekRange> weeks) {
    return controlOutcome == null ? 0 : Windows.since(enrollment, weeks).deaths(controlOutcome);
  }

  public CohortCounts counts() {
    return series.counts();
  }

  /** Null exactly when there is an {@link #obstacle}. */
  public @Nullable CohortFit fit() {
    return outcome instanceof CohortFit fit ? fit : null;
  }

  public @Nullable Obstacle obstacle() {
    return outcome instanceof Obstacle obstacle ? obstacle : null;
  }
}
