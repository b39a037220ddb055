package kcor.report.cox;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kcor.analysis.cox.CoxResults;
import kcor.analysis.kcor.Comparison;
import kcor.method.cox.ArmComparison;
import kcor.method.cox.Estimate;
import kcor.method.cox.SurvivalCurves;
import kcor.method.cox.WeightProfile;
import kcor.model.Interval;
import kcor.report.document.Series;
import org.jspecify.annotations.Nullable;

/** The numbers behind the curves and the pairs, for the workbook. */
final class CoxSeries {
  private CoxSeries() {}

  static Series curves(Trial trial, List<SurvivalCurves.Point> points) {
    List<String> columns = new ArrayList<>(List.of(trial.inUnit("Time")));
    for (int arm = 0; arm < 2; arm++) {
      for (String what : List.of("At risk", "Survival", "Lower", "Upper")) {
        columns.add(what + ", " + trial.arm(arm));
      }
    }
    columns.addAll(
        List.of(
            "Difference",
            "Pointwise lower",
            "Pointwise upper",
            "Simultaneous lower",
            "Simultaneous upper"));
    return new Series(
        "Survival curves",
        "Kaplan–Meier estimates just after each time, and %s less %s, with %s limits. Beyond %s distinct times the rows are thinned; each is exact.%s"
            .formatted(
                trial.quotedArm(1),
                trial.quotedArm(0),
                trial.level(),
                3 * CurveFigures.RESOLUTION,
                trial.curveNotes()),
        columns,
        points.stream().map(CoxSeries::row).toList());
  }

  private static List<@Nullable Object> row(SurvivalCurves.Point point) {
    List<@Nullable Object> row = new ArrayList<>();
    row.add(point.time());
    for (SurvivalCurves.ArmPoint arm : point.arms()) {
      row.add(arm.atRisk());
      add(row, arm.survival());
    }
    add(row, point.difference());
    addLimits(row, point.simultaneous());
    return row;
  }

  private static void add(List<@Nullable Object> row, @Nullable Interval interval) {
    row.add(interval == null ? null : interval.estimate());
    addLimits(row, interval);
  }

  private static void addLimits(List<@Nullable Object> row, @Nullable Interval interval) {
    row.add(interval == null ? null : interval.lower());
    row.add(interval == null ? null : interval.upper());
  }

  static Series profiles(List<WeightProfile> profiles) {
    Series.Builder series =
        Series.of(
            "Weight profiles",
            "Each time weight as a share of its largest value, at the event times at which it has visibly moved.",
            "Weight",
            "Time",
            "Relative weight");
    for (WeightProfile profile : profiles) {
      profile
          .points()
          .forEach(point -> series.row(profile.weight().name(), point.time(), point.value()));
    }
    return series.build();
  }

  static Series pairs(Pairs pairs) {
    Series.Builder series =
        Series.of(
            "Conventional estimates",
            "Cox hazard ratios of every pair under each weight, %s, with %s limits. %s"
                .formatted(pairs.weeks(), pairs.level(), Pairs.DIRECTION),
            "Enrollment",
            "Band",
            "Numerator",
            "Denominator",
            "Weight",
            "Hazard ratio",
            "Lower",
            "Upper",
            "SE of the logarithm",
            "Resampled SE",
            "z",
            "p, one-sided",
            "p, two-sided",
            "Passed the gates",
            "Withheld");
    for (CoxResults.Pair pair : pairs.all()) {
      for (ArmComparison.Weighted each : pair.conventional().estimates()) {
        Comparison kcor = pair.kcor();
        Optional<Estimate> shown = each.outcome().reported();
        List<@Nullable Object> row = new ArrayList<>();
        row.addAll(
            List.of(
                kcor.enrollment(),
                kcor.band().label(),
                kcor.pair().numerator(),
                kcor.pair().denominator(),
                each.weight().name()));
        add(row, shown.map(Estimate::hazardRatio).orElse(null));
        row.add(shown.map(Estimate::se).orElse(null));
        row.add(shown.map(Estimate::resampledSe).orElse(null));
        row.add(shown.map(Estimate::z).orElse(null));
        row.add(shown.map(Estimate::pOneSided).orElse(null));
        row.add(shown.map(Estimate::pTwoSided).orElse(null));
        row.add(pair.passesGates() ? "yes" : "no");
        row.add(each.outcome().withheld().map(CoxWords::brief).orElse(null));
        series.row(row.toArray());
      }
    }
    return series.build();
  }
}
