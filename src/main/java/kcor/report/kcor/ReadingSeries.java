package kcor.report.kcor;

import static kcor.report.kcor.WorkbookSeries.MASKED;
import static kcor.report.kcor.WorkbookSeries.add;
import static kcor.report.kcor.WorkbookSeries.limits;
import static kcor.report.kcor.WorkbookSeries.ofComparisons;

import java.util.List;
import kcor.analysis.kcor.Cohort;
import kcor.analysis.kcor.Comparison.Reported;
import kcor.analysis.kcor.OtherFit;
import kcor.analysis.kcor.PeriodRatio;
import kcor.model.Keys;
import kcor.report.document.Series;
import kcor.report.document.Words;
import kcor.report.kcor.data.Disclosure;

/** The workbook's sheets of what an estimate rests on: its periods, risks and other fits. */
final class ReadingSeries {
  private final Study study;
  private final Disclosure disclosure;

  ReadingSeries(Study study) {
    this.study = study;
    disclosure = study.disclosure();
  }

  List<Series> all() {
    return List.of(referenceChecks(), periods(), risks(), calibration(), otherFits(), bins());
  }

  private Series referenceChecks() {
    Series.Builder series =
        ofComparisons(
            study,
            "KCOR reference checks",
            "The level shift (the window’s ratio over the anchor’s) with its verdict, the calibrated"
                + " anchored interval, and the difference in observed risk per 1,000.",
            "Reference check",
            "Level shift",
            "Shift lower",
            "Shift upper",
            "Anchored ratio",
            "Calibrated lower",
            "Calibrated upper",
            "Risk difference",
            "Difference lower",
            "Difference upper");
    for (Reported each : study.reported()) {
      add(
          series,
          each,
          Keys.of(each.referenceCheck().verdict()),
          limits(each.referenceCheck().levelShift(), false),
          limits(each.calibrated(), false),
          limits(each.riskDifference(), disclosure.hidesRiskDifference(each)));
    }
    return series.build();
  }

  private Series periods() {
    Series.Builder series =
        ofComparisons(
            study,
            "KCOR period ratios",
            "Each period’s normalized rate ratio with its bootstrap limits, and its crude ratio: for"
                + " all deaths, for those in the control outcome’s column, and for the rest.",
            "Period",
            "Weeks",
            "Normalized",
            "Lower",
            "Upper",
            "Crude",
            "Crude, control outcome",
            "Crude, other");
    for (Reported each : study.reported()) {
      for (PeriodRatio period : each.periods()) {
        boolean hidden = disclosure.hidesPeriod(each, period);
        boolean causesHidden = disclosure.hidesCauses(each, period);
        add(
            series,
            each,
            period.name(),
            period.weeks().isEmpty() ? null : Words.list(period.weeks()),
            limits(period.normalized(), hidden),
            hidden ? MASKED : period.crude(),
            causesHidden ? MASKED : period.crudeControlOutcome(),
            causesHidden ? MASKED : period.crudeOther());
      }
    }
    return series.build();
  }

  private Series bins() {
    Series.Builder series =
        ofComparisons(
            study,
            "KCOR four-week ratios",
            "The normalized rate ratio in each bin of four weeks, with its bootstrap limits.",
            "Weeks",
            "Normalized",
            "Lower",
            "Upper");
    if (!disclosure.hidesSeries()) {
      for (Reported each : study.reported()) {
        each.bins()
            .forEach(
                bin -> add(series, each, Words.list(bin.weeks()), limits(bin.normalized(), false)));
      }
    }
    return series.build();
  }

  private Series risks() {
    Series.Builder series =
        Series.of(
            "KCOR risks",
            "Each cohort’s observed risk of death through the horizon, with Greenwood’s log-log"
                + " limits, and the share of its anchor deaths in the control outcome’s column.",
            "Enrollment",
            "Band",
            "Group",
            "Risk",
            "Lower",
            "Upper",
            "Share in the anchor");
    for (Cohort cohort : study.cohorts()) {
      series.row(
          WorkbookSeries.flat(
              cohort.enrollment(),
              cohort.band().label(),
              cohort.group(),
              limits(cohort.risk(), disclosure.hidesRisk(cohort)),
              disclosure.hidesCauseShare(cohort) ? MASKED : cohort.anchorCauseShare()));
    }
    return series.build();
  }

  private Series calibration() {
    Series.Builder series =
        Series.of(
            "KCOR calibration",
            "The scatter τ between bands of one group, beyond chance. It is empty where too few"
                + " cohorts passed their gates.",
            "Enrollment",
            "τ",
            "Cohorts",
            "Degrees of freedom");
    study
        .results()
        .calibration()
        .forEach(
            each ->
                series.row(each.enrollment(), each.tau(), each.cohorts(), each.degreesOfFreedom()));
    return series.build();
  }

  private Series otherFits() {
    Series.Builder series =
        ofComparisons(
            study,
            "KCOR other fits",
            "Point estimates at the horizon under the fits that the protocol did not choose.",
            "Fit",
            "Plain ratio",
            "Anchored ratio",
            "Window-referenced ratio",
            "Fit’s verdict",
            "Reason");
    for (Reported each : study.reported()) {
      for (OtherFit other : each.otherFits()) {
        add(
            series,
            each,
            Keys.of(other.fit()),
            other.ratio(),
            other.anchored(),
            other.windowReferenced(),
            Keys.of(other.verdict()),
            WorkbookSeries.reason(other.obstacle(), other.blocking()));
      }
    }
    return series.build();
  }
}
