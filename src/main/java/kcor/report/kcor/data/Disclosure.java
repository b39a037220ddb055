package kcor.report.kcor.data;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kcor.analysis.kcor.Band;
import kcor.analysis.kcor.Cohort;
import kcor.analysis.kcor.KcorResults;
import kcor.method.kcor.gate.Check;
import kcor.method.kcor.gate.Measure;
import kcor.model.CohortCounts;
import kcor.model.CountMask;

/**
 * What a minimum cell count hides of KCOR's results, so that every output hides the same. Bands add
 * up to all ages, and groups to an enrollment's total, so a small count takes others with it.
 */
public final class Disclosure {
  /** Counts, or quotients of so few counts that these could be worked back. */
  private static final Set<Measure> MADE_OF_COUNTS =
      EnumSet.of(
          Measure.PEOPLE_JOINED,
          Measure.LOSS_SHARE,
          Measure.RATE_RATIO_SHIFT,
          Measure.WINDOW_DEATHS,
          Measure.SHOCK);

  private final CountMask mask;
  private final boolean weighsByDeaths;
  private final Set<Cohort> enrolled = new HashSet<>();
  private final Set<Cohort> deaths = new HashSet<>();
  private final Set<Check> checksOfHiddenFits = new HashSet<>();

  private Disclosure(CountMask mask, boolean weighsByDeaths) {
    this.mask = mask;
    this.weighsByDeaths = weighsByDeaths;
  }

  public static Disclosure of(KcorResults results, CountMask mask) {
    Disclosure disclosure = new Disclosure(mask, results.settings().standardPopulation().isEmpty());
    if (mask.isActive()) {
      results.cohorts().stream()
          .collect(Collectors.groupingBy(Cohort::enrollment))
          .values()
          .forEach(disclosure::hideWithinEnrollment);
    }
    return disclosure;
  }

  public boolean hidesEnrolled(Cohort cohort) {
    return mask.isActive() && enrolled.contains(cohort);
  }

  public boolean hidesDeaths(Cohort cohort) {
    return mask.isActive() && deaths.contains(cohort);
  }

  /** Whether k, θ, the RMSE and the trend rest on so few deaths that they would give them back. */
  public boolean hidesFit(Cohort cohort) {
    return mask.hides(
        cohort.counts().deathsBetween(cohort.window().first(), cohort.window().last()));
  }

  /** Whether a check's value and its condition are hidden. Its verdict never is. */
  public boolean hides(Check check) {
    Double value = check.value();
    if (!mask.isActive() || value == null || check.measure() == Measure.WINDOW_WEEKS) {
      return false;
    }
    if (check.measure() == Measure.REPORTED_WEIGHT) {
      return hidesWeights() && value > 0 && value < 1;
    }
    boolean isNone = value == 0 && check.condition() == null;
    return !isNone
        && (MADE_OF_COUNTS.contains(check.measure()) || checksOfHiddenFits.contains(check));
  }

  /** Whether the pooling weights are hidden, being shares of a few weeks' deaths. */
  public boolean hidesWeights() {
    return mask.isActive() && weighsByDeaths;
  }

  /** Whether curves and weekly series are left out. */
  boolean hidesSeries() {
    return mask.isActive();
  }

  private void hideWithinEnrollment(List<Cohort> cohorts) {
    hide(cohorts, CohortCounts::enrolled, enrolled);
    hide(cohorts, CohortCounts::totalDeaths, deaths);
    // People less deaths are the survivors, who may be as few.
    hide(cohorts, counts -> counts.enrolled() - counts.totalDeaths(), deaths);
    for (Cohort cohort : cohorts) {
      if (hidesFit(cohort)) {
        checksOfHiddenFits.addAll(cohort.gates().checks());
      }
    }
  }

  private void hide(List<Cohort> cohorts, ToLongFunction<CohortCounts> count, Set<Cohort> hidden) {
    List<Cohort> totals = cohorts.stream().filter(Disclosure::isAllAges).toList();
    hidden.addAll(hiddenAmong(totals, count));
    for (Cohort total : totals) {
      List<Cohort> bands =
          cohorts.stream()
              .filter(cohort -> !isAllAges(cohort) && cohort.group().equals(total.group()))
              .toList();
      hidden.addAll(hiddenAmong(bands, count));
      if (hidden.contains(total) && bands.stream().noneMatch(hidden::contains)) {
        bands.stream()
            .filter(band -> count.applyAsLong(band.counts()) > 0)
            .min(Comparator.comparingLong(band -> count.applyAsLong(band.counts())))
            .ifPresent(hidden::add);
      }
    }
  }

  private List<Cohort> hiddenAmong(List<Cohort> parts, ToLongFunction<CohortCounts> count) {
    boolean[] hidden =
        mask.hidesAmong(parts.stream().map(part -> count.applyAsLong(part.counts())).toList());
    return IntStream.range(0, hidden.length).filter(i -> hidden[i]).mapToObj(parts::get).toList();
  }

  private static boolean isAllAges(Cohort cohort) {
    return cohort.band().kind() == Band.Kind.ALL;
  }
}
