package kcor.analysis.kcor;

import java.util.List;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitOutcome;
import kcor.method.kcor.fit.HazardSeries;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.fit.Window;
import kcor.method.kcor.gate.Gates;
import kcor.method.kcor.gate.Trend;
import kcor.model.CohortCounts;
import kcor.model.IsoWeek;
import org.jspecify.annotations.Nullable;

/**
 * One cohort's series, fit and gates. Week t of a series is {@code enrollment.plus(t)}.
 *
 * @param birthYearsPresent the birth years of the band, as the data label them, with anybody in
 * @param window the weeks of the quiet window that have data and lie after the skip
 * @param trend null where it could not be estimated
 * @param gates the four that judge a single cohort
 */
public record Cohort(
    IsoWeek enrollment,
    Band band,
    String group,
    List<Integer> birthYearsPresent,
    HazardSeries series,
    Window window,
    FitOutcome outcome,
    @Nullable Trend trend,
    Gates gates) {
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
