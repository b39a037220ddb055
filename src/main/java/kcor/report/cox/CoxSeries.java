package kcor.report.cox;

import java.util.ArrayList;
import java.util.List;
import kcor.method.cox.SurvivalCurves;
import kcor.method.cox.WeightProfile;
import kcor.model.Interval;
import kcor.report.document.Series;
import org.jspecify.annotations.Nullable;

/** The numbers behind the curves, for the workbook. */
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
                trial.weighting()),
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
}
