package kcor.method.kcor.gate;

import java.util.List;
import kcor.method.kcor.fit.FitOutcome;
import kcor.method.kcor.fit.HazardSeries;
import org.jspecify.annotations.Nullable;

/**
 * A cohort fitted under one plan, with the checks of the four gates that judge a single cohort.
 *
 * @param otherOrigin the fit under the other time origin, for the time-axis gate
 */
public record AssessedCohort(
    HazardSeries series,
    FitOutcome outcome,
    FitOutcome otherOrigin,
    @Nullable Trend trend,
    List<Check> checks) {}
