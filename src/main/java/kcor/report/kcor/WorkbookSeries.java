package kcor.report.kcor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kcor.analysis.kcor.Cohort;
import kcor.analysis.kcor.Comparison.Reported;
import kcor.analysis.kcor.Estimate;
import kcor.analysis.kcor.VariantEstimate;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.Obstacle;
import kcor.method.kcor.gate.Check;
import kcor.method.kcor.gate.Gate;
import kcor.model.Interval;
import kcor.model.IsoWeek;
import kcor.model.Keys;
import kcor.report.document.Series;
import kcor.report.document.Words;
import org.jspecify.annotations.Nullable;

/** The tables that are too long to print. Like the rest, they hold no withheld ratio. */
final class WorkbookSeries {
  static final String MASKED = "masked";

  private final Study study;

  WorkbookSeries(Study study) {
    this.study = study;
  }

  List<Series> all() {
    List<Series> all = new ArrayList<>(List.of(estimates(), checks(), variants()));
    all.addAll(new ReadingSeries(study).all());
    if (!study.disclosure().hidesSeries()) {
      all.add(hazards());
      all.add(curves());
    }
    return all.stream().filter(each -> !each.rows().isEmpty()).toList();
  }

  static Series.Builder ofComparisons(
      Study study, String title, String description, String... columns) {
    Stream<String> keys =
        Stream.of("Enrollment", "Band", "Numerator", "Denominator", "Passed its gates");
    return Series.of(
        title,
        description + (study.isExploratory() ? " Exploratory: the gates were not enforced." : ""),
        Stream.concat(keys, Stream.of(columns)).toArray(String[]::new));
  }

  static void add(Series.Builder series, Reported comparison, @Nullable Object... values) {
    series.row(
        flat(
            comparison.enrollment(),
            comparison.band().label(),
            comparison.pair().numerator(),
            comparison.pair().denominator(),
            comparison.passesGates() ? "yes" : "no",
            Arrays.asList(flat(values))));
  }

  /** A row of these cells, in which a list stands for its members. */
  static @Nullable Object[] flat(@Nullable Object... cells) {
    List<@Nullable Object> row = new ArrayList<>();
    for (Object cell : cells) {
      row.addAll(cell instanceof List<?> several ? several : Collections.singletonList(cell));
    }
    return row.toArray();
  }

  /** Three cells: the estimate and its limits. */
  static List<@Nullable Object> limits(@Nullable Interval interval, boolean masked) {
    return interval == null || masked
        ? Collections.<@Nullable Object>nCopies(3, interval == null ? null : MASKED)
        : Arrays.<@Nullable Object>asList(interval.estimate(), interval.lower(), interval.upper());
  }

  static String reason(@Nullable Obstacle obstacle, List<Gate> blocking) {
    return obstacle == null ? GateWording.list(blocking) : Reasons.describe(obstacle);
  }

  private Series estimates() {
    Series.Builder series =
        ofComparisons(
            study,
            "KCOR intervals",
            "Each reported estimate at the horizon, with its bootstrap and delta-method limits. The"
                + " raw ratio, before normalization, is a diagnostic.",
            "Estimand",
            "Estimate",
            "Lower",
            "Upper",
            "Failed replicates",
            "Delta lower",
            "Delta upper",
            "Raw ratio");
    for (Reported comparison : study.reported()) {
      boolean masked = study.disclosure().hidesDelta(comparison);
      for (Estimand estimand : Estimand.values()) {
        Estimate estimate = comparison.estimate(estimand);
        if (estimate != null) {
          add(
              series,
              comparison,
              Keys.of(estimand),
              limits(estimate.interval(), false),
              estimate.failedReplicates(),
              masked ? MASKED : estimate.delta().lower(),
              masked ? MASKED : estimate.delta().upper(),
              masked ? MASKED : estimate.raw());
        }
      }
    }
    return series.build();
  }

