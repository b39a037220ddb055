package kcor.analysis.kcor;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import kcor.method.kcor.GroupPair;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.fit.FitPlan;
import kcor.model.BirthYears;
import kcor.model.CohortCounts;
import kcor.model.CountTable;
import kcor.model.IsoWeek;
import org.jspecify.annotations.Nullable;

/** One enrollment's counts, each cohort summed once however many variants or threads ask. */
final class Enrollment {
  /** A cohort within an enrollment. A lone band and all ages are the same one. */
  record Key(BirthYears years, String group) {}

  private final KcorSettings settings;
  private final IsoWeek week;
  private final CountTable counts;
  private final CountTable allDeaths;
  private final @Nullable CountTable controlOutcome;
  private final Map<Key, CohortCounts> cohorts = new ConcurrentHashMap<>();
  private final Map<Key, CohortCounts> cohortsWithAllDeaths = new ConcurrentHashMap<>();

  Enrollment(
      KcorSettings settings,
      IsoWeek week,
      CountTable counts,
      CountTable allDeaths,
      @Nullable CountTable controlOutcome) {
    this.controlOutcome = controlOutcome;
    this.settings = settings;
    this.week = week;
    this.counts = counts;
    this.allDeaths = allDeaths;
  }

  KcorSettings settings() {
    return settings;
  }

  IsoWeek week() {
    return week;
  }

  int followUpWeeks() {
    return counts.followUp(week).weeks();
  }

  /** The horizon, in weeks after enrollment. */
  int horizon() {
    return settings.horizon().weeksSince(week);
  }

  FitPlan plan() {
    return FitPlan.of(settings, counts.followUp(week));
  }

  CohortCounts counts(BirthYears years, String group) {
    return cohorts.computeIfAbsent(new Key(years, group), key -> counts.cohort(week, years, group));
  }

  CohortCounts withAllDeaths(BirthYears years, String group) {
    return cohortsWithAllDeaths.computeIfAbsent(
        new Key(years, group), key -> allDeaths.cohort(week, years, group));
  }

  /** Null without a control outcome's column. */
  @Nullable CohortCounts controlOutcome(BirthYears years, String group) {
    return controlOutcome == null ? null : controlOutcome.cohort(week, years, group);
  }

  long enrolled(BirthYears years, GroupPair pair) {
    return counts(years, pair.numerator()).enrolled()
        + counts(years, pair.denominator()).enrolled();
  }

  List<Integer> birthYearsPresent(BirthYears years) {
    return settings.hasBirthYears() ? counts.birthYearsPresent(week, years) : List.of();
  }

  /**
   * Whether bands of this width hold whole strata. A stratum is known by its first year alone, so
   * its width is taken to be the largest step that all those present lie on.
   */
  boolean resolves(int bandWidth) {
    List<Integer> years = birthYearsPresent(settings.birthYears());
    BigInteger common = BigInteger.ZERO;
    for (int year : years) {
      common = common.gcd(BigInteger.valueOf((long) year - years.get(0)));
    }
    int step = common.intValue();
    return step > 0
        && bandWidth % step == 0
        && (years.get(0) - settings.birthYears().from()) % step == 0;
  }
}
