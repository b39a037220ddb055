package kcor.analysis.kcor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.NamedPeriod;
import kcor.method.kcor.fit.CohortFit;
import kcor.method.kcor.fit.FitPlan;
import kcor.method.kcor.fit.Windows;
import kcor.method.kcor.interval.Contrast;
import kcor.method.kcor.interval.ContrastLimits;
import kcor.model.CohortCounts;
import kcor.model.IsoWeek;
import kcor.model.Keys;
import org.jspecify.annotations.Nullable;

/** An enrollment's periods, and a contrast's ratios over them. */
final class Periods {
  private static final int BIN_WEEKS = 4;

  private record Period(PeriodRatio.Kind kind, String name, Windows weeks) {
    Period(PeriodRatio.Kind kind, Windows weeks) {
      this(kind, Keys.of(kind), weeks);
    }
  }

  private final IsoWeek enrollment;
  private final Windows anchor;
  private final Windows window;
  private final List<Period> periods = new ArrayList<>();
  private final List<Period> bins = new ArrayList<>();

  /** Each cohort's deaths in the control outcome's column; empty without one. */
  private final Map<CohortFit, CohortCounts> causes = new HashMap<>();

  /** Unless the whole analysis is wanted, there are only the anchor weeks and the window. */
  Periods(Enrollment enrollment, FitPlan plan, List<Cohort> cohorts, boolean whole) {
    this.enrollment = enrollment.week();
    KcorSettings settings = enrollment.settings();
    int skip = settings.skipWeeks();
    int last = enrollment.followUpWeeks() - 1;
    anchor = Windows.of(skip, settings.anchorWeek());
    window = plan.fittedWeeks(last + 1);
    Windows between = Windows.of(anchor.last() + 1, window.first() - 1);
    periods.add(new Period(PeriodRatio.Kind.ANCHOR, anchor));
    if (whole && !between.isEmpty()) {
      periods.add(new Period(PeriodRatio.Kind.BETWEEN, between));
    }
    periods.add(new Period(PeriodRatio.Kind.WINDOW, window));
    if (!whole) {
      return;
    }
    for (NamedPeriod named : settings.periods()) {
      Windows weeks = Windows.since(this.enrollment, List.of(named.weeks())).within(skip, last);
      periods.add(new Period(PeriodRatio.Kind.NAMED, named.name(), weeks));
    }
    for (int t = skip; t + BIN_WEEKS - 1 <= last; t += BIN_WEEKS) {
      bins.add(new Period(PeriodRatio.Kind.BIN, Windows.of(t, t + BIN_WEEKS - 1)));
    }
    for (Cohort cohort : cohorts) {
      if (cohort.fit() != null && cohort.controlOutcome() != null) {
        causes.put(cohort.fit(), cohort.controlOutcome());
      }
    }
  }

  Windows anchor() {
    return anchor;
  }

  Windows window() {
    return window;
  }

  /** The weeks of every period and bin but those two. */
  List<Windows> others() {
    return Stream.concat(periods.stream(), bins.stream())
        .map(Period::weeks)
        .filter(weeks -> !weeks.equals(anchor) && !weeks.equals(window))
        .toList();
  }

  List<PeriodRatio> ratios(Contrast contrast, ContrastLimits limits) {
    return periods.stream().map(period -> ratio(period, contrast, limits)).toList();
  }

  List<PeriodRatio> bins(Contrast contrast, ContrastLimits limits) {
    return bins.stream().map(period -> ratio(period, contrast, limits)).toList();
  }

  ReferenceCheck referenceCheck(Contrast contrast, ContrastLimits limits) {
    double log = contrast.logOf(fit -> fit.normalizedIn(window) / fit.normalizedIn(anchor));
    return new ReferenceCheck(Double.isFinite(log) ? limits.levelShift(log) : null);
  }

  private PeriodRatio ratio(Period period, Contrast contrast, ContrastLimits limits) {
    Windows weeks = period.weeks();
    double log = contrast.logOf(fit -> fit.normalizedIn(weeks));
    ToDoubleFunction<CohortFit> deaths = fit -> weeks.deaths(fit.series().counts());
    ToDoubleFunction<CohortFit> ofCause =
        fit -> weeks.deaths(Objects.requireNonNull(causes.get(fit)));
    boolean split = !causes.isEmpty() && period.kind() != PeriodRatio.Kind.BIN;
    return new PeriodRatio(
        period.kind(),
        period.name(),
        weeks.calendar(enrollment),
        Double.isFinite(log) ? limits.period(weeks, log) : null,
        crude(contrast, weeks, deaths),
        split ? crude(contrast, weeks, ofCause) : null,
        split
            ? crude(contrast, weeks, fit -> deaths.applyAsDouble(fit) - ofCause.applyAsDouble(fit))
            : null);
  }

  private static @Nullable Double crude(
      Contrast contrast, Windows weeks, ToDoubleFunction<CohortFit> deaths) {
    double log =
        contrast.logOf(fit -> deaths.applyAsDouble(fit) / weeks.personWeeks(fit.series().counts()));
    return Double.isFinite(log) ? StrictMath.exp(log) : null;
  }
}
