package kcor.analysis.kcor;

import java.util.Collection;
import java.util.List;
import kcor.method.kcor.interval.ExcessSpread;
import kcor.model.Internal;
import kcor.model.Interval;
import kcor.model.IsoWeek;
import org.jspecify.annotations.Nullable;

/**
 * The error that an enrollment's own cohorts show beyond chance. Bands of one group should have an
 * anchored ratio of 1 against each other, so how far they differ measures it (after Schuemie and
 * others 2014).
 *
 * @param tau its standard deviation for one cohort, on the log scale; null with too few degrees of
 *     freedom, or without replicates
 * @param cohorts the bands' cohorts that passed their own gates
 * @param degreesOfFreedom those cohorts, less their groups
 */
@Internal
public record Calibration(
    IsoWeek enrollment, @Nullable Double tau, int cohorts, int degreesOfFreedom) {
  public static final int FEWEST_DEGREES = 6;

  /** From each group's values of {@code ln(H0(horizon)/H0(anchor))}. A variance may be NaN. */
  static Calibration of(IsoWeek enrollment, Collection<List<ExcessSpread.Observation>> groups) {
    int cohorts = groups.stream().mapToInt(List::size).sum();
    int degrees = cohorts - groups.size();
    boolean possible =
        degrees >= FEWEST_DEGREES
            && groups.stream().flatMap(List::stream).allMatch(each -> each.variance() > 0);
    return new Calibration(
        enrollment, possible ? ExcessSpread.tau(groups) : null, cohorts, degrees);
  }

  /** An anchored ratio with both cohorts' error added; null without τ or without limits. */
  @Nullable Interval widen(Interval anchored, double criticalValue) {
    Double lower = anchored.lower();
    Double upper = anchored.upper();
    if (tau == null || lower == null || upper == null) {
      return null;
    }
    double estimate = anchored.estimate();
    double added = Math.sqrt(2) * criticalValue * tau;
    double down = StrictMath.hypot(StrictMath.log(estimate / lower), added);
    double up = StrictMath.hypot(StrictMath.log(upper / estimate), added);
    return Interval.of(estimate, estimate * StrictMath.exp(-down), estimate * StrictMath.exp(up));
  }
}
