package kcor.method.kcor.gate;

import java.util.List;
import kcor.method.kcor.fit.FitOutcome;
import kcor.method.kcor.fit.HazardSeries;
import org.jspecify.annotations.Nullable;

/**
 * A cohort fitted under one plan, with the checks of the gates that judge a single cohort.
 *
 * @param otherOrigin the fit under the other time origin, for the time-axis gate; the same fit
 *     where there is no time origin
 */
public record AssessedCohort(
    HazardSeries series,
    FitOutcome outcome,
    FitOutcome otherOrigin,
    @Nullable Trend trend,
    List<Check> checks) {}
