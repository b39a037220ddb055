package kcor.report.kcor.data;

import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Cohort;
import kcor.analysis.kcor.Comparison;
import kcor.analysis.kcor.KcorResults;
import kcor.analysis.kcor.PeriodRatio;
import kcor.method.kcor.FitFeature;
import kcor.method.kcor.KcorSettings;
import kcor.method.kcor.fit.HazardSeries;
import kcor.method.kcor.gate.Check;
import kcor.method.kcor.gate.Measure;
import kcor.model.BirthYears;
import kcor.model.CohortCounts;
import kcor.model.CountMask;
import kcor.model.Internal;
import kcor.model.IsoWeek;
import kcor.model.WeekRange;
import kcor.report.mask.CohortMasks;

/** What a minimum cell count hides of KCOR's results, so that every output hides the same. */
public final class Disclosure {
  /** Counts, or quotients of so few counts that these could be worked back. */
  private static final Set<Measure> MADE_OF_COUNTS =
      EnumSet.of(
          Measure.PEOPLE_JOINED,
          Measure.LOSS_SHARE,
          Measure.RATE_RATIO_SHIFT,
          Measure.WINDOW_DEATHS,
          Measure.SHOCK);

  private final KcorResults results;
  private final KcorSettings settings;
  private final CountMask mask;
  private final CohortMasks counts;
  private final Set<Check> checksOfFewDeaths = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Check> checksOfHiddenEnds = Collections.newSetFromMap(new IdentityHashMap<>());

  private Disclosure(KcorResults results, CountMask mask) {
    this.results = results;
    this.mask = mask;
    settings = results.settings();
    counts = new CohortMasks(settings, this::counts, mask);
  }

  private CohortCounts counts(IsoWeek enrollment, BirthYears band, String group) {
    String label = settings.hasBirthYears() ? Integer.toString(band.from()) : "all";
    return results.cohort(enrollment, label, group).counts();
  }

  public static Disclosure of(KcorResults results, CountMask mask) {
    Disclosure disclosure = new Disclosure(results, mask);
    if (mask.isActive()) {
      disclosure.findHiddenChecks();
    }
    return disclosure;
  }

  private void findHiddenChecks() {
    for (Cohort cohort : results.cohorts()) {
      if (hidesFit(cohort)) {
        checksOfFewDeaths.addAll(cohort.gates().checks());
      }
      if (hidesEnd(cohort)) {
        checksOfHiddenEnds.addAll(cohort.gates().checks());
      }
    }
    results.comparisons().stream()
        .filter(each -> each.band().kind() != Band.Kind.POOLED && hidesDrift(each))
        .flatMap(each -> each.gates().checks().stream())
        .filter(check -> check.group() == null)
        .forEach(checksOfFewDeaths::add);
  }

  public boolean hidesEnrolled(Cohort cohort) {
    return counts.hidesEnrolled(people(cohort));
  }

  public boolean hidesDeaths(Cohort cohort) {
    return counts.hidesDeaths(people(cohort));
  }

  /** Whether a cohort's risk is hidden: with its interval, it gives back people and deaths. */
  @Internal
  public boolean hidesRisk(Cohort cohort) {
    return counts.hidesRisk(people(cohort));
  }

  /** A difference gives either risk back from the other. */
  @Internal
  public boolean hidesRiskDifference(Comparison comparison) {
    return anyCohort(comparison, this::hidesRisk);
  }

  /** Whether a series' length is hidden: it would date the last death among masked people. */
  @Internal
  public boolean hidesEnd(Cohort cohort) {
    return cohort.series().end() != HazardSeries.End.FOLLOW_UP
        && (hidesEnrolled(cohort) || hidesDeaths(cohort));
  }

  /**
   * Whether k, θ, the RMSE and the trend rest on so few deaths that they would give them back. A k
   * that is read from the anchor weeks is their deaths over the people at risk.
   */
  public boolean hidesFit(Cohort cohort) {
    return mask.hides(cohort.fittedWeeks().deaths(cohort.counts()))
        || (settings.fit().has(FitFeature.LEVEL_FROM_ANCHOR)
            && (hidesEnrolled(cohort) || isFew(cohort, each -> each.deathsIn(anchor(each)))));
  }

  /** Whether a period's normalized and crude ratios are hidden: they are near a ratio of counts. */
  @Internal
  public boolean hidesPeriod(Comparison comparison, PeriodRatio period) {
    return anyCohort(
        comparison,
        cohort -> hidesEnrolled(cohort) || isFew(cohort, each -> each.deathsIn(period.weeks())));
  }