  private Series checks() {
    Series.Builder series =
        Series.of(
            "KCOR gate checks",
            "Every check of every cohort and comparison. Shares run from 0 to 1. A check with a"
                + " condition warns or fails only when that is above its limit too.",
            "Enrollment",
            "Band",
            "Groups",
            "Gate",
            "Check",
            "Verdict",
            "Value",
            "Warning limit",
            "Failure limit",
            "Condition",
            "Condition limit",
            "Weeks");
    for (Checked checked : Checked.all(study)) {
      for (Check check : checked.checks()) {
        boolean hidden = study.disclosure().hides(check);
        Check.Condition condition = hidden ? null : check.condition();
        series.row(
            checked.enrollment(),
            checked.band().label(),
            checked.groups(),
            Keys.of(check.gate()),
            MeasureWording.of(check.measure()).name(),
            Keys.of(check.verdict()),
            hidden ? MASKED : check.value(),
            check.warnLimit(),
            check.failLimit(),
            condition == null ? null : condition.value(),
            condition == null ? null : condition.limit(),
            hidden || check.weeks().isEmpty() ? null : Words.list(check.weeks()));
      }
    }
    return series.build();
  }

  private Series variants() {
    Series.Builder series =
        ofComparisons(
            study,
            "KCOR variants",
            "Point estimates at the horizon under every variant of the sensitivity analysis.",
            "Varied",
            "Value",
            "Plain ratio",
            "Anchored ratio",
            "Window-referenced ratio",
            "Variant’s verdict",
            "Reason");
    for (Reported comparison : study.reported()) {
      for (VariantEstimate variant : comparison.sensitivity()) {
        VariantWording wording = VariantWording.of(variant.variant());
        add(
            series,
            comparison,
            wording.family(),
            wording.value(),
            variant.ratio(),
            variant.anchored(),
            variant.windowReferenced(),
            Keys.of(variant.verdict()),
            reason(variant.obstacle(), variant.blocking()));
      }
    }
    return series.build();
  }

  private Series hazards() {
    Series.Builder series =
        Series.of(
            "KCOR weekly hazards",
            "Each cohort’s weekly counts and hazards. The adjusted hazard, the weekly difference of"
                + " the normalized cumulative hazard, is a diagnostic.",
            "Enrollment",
            "Band",
            "Group",
            "Week",
            "t",
            "At risk",
            "Deaths",
            "Hazard",
            "Cumulative hazard",
            "Fitted",
            "Normalized",
            "Adjusted hazard");
    for (Cohort cohort : study.cohorts()) {
      for (int t = 0; t < cohort.series().weeks(); t++) {
        boolean accumulated = t >= study.settings().skipWeeks();
        CohortFit fit = accumulated ? cohort.fit() : null;
        series.row(
            cohort.enrollment(),
            cohort.band().label(),
            cohort.group(),
            cohort.enrollment().plus(t),
            t,
            cohort.counts().atRisk(t),
            cohort.counts().deaths(t),
            cohort.series().hazard(t),
            accumulated ? cohort.series().cumulative(t) : null,
            fit == null || !(fit.hasRmse() || cohort.fittedWeeks().contains(t))
                ? null
                : fit.fitted(t),
            fit == null ? null : fit.normalized(t),
            fit == null ? null : fit.adjustedHazard(t));
      }
    }
    return series.build();
  }

  private Series curves() {
    Series.Builder series =
        ofComparisons(
            study,
            "KCOR weekly ratios",
            "KCOR(t) of each reported comparison, with pointwise bootstrap limits. The raw ratio,"
                + " before normalization, is a diagnostic.",
            "Week",
            "Plain ratio",
            "Plain lower",
            "Plain upper",
            "Anchored ratio",
            "Anchored lower",
            "Anchored upper",
            "Window-referenced ratio",
            "Window-referenced lower",
            "Window-referenced upper",
            "Raw plain ratio");
    for (Reported comparison : study.reported()) {
      Map<IsoWeek, Interval> anchored = byWeek(comparison.anchored());
      Map<IsoWeek, Interval> windowReferenced = byWeek(comparison.windowReferenced());
      for (Estimate.Point point : comparison.ratio().curve()) {
        add(
            series,
            comparison,
            point.week(),
            limits(point.interval(), false),
            limits(anchored.get(point.week()), false),
            limits(windowReferenced.get(point.week()), false),
            point.raw());
      }
    }
    return series.build();
  }

  private static Map<IsoWeek, Interval> byWeek(@Nullable Estimate estimate) {
    Map<IsoWeek, Interval> intervals = new HashMap<>();
    if (estimate != null) {
      estimate.curve().forEach(point -> intervals.put(point.week(), point.interval()));
    }
    return intervals;
  }
}
