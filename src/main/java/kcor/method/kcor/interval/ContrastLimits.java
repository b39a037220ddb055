package kcor.method.kcor.interval;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kcor.method.kcor.Estimand;
import kcor.method.kcor.fit.Windows;
import kcor.model.Internal;
import kcor.model.Interval;

/** One contrast's bootstrap limits, for all that was {@link Wanted}. */
@Internal
public final class ContrastLimits {
  private final Map<Estimand, Limits> byWeek = new EnumMap<>(Estimand.class);
  private final List<Windows> periods;
  final Limits byPeriod;
  final Limits levelShift = new Limits(1);
  final Limits riskDifference = new Limits(1);

  ContrastLimits(int weeks, List<Windows> periods) {
    for (Estimand estimand : Estimand.values()) {
      byWeek.put(estimand, new Limits(weeks));
    }
    this.periods = periods;
    byPeriod = new Limits(periods.size());
  }

  public Limits of(Estimand estimand) {
    return Objects.requireNonNull(byWeek.get(estimand));
  }

  /** The period ratio with this log, over the anchor weeks, the window or a wanted period. */
  public Interval period(Windows weeks, double log) {
    return byPeriod.around(log, periods.indexOf(weeks));
  }

  public Interval levelShift(double log) {
    return levelShift.around(log, 0);
  }

  /** For a contrast of two cohorts. */
  public Interval riskDifference(double difference) {
    return riskDifference.plain(difference, 0);
  }
}