  /** Whether its crude ratios by cause are hidden. Either gives the other back. */
  @Internal
  public boolean hidesCauses(Comparison comparison, PeriodRatio period) {
    return anyCohort(comparison, cohort -> hidesCauses(cohort, period.weeks()));
  }

  /** Whether the share of a cohort's anchor deaths that have the control outcome is hidden. */
  @Internal
  public boolean hidesCauseShare(Cohort cohort) {
    return hidesCauses(cohort, anchor(cohort));
  }

  private boolean hidesCauses(Cohort cohort, List<WeekRange> weeks) {
    return cohort.controlOutcome() != null
        && (hidesEnrolled(cohort)
            || isFew(cohort, each -> each.controlOutcomeDeathsIn(weeks))
            || isFew(cohort, each -> each.deathsIn(weeks) - each.controlOutcomeDeathsIn(weeks)));
  }

  private List<WeekRange> anchor(Cohort cohort) {
    IsoWeek enrollment = cohort.enrollment();
    return List.of(
        new WeekRange(
            enrollment.plus(settings.skipWeeks()), enrollment.plus(settings.anchorWeek())));
  }

  /** All ages answers for its bands too: less the others, it would give a small one back. */
  private boolean isFew(Cohort cohort, ToLongFunction<Cohort> count) {
    if (!mask.isActive() || cohort.band().kind() != Band.Kind.ALL) {
      return mask.isActive() && mask.hides(count.applyAsLong(cohort));
    }
    return results.cohorts().stream()
        .filter(each -> each.enrollment().equals(cohort.enrollment()))
        .filter(each -> each.group().equals(cohort.group()))
        .anyMatch(each -> mask.hides(count.applyAsLong(each)));
  }

  /** Whether the pair's trend is hidden: its standard error gives back few deaths in the window. */
  @Internal
  public boolean hidesDrift(Comparison comparison) {
    return anyCohort(comparison, this::hidesFit);
  }

  /**
   * Whether the delta-method intervals and the raw ratios are hidden. Such a variance is near 1/D +
   * 1/D′, for the two cohorts' deaths to the horizon or in the anchor weeks.
   */
  @Internal
  public boolean hidesDelta(Comparison comparison) {
    return anyCohort(
        comparison, cohort -> hidesRisk(cohort) || mask.hides(cohort.deathsIn(anchor(cohort))));
  }

  /** Whether a check's value and its condition are hidden. Its verdict never is. */
  public boolean hides(Check check) {
    Double value = check.value();
    if (!mask.isActive() || value == null) {
      return false;
    }
    if (check.measure() == Measure.WINDOW_WEEKS) {
      return checksOfHiddenEnds.contains(check);
    }
    if (check.measure() == Measure.REPORTED_WEIGHT) {
      return hidesWeights() && value > 0 && value < 1;
    }
    boolean isNone = value == 0 && check.condition() == null;
    return !isNone
        && (MADE_OF_COUNTS.contains(check.measure()) || checksOfFewDeaths.contains(check));
  }

  /** Whether the pooling weights are hidden, being shares of a few weeks' deaths. */
  public boolean hidesWeights() {
    return mask.isActive() && settings.standardPopulation().isEmpty();
  }

  /** Whether curves, weekly series and bins of weeks are left out. */
  @Internal
  public boolean hidesSeries() {
    return mask.isActive();
  }

  /** Of its two cohorts or, if it is pooled, of those of the bands that it averages. */
  private boolean anyCohort(Comparison comparison, Predicate<Cohort> test) {
    List<String> groups = List.of(comparison.pair().numerator(), comparison.pair().denominator());
    boolean ofBands = comparison.band().kind() == Band.Kind.POOLED;
    return mask.isActive()
        && results.cohorts().stream()
            .filter(each -> each.enrollment().equals(comparison.enrollment()))
            .filter(each -> groups.contains(each.group()))
            .filter(
                each ->
                    ofBands ? isPooled(each, comparison) : each.band().equals(comparison.band()))
            .anyMatch(test);
  }

  private static boolean isPooled(Cohort cohort, Comparison pooled) {
    return pooled.diagnostics().weights().stream()
        .anyMatch(weight -> weight.pooled() && weight.band().equals(cohort.band()));
  }

  private static CohortMasks.People people(Cohort cohort) {
    boolean allAges = cohort.band().kind() == Band.Kind.ALL;
    return new CohortMasks.People(
        cohort.enrollment(), allAges ? null : cohort.band().years(), cohort.group());
  }
}
