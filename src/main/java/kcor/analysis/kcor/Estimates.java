package kcor.analysis.kcor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.interval.Bootstrap;
import kcor.method.kcor.interval.Contrast;
import kcor.method.kcor.interval.ContrastLimits;
import kcor.method.kcor.interval.Limits;
import kcor.method.kcor.interval.Wanted;
import kcor.model.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Bootstraps the comparisons of one enrollment that may be shown, and reads off their estimates.
 */
final class Estimates {
  private static final int PEOPLE = 1000;

  private final Enrollment enrollment;
  private final double criticalValue;
  private final boolean whole;
  private final List<Cohort> cohorts;
  private final List<Integer> curveWeeks;
  private final Periods periods;
  private final Map<Contrast, ContrastLimits> limits;
  private final Calibration calibration;

  /** Unless the whole analysis is wanted, only the estimates at the horizon get limits. */
  Estimates(
      EnrollmentAnalysis analysis,
      List<Cohort> cohorts,
      Bootstrap bootstrap,
      double criticalValue,
      boolean whole) {
    enrollment = analysis.enrollment();
    this.cohorts = cohorts;
    this.criticalValue = criticalValue;
    this.whole = whole;
    int horizon = enrollment.horizon();
    curveWeeks =
        IntStream.range(enrollment.settings().skipWeeks(), whole ? enrollment.followUpWeeks() : 0)
            .boxed()
            .toList();
    periods = new Periods(enrollment, analysis.fitting().plan(), cohorts, whole);
    Calibrator calibrator = new Calibrator(enrollment, whole ? cohorts : List.of());
    Wanted wanted =
        new Wanted(
            whole ? curveWeeks : List.of(horizon),
            periods.anchor(),
            periods.window(),
            periods.others(),
            whole ? horizon : -1,
            calibrator.needed());
    Bootstrap.Found found = analysis.resample(bootstrap, wanted);
    limits = found.limits();
    calibration = calibrator.calibration(found.growthVariances());
  }

  Calibration calibration() {
    return calibration;
  }

  Comparison.Reported of(
      Row row, Candidate candidate, Contrast contrast, Alternatives alternatives) {
    ContrastLimits own = Objects.requireNonNull(limits.get(contrast));
    Estimate anchored =
        candidate.has(Estimand.ANCHORED) ? estimate(contrast, Estimand.ANCHORED, own) : null;
    return new Comparison.Reported(
        enrollment.week(),
        row.band(),
        row.pair(),
        candidate.diagnostics(),
        estimate(contrast, Estimand.RATIO, own),
        anchored,
        alternatives.sensitivity(),
        candidate.has(Estimand.WINDOW_REFERENCED)
            ? estimate(contrast, Estimand.WINDOW_REFERENCED, own)
            : null,
        anchored == null ? null : calibration.widen(anchored.interval(), criticalValue),
        whole ? riskDifference(row, own) : null,
        periods.referenceCheck(contrast, own),
        periods.ratios(contrast, own),
        periods.bins(contrast, own),
        alternatives.otherFits(),
        alternatives.withoutWaveCorrection());
  }

  private Estimate estimate(Contrast contrast, Estimand estimand, ContrastLimits all) {
    int horizon = enrollment.horizon();
    Limits own = all.of(estimand);
    double log = contrast.log(estimand, horizon);
    double halfWidth = criticalValue * contrast.standardError(estimand, horizon);
    return new Estimate(
        own.around(log, horizon),
        Limits.fromLogs(log, log - halfWidth, log + halfWidth),
        own.failedReplicates(horizon),
        StrictMath.exp(contrast.rawLog(estimand, horizon)),
        curve(contrast, estimand, own));
  }

  private List<Estimate.Point> curve(Contrast contrast, Estimand estimand, Limits own) {
    List<Estimate.Point> curve = new ArrayList<>();
    int weeks = contrast.weeks();
    IntToDoubleFunction logs = contrast.logs(estimand);
    IntToDoubleFunction rawLogs = contrast.rawLogs(estimand);
    for (int t : curveWeeks) {
      double log = t < weeks ? logs.applyAsDouble(t) : Double.NaN;
      if (Double.isFinite(log)) {
        double raw = StrictMath.exp(rawLogs.applyAsDouble(t));
        curve.add(new Estimate.Point(enrollment.week().plus(t), own.around(log, t), raw));
      }
    }
    return List.copyOf(curve);
  }

  private @Nullable Interval riskDifference(Row row, ContrastLimits own) {
    Interval top = risk(row.band(), row.pair().numerator());
    Interval bottom = risk(row.band(), row.pair().denominator());
    return top == null || bottom == null
        ? null
        : own.riskDifference(top.estimate() - bottom.estimate()).map(share -> PEOPLE * share);
  }

  /** Null for the pooled band, which has no cohorts. */
  private @Nullable Interval risk(Band band, String group) {
    for (Cohort cohort : cohorts) {
      if (cohort.group().equals(group) && cohort.band().equals(band)) {
        return cohort.risk();
      }
    }
    return null;
  }
}
